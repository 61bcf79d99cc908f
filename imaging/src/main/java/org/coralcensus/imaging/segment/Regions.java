package org.coralcensus.imaging.segment;

import java.util.List;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** The geometry that outlining needs beyond {@link PixelRegion}'s own. */
public final class Regions {
  private Regions() {}

  /** The hull of discs around the points. */
  public static PixelRegion discs(List<Pixel> centres, double radius) {
    Coordinate[] points = centres.stream().map(Pixel::coordinate).toArray(Coordinate[]::new);
    return new PixelRegion(
        PixelRegion.FACTORY.createMultiPointFromCoords(points).convexHull().buffer(radius));
  }

  public static boolean holds(PixelRegion region, Pixel point) {
    return SimplePointInAreaLocator.isContained(point.coordinate(), region.geometry());
  }

  /** Intersection over union: the area that two regions share, over the area that either covers. */
  public static double overlap(PixelRegion one, PixelRegion other) {
    double shared = one.intersection(other).area();
    return shared == 0 ? 0 : shared / (one.area() + other.area() - shared);
  }

  /** The radius of a disc of the same area. */
  public static double radius(PixelRegion region) {
    return Math.sqrt(region.area() / Math.PI);
  }

  /** The point farthest inside a region, which must not be empty. */
  public static Pixel deepestPoint(PixelRegion region) {
    double tolerance = Math.max(radius(region), region.bounds().maxExtent() / 10) / 20;
    return Pixel.of(MaximumInscribedCircle.getCenter(region.geometry(), tolerance).getCoordinate());
  }

  public static PixelRegion withoutHoles(PixelRegion region) {
    return PixelRegion.union(
        region.patches().stream()
            .map(
                patch ->
                    new PixelRegion(PixelRegion.FACTORY.createPolygon(patch.getExteriorRing())))
            .toList());
  }

  /** What is left of a region after a cut, without the slivers: patches under 3% of the largest. */
  public static PixelRegion withoutSlivers(PixelRegion cut) {
    double largest = cut.patches().stream().mapToDouble(Polygon::getArea).max().orElse(0);
    return PixelRegion.union(
        cut.patches().stream()
            .filter(patch -> patch.getArea() > 0.03 * largest)
            .map(PixelRegion::new)
            .toList());
  }
}
