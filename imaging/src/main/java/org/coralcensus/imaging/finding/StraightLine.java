package org.coralcensus.imaging.finding;

import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.geometry.Pixel;

/**
 * The points whose distance from the origin, in the direction {@code radians}, is {@code offset}.
 */
public record StraightLine(double radians, double offset) {
  /** The line with the least sum of squared distances from the points. */
  public static StraightLine through(List<Pixel> points) {
    double x = points.stream().mapToDouble(Pixel::x).average().orElseThrow();
    double y = points.stream().mapToDouble(Pixel::y).average().orElseThrow();
    double wider = 0;
    double slant = 0;
    for (Pixel p : points) {
      wider += (p.x() - x) * (p.x() - x) - (p.y() - y) * (p.y() - y);
      slant += 2 * (p.x() - x) * (p.y() - y);
    }
    double normal = (StrictMath.atan2(slant, wider) + Math.PI) / 2;
    return new StraightLine(normal, x * StrictMath.cos(normal) + y * StrictMath.sin(normal));
  }

  /** The line that most points lie near, if at least {@code fewest} do. Tries every pair. */
  static Optional<StraightLine> throughMost(List<Pixel> points, double tolerance, int fewest) {
    List<Pixel> best = List.of();
    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j < i; j++) {
        StraightLine line = through(List.of(points.get(i), points.get(j)));
        List<Pixel> near =
            points.stream().filter(p -> Math.abs(line.distanceTo(p)) <= tolerance).toList();
        best = near.size() > best.size() ? near : best;
      }
    }
    return best.size() >= fewest ? Optional.of(through(best)) : Optional.empty();
  }

  /** Positive on the side that the direction points to. */
  public double distanceTo(Pixel point) {
    return point.x() * StrictMath.cos(radians) + point.y() * StrictMath.sin(radians) - offset;
  }

  /** The angle between two lines, from 0 to a quarter turn. */
  double angleTo(StraightLine other) {
    return Math.abs(Math.IEEEremainder(radians - other.radians, Math.PI));
  }

  Pixel crossing(StraightLine other) {
    double sine = StrictMath.sin(other.radians - radians);
    return new Pixel(
        (offset * StrictMath.sin(other.radians) - other.offset * StrictMath.sin(radians)) / sine,
        (other.offset * StrictMath.cos(radians) - offset * StrictMath.cos(other.radians)) / sine);
  }
}
