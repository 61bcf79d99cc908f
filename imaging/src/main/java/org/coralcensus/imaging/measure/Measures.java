package org.coralcensus.imaging.measure;

import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.geometry.PlanePoint;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.scale.Scale;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * An outline's size and form on the reef's plane.
 *
 * @param areaSeCm2 from the scale's error, and from placing the whole edge to half a pixel
 * @param perimeterCm of every patch and hole
 * @param lengthCm the greatest distance across (Feret's diameter)
 * @param widthCm the least distance between two parallel lines that enclose it
 */
public record Measures(
    double areaCm2,
    double areaSeCm2,
    double perimeterCm,
    double lengthCm,
    double widthCm,
    PlanePoint centre,
    int patches) {

  /** A choice: the whole outline is taken to lie this far inside or outside the true edge. */
  private static final double EDGE_ERROR_PX = 0.5;

  /** A pen that crosses its own line leaves a loop this small, which is not counted as a patch. */
  private static final double SLIVER = 0.02;

  /** Carries an outline's edges through the lens, then the plane. The outline must have an area. */
  public static Measures of(PixelRegion stored, Lens lens, Scale scale) {
    PixelRegion ideal = lens.undistort(stored);
    Geometry onPlane = ideal.map(scale.toCm()::apply).geometry();
    double area = onPlane.getArea();
    double perimeter = Perimeter.of(stored, pixel -> scale.toCm().apply(lens.undistort(pixel)));
    double edgeError = perimeter * EDGE_ERROR_PX * scale.toCm().zoomAt(ideal.centroid());
    double sliver =
        SLIVER * stored.patches().stream().mapToDouble(Polygon::getArea).max().orElse(0);
    Geometry hull = onPlane.convexHull();
    Coordinate centre = onPlane.getCentroid().getCoordinate();
    return new Measures(
        area,
        Math.hypot(2 * scale.relativeError() * area, edgeError),
        perimeter,
        greatestSpan(hull.getCoordinates()),
        new MinimumDiameter(hull, true).getLength(),
        new PlanePoint(centre.x, centre.y),
        (int) stored.patches().stream().filter(patch -> patch.getArea() >= sliver).count());
  }

  /** ImageJ's 4πA / P²: 1 for a disc, and toward 0 for a ragged or long shape. */
  public double circularity() {
    return Math.min(1, 4 * Math.PI * areaCm2 / (perimeterCm * perimeterCm));
  }

  /**
   * Rotating calipers: the point farthest from an edge moves on round the hull as the edge does.
   */
  private static double greatestSpan(Coordinate[] hull) {
    int corners = Math.max(1, hull.length - 1);
    double greatest = hull.length == 2 ? hull[0].distance(hull[1]) : 0;
    for (int edge = 0, far = 1; edge < hull.length - 1; edge++) {
      Coordinate from = hull[edge];
      Coordinate to = hull[edge + 1];
      for (far = Math.max(far, edge + 1); far < edge + corners; far++) {
        Coordinate here = hull[far % corners];
        Coordinate next = hull[(far + 1) % corners];
        greatest =
            Math.max(
                greatest,
                Math.max(
                    Math.max(span(from, here), span(to, here)),
                    Math.max(span(from, next), span(to, next))));
        // JTS's hulls run clockwise.
        if ((to.x - from.x) * (next.y - here.y) - (to.y - from.y) * (next.x - here.x) > 0) {
          break;
        }
      }
    }
    return greatest;
  }

  private static double span(Coordinate from, Coordinate to) {
    return Pixel.of(from).distanceTo(Pixel.of(to));
  }
}
