package org.coralcensus.imaging.geometry;

import org.locationtech.jts.geom.Coordinate;

/**
 * A position in a photo, as ImageJ counts: pixels as stored in the file, EXIF rotation not applied,
 * (0, 0) at the outer corner of the first pixel, y downward. OpenCV puts (0, 0) at that pixel's
 * centre, so its coordinates are half a pixel smaller.
 *
 * <p>An <em>ideal</em> pixel is the same position once the lens's distortion has been removed.
 */
public record Pixel(double x, double y) {
  public static Pixel of(Coordinate coordinate) {
    return new Pixel(coordinate.x, coordinate.y);
  }

  public double distanceTo(Pixel other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  public Pixel times(double factor) {
    return new Pixel(x * factor, y * factor);
  }

  public Coordinate coordinate() {
    return new Coordinate(x, y);
  }
}
