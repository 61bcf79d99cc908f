package org.coralcensus.imaging.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Four corners, in whatever order they were clicked. */
public final class Quadrilateral {
  private Quadrilateral() {}

  /**
   * Clockwise on screen, from the corner nearest the origin. Empty unless four points are convex.
   */
  public static Optional<List<Pixel>> ordered(List<Pixel> clicked) {
    Coordinate[] points =
        clicked.stream().distinct().map(Pixel::coordinate).toArray(Coordinate[]::new);
    Coordinate[] hull =
        PixelRegion.FACTORY.createMultiPointFromCoords(points).convexHull().getCoordinates();
    if (points.length != 4 || hull.length != 5) {
      return Optional.empty();
    }
    // JTS's hull is clockwise with y upward, which is anticlockwise on screen.
    List<Pixel> corners =
        new ArrayList<>(Stream.of(hull[3], hull[2], hull[1], hull[0]).map(Pixel::of).toList());
    Collections.rotate(
        corners,
        -corners.indexOf(Collections.min(corners, Comparator.comparingDouble(p -> p.x() + p.y()))));
    return Optional.of(List.copyOf(corners));
  }
}
