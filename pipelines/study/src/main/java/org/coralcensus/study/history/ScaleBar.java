package org.coralcensus.study.history;

import org.coralcensus.tables.grid.Numbers;

/** A round length to draw on a photo. */
public record ScaleBar(double lengthCm) {
  /** The longest of 1, 2 or 5 times a power of ten that spans at most a third of a picture. */
  public static ScaleBar across(double pictureCm) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(pictureCm / 3)));
    double room = pictureCm / 3 / power;
    return new ScaleBar(power * (room >= 5 ? 5 : room >= 2 ? 2 : 1));
  }

  public String label() {
    return lengthCm >= 100
        ? Numbers.significant(lengthCm / 100, 1) + " m"
        : lengthCm >= 1
            ? Numbers.significant(lengthCm, 1) + " cm"
            : Numbers.significant(lengthCm * 10, 1) + " mm";
  }
}
