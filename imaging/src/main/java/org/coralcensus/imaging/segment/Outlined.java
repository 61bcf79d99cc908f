package org.coralcensus.imaging.segment;

import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;

/**
 * A machine-made outline.
 *
 * @param confidence the share of the outline's area that is expected to agree with a person's
 *     (intersection over union), going by the networks' own doubt
 */
public record Outlined(PixelRegion region, double confidence) {
  public static final Outlined NOTHING = new Outlined(PixelRegion.EMPTY, 0);

  public Drawing drawing(String id, String name, String source) {
    return new Drawing(id, name, Shape.Area.of(region))
        .with(Drawing.SOURCE, source)
        .with(Drawing.CONFIDENCE, written(confidence));
  }

  /** A confidence to two decimals, in the form that GeoJSON keeps as a number. */
  public static String written(double confidence) {
    return Double.toString(Math.rint(100 * confidence) / 100);
  }
}
