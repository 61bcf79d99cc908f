package org.coralcensus.imaging.finding;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.HomographyFit;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.geometry.PointPair;

/** The four corners of something rectangular, in order around it. */
public record Quad(List<Pixel> corners) {
  public Quad {
    corners = List.copyOf(corners);
  }

  static Quad rectangle(double width, double height) {
    return new Quad(
        List.of(
            new Pixel(0, 0), new Pixel(width, 0), new Pixel(width, height), new Pixel(0, height)));
  }

  /** Where each of four sides meets the one before it. */
  static Quad between(List<StraightLine> sides) {
    return new Quad(
        IntStream.range(0, 4)
            .mapToObj(i -> sides.get((i + 3) % 4).crossing(sides.get(i)))
            .toList());
  }

  Pixel corner(int index) {
    return corners.get(index % 4);
  }

  double side(int index) {
    return corner(index).distanceTo(corner(index + 1));
  }

  Quad map(UnaryOperator<Pixel> move) {
    return new Quad(corners.stream().map(move).toList());
  }

  /** The same shape, starting from its second corner. */
  Quad turned() {
    return new Quad(List.of(corner(1), corner(2), corner(3), corner(0)));
  }

  /** A spot {@code along} a side, from 0 to 1, and {@code rightPx} to the right of it. */
  Pixel beside(int side, double along, double rightPx) {
    Pixel from = corner(side);
    double dx = corner(side + 1).x() - from.x();
    double dy = corner(side + 1).y() - from.y();
    double right = rightPx / side(side);
    return new Pixel(from.x() + along * dx - right * dy, from.y() + along * dy + right * dx);
  }

  /** The map from a rectangle of the given size onto this. */
  Optional<Homography> from(double width, double height) {
    Quad rectangle = rectangle(width, height);
    return HomographyFit.PROJECTIVE.fit(
        IntStream.range(0, 4)
            .mapToObj(i -> new PointPair(rectangle.corner(i), corner(i)))
            .toList());
  }

  public PixelRegion region() {
    return PixelRegion.inside(corners);
  }

  boolean overlaps(Quad other) {
    return !region().intersection(other.region()).isEmpty();
  }
}
