package org.coralcensus.models.input;

import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.figures.plot.Axis;

/**
 * What the sizes of a census are, for labels.
 *
 * @param unit empty if the table does not say
 */
public record SizeLabels(boolean isArea, String unit) {
  public static final SizeLabels UNKNOWN = new SizeLabels(false, "");

  /** Such as " (cm²)". */
  public String inBrackets() {
    return unit.isEmpty() ? "" : " (" + unit + ")";
  }

  /** Such as " cm²", to follow a number. */
  public String suffix() {
    return unit.isEmpty() ? "" : " " + unit;
  }

  /** What z is. */
  public String nameOf(SizeScale scale) {
    return switch (scale) {
          case LINEAR -> "size";
          case LOG10 -> "log10 size";
          case LN -> "the natural log of size";
        }
        + inBrackets();
  }

  public Axis axis(SizeScale scale) {
    return axis(scale, "");
  }

  public Axis nextAxis(SizeScale scale) {
    return axis(scale, " one step later");
  }

  private Axis axis(SizeScale scale, String when) {
    String label =
        (isArea ? "Area" : "Size")
            + when
            + (unit.isEmpty() ? " (units of the table)" : inBrackets());
    return scale == SizeScale.LINEAR ? Axis.linear(label) : Axis.log(label);
  }
}
