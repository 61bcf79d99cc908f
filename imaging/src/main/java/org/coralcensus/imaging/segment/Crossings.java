package org.coralcensus.imaging.segment;

import java.util.ArrayList;
import java.util.List;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Mends the slot that a string, ruler or scale bar cuts through an outline. */
final class Crossings {
  /** The widest gaps that are tried, as shares of the outline's extent: strings, then rulers. */
  private static final double[] WIDTHS = {0.06, 0.24};

  /**
   * Gear is long and straight. A natural gap fills less of its rectangle: an ellipse fills 0.79.
   */
  private static final double LEAST_FILL = 0.72;

  /** A choice, which keeps square and round gaps from passing for gear. */
  private static final double LEAST_LENGTH_IN_WIDTHS = 2.5;

  private Crossings() {}

  /** Joins the patches that a straight gap divides, unless someone clicked that gap away. */
  static PixelRegion bridged(PixelRegion region, List<Pixel> outside) {
    PixelRegion whole = region;
    for (double share : WIDTHS) {
      PixelRegion parts = Regions.withoutSlivers(whole);
      if (parts.patches().size() < 2) {
        break;
      }
      double reach = share * parts.bounds().maxExtent() / 2;
      List<PixelRegion> joined = new ArrayList<>(List.of(whole));
      for (Polygon gap : gapsIn(parts, reach).patches()) {
        PixelRegion bridge = new PixelRegion(gap).grown(reach / 8);
        if (isStraight(gap)
            && parts.patches().stream().filter(bridge.geometry()::intersects).count() > 1
            && outside.stream().noneMatch(click -> Regions.holds(bridge, click))) {
          joined.add(bridge);
        }
      }
      whole = PixelRegion.union(joined);
    }
    return whole;
  }

  /** What a closing adds, without the hairlines that it also adds along a rough edge. */
  private static PixelRegion gapsIn(PixelRegion parts, double reach) {
    var coarse =
        PixelRegion.repaired(DouglasPeuckerSimplifier.simplify(parts.geometry(), reach / 16));
    return coarse.grown(reach).grown(-reach).minus(coarse).grown(-reach / 12).grown(reach / 12);
  }

  private static boolean isStraight(Polygon gap) {
    var narrowest = new MinimumDiameter(gap);
    double rectangle = narrowest.getMinimumRectangle().getArea();
    return gap.getArea() > LEAST_FILL * rectangle
        && rectangle > LEAST_LENGTH_IN_WIDTHS * Math.pow(narrowest.getLength(), 2);
  }
}
