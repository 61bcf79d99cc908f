package org.coralcensus.imaging.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.lens.Resampling;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.locationtech.jts.geom.Envelope;
import org.opencv.core.Core;
import org.opencv.core.Mat;

/**
 * Finds the opening of a quadrat frame: four long edges, each with a smooth bar outside it and
 * rough reef inside it. That test rules out strings, and the frame's own outer edge.
 */
public final class FrameFinder {
  private static final int SEARCHED_PX = 700;
  private static final int LINES = 48;
  private static final int SPOTS = 100;

  /** A choice: a frame fills much of its photo, and one cell of its strings does not. */
  private static final double LEAST_SIDE_OF_PHOTO = 0.3;

  /** A choice: the opposite sides of a frame seen from nearly overhead. */
  private static final double MOST_CONVERGENCE = Math.toRadians(14);

  /** A choice: that of a frame tilted by 30°, since cos 30° = 1 / 1.15. */
  private static final double MOST_MISSHAPE = 1.15;

  /** A choice: colonies and algae may hide the rest of a side. */
  private static final double LEAST_EDGE = 0.6;

  /** Along a side, the reef changes at least so much more than the bar does. A choice. */
  private static final double LEAST_ROUGHER = 2.2;

  /** The same for the change from bar to reef. A choice. */
  private static final double LEAST_STEP = 5;

  /** Rival openings that differ by more than this in area leave the scale in doubt. */
  private static final double AGREEMENT = 0.03;

  private record Rails(StraightLine one, StraightLine other) {}

  private record Rated(Quad opening, double likeness) {}

  private final ImageSize size;
  private final LongEdges edges;
  private final List<Greys> channels;

  private FrameFinder(Picture searched) {
    size = searched.stored();
    edges = new LongEdges(searched.pixels());
    try (var mats = new MatScope()) {
      List<Mat> planes = new ArrayList<>();
      Core.split(searched.pixels(), planes);
      channels =
          planes.stream().map(plane -> new Greys(new Picture(mats.own(plane), size))).toList();
    }
  }

  /**
   * The inner corners in a colour picture, or nothing when in any doubt.
   *
   * @param aspect the first side's length over the second's
   */
  public static Optional<Quad> find(Picture picture, Lens lens, double aspect) {
    Envelope ideal = lens.undistort(picture.stored().bounds()).bounds();
    double step = Math.max(1, ideal.maxExtent() / SEARCHED_PX);
    var size =
        new ImageSize(
            (int) Math.ceil(ideal.getWidth() / step), (int) Math.ceil(ideal.getHeight() / step));
    Homography toIdeal = Homography.similarity(step, 0, ideal.getMinX(), ideal.getMinY());
    UnaryOperator<Pixel> toPhoto = p -> lens.distort(toIdeal.apply(p));
    try (var mats = new MatScope()) {
      Mat searched =
          mats.own(Resampling.redraw(Resampling.reduced(picture, step, mats), size, toPhoto));
      return new FrameFinder(new Picture(searched, size))
          .opening(aspect)
          .map(quad -> quad.map(toPhoto));
    }
  }

  private Optional<Quad> opening(double aspect) {
    List<Rails> rails = rails(edges.strongest(LINES));
    List<Rated> openings = new ArrayList<>();
    for (int i = 0; i < rails.size(); i++) {
      for (Rails across : rails.subList(0, i)) {
        enclosed(rails.get(i), across, aspect).flatMap(this::rated).ifPresent(openings::add);
      }
    }
    return openings.stream()
        .max(Comparator.comparingDouble(Rated::likeness))
        .filter(best -> openings.stream().noneMatch(other -> rivals(other, best)))
        .map(Rated::opening);
  }

  private static boolean rivals(Rated other, Rated best) {
    return other.likeness() > 0.7 * best.likeness()
        && Math.abs(other.opening().region().area() / best.opening().region().area() - 1)
            > AGREEMENT;
  }

  private List<Rails> rails(List<StraightLine> lines) {
    List<Rails> rails = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      for (StraightLine other : lines.subList(0, i)) {
        if (lines.get(i).angleTo(other) < MOST_CONVERGENCE) {
          rails.add(new Rails(lines.get(i), other));
        }
      }
    }
    return rails;
  }

  /** The shape between two pairs of lines, clockwise, if it could be the frame. */
  private Optional<Quad> enclosed(Rails first, Rails second, double aspect) {
    if (first.one().angleTo(second.one()) < Math.PI / 2 - 1.3 * MOST_CONVERGENCE) {
      return Optional.empty();
    }
    Quad shape = Quad.between(List.of(first.one(), second.one(), first.other(), second.other()));
    if (shape.beside(0, 0, 1).distanceTo(shape.corner(3))
        > shape.beside(0, 0, -1).distanceTo(shape.corner(3))) {
      shape = new Quad(List.of(shape.corner(1), shape.corner(0), shape.corner(3), shape.corner(2)));
    }
    double least = LEAST_SIDE_OF_PHOTO * Math.min(size.width(), size.height());
    var photo = new Envelope(0, size.width(), 0, size.height());
    return Stream.of(shape, shape.turned())
        .filter(
            quad ->
                IntStream.range(0, 4)
                    .allMatch(
                        i -> quad.side(i) > least && photo.contains(quad.corner(i).coordinate())))
        .filter(
            quad ->
                Math.abs(
                        Math.log(
                            (quad.side(0) + quad.side(2)) / (quad.side(1) + quad.side(3)) / aspect))
                    < Math.log(MOST_MISSHAPE))
        .findFirst();
  }

  private Optional<Rated> rated(Quad rough) {
    List<StraightLine> sides = new ArrayList<>();
    double likeness = Double.POSITIVE_INFINITY;
    for (int side = 0; side < 4; side++) {
      List<Pixel> seen = edges.along(rough, side, SPOTS);
      likeness =
          seen.size() < LEAST_EDGE * SPOTS ? 0 : Math.min(likeness, likenessToBar(rough, side));
      if (!(likeness >= 1)) {
        return Optional.empty();
      }
      sides.add(StraightLine.through(seen));
    }
    return Optional.of(new Rated(Quad.between(sides), likeness));
  }

  /**
   * 1 or more at a bar's inner edge. Going along, the bar changes little and the reef more. Going
   * across, the colour steps.
   */
  private double likenessToBar(Quad shape, int side) {
    Pixel onBar = shape.beside(side, 0.5, -5);
    if (!(channels.stream().mapToDouble(channel -> channel.at(onBar)).sum() > 3)) {
      // The blank beyond a corrected or cropped photo is smooth too.
      return 0;
    }
    double bar = (change(shape, side, -3, -3) + change(shape, side, -5, -5)) / 2;
    return Math.min(
            change(shape, side, 5, 5) / LEAST_ROUGHER, change(shape, side, -4, 4) / LEAST_STEP)
        / bar;
  }

  /** The usual change of colour from one track to another, each so many pixels inside a side. */
  private double change(Quad shape, int side, double fromPx, double toPx) {
    double[] changes = new double[SPOTS];
    for (int spot = 0; spot < SPOTS; spot++) {
      double along = 0.03 + 0.94 * spot / SPOTS;
      Pixel from = shape.beside(side, along, fromPx);
      Pixel to = shape.beside(side, along + 4 / shape.side(side), toPx);
      changes[spot] = 2 + channels.stream().mapToDouble(c -> Math.abs(c.at(from) - c.at(to))).sum();
    }
    return CellPattern.median(changes);
  }
}
