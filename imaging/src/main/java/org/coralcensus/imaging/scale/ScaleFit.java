package org.coralcensus.imaging.scale;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.HomographyFit;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.geometry.PointPair;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Markup;

/**
 * A photo's own scale, from its marks.
 *
 * <p>A rectangle that spans much of the photo fixes the whole plane. Otherwise lines and small
 * plates are averaged by their precision: a small plate's corners say too little about tilt to be
 * trusted far from it.
 *
 * @param disagreement the largest relative difference in length between any mark and the scale
 */
public record ScaleFit(Scale scale, double disagreement) {
  /** A rectangle's side, as a share of the photo's, from which it is trusted with tilt. */
  private static final double LEAST_SPAN_FOR_TILT = 0.25;

  /** One mark's measure of the scale. */
  private record Reading(double cmPerPx, double relativeError, Pixel at) {}

  /** Empty without scale marks. */
  public static Optional<ScaleFit> of(Markup markup, Lens lens, ImageSize size) {
    return onPlane(markup, lens, size, Homography.IDENTITY);
  }

  /** The same, for a photo whose tilt is known from elsewhere: {@code level} removes it. */
  public static Optional<ScaleFit> onPlane(
      Markup markup, Lens lens, ImageSize size, Homography level) {
    Homography flatten = level.then(Homography.scaling(1 / level.zoomAt(size.centre())));
    UnaryOperator<Pixel> flat = pixel -> flatten.apply(lens.undistort(pixel));
    double clickPx = clickErrorPx(size);
    List<Mark.KnownRectangle> rectangles = markup.marks(Mark.KnownRectangle.class);
    List<Reading> readings =
        Stream.concat(
                markup.marks(Mark.ScaleLine.class).stream()
                    .map(line -> reading(line, flat, clickPx)),
                rectangles.stream().map(rectangle -> reading(rectangle, flat, clickPx)))
            .toList();
    if (readings.isEmpty()) {
      return Optional.empty();
    }
    Optional<Mark.KnownRectangle> largest =
        rectangles.stream().max(Comparator.comparingDouble(r -> r.region().area()));
    Scale.Method method =
        largest
            .map(r -> r.frame() ? Scale.Method.FRAME : Scale.Method.PLATE)
            .orElse(Scale.Method.LINE);
    Scale scale =
        largest
            .filter(
                r -> Math.sqrt(r.region().area() / (double) size.pixels()) >= LEAST_SPAN_FOR_TILT)
            .flatMap(
                r ->
                    rectifying(r, lens)
                        .map(
                            plane ->
                                new Scale(
                                    plane,
                                    method,
                                    reading(r, flat, clickPx).relativeError(),
                                    true)))
            .orElseGet(() -> averaged(readings, flatten, method));
    Homography flatToCm = flatten.inverse().then(scale.toCm());
    double disagreement =
        readings.stream()
            .mapToDouble(r -> Math.abs(r.cmPerPx() / flatToCm.zoomAt(r.at()) - 1))
            .max()
            .orElse(0);
    return Optional.of(new ScaleFit(scale, readings.size() > 1 ? disagreement : 0));
  }

  /** The standard error of a click: a pixel, and more on photos that are viewed zoomed out. */
  public static double clickErrorPx(ImageSize size) {
    return Math.max(1, size.longSide() / 2000.0);
  }

  /**
   * The map from ideal pixels to the rectangle's own centimetres, with its first corner at zero.
   */
  public static Optional<Homography> rectifying(Mark.KnownRectangle rectangle, Lens lens) {
    List<Pixel> c = rectangle.corners().stream().map(lens::undistort).toList();
    boolean firstSideLonger =
        c.get(0).distanceTo(c.get(1)) + c.get(3).distanceTo(c.get(2))
            >= c.get(1).distanceTo(c.get(2)) + c.get(0).distanceTo(c.get(3));
    boolean asNamed = firstSideLonger == (rectangle.widthCm() >= rectangle.heightCm());
    double across = asNamed ? rectangle.widthCm() : rectangle.heightCm();
    double down = asNamed ? rectangle.heightCm() : rectangle.widthCm();
    return HomographyFit.PROJECTIVE.fit(
        List.of(
            new PointPair(c.get(0), new Pixel(0, 0)), new PointPair(c.get(1), new Pixel(across, 0)),
            new PointPair(c.get(2), new Pixel(across, down)),
                new PointPair(c.get(3), new Pixel(0, down))));
  }

  private static Scale averaged(List<Reading> readings, Homography flatten, Scale.Method method) {
    ToDoubleFunction<Reading> weight = r -> 1 / (r.relativeError() * r.relativeError());
    double total = readings.stream().mapToDouble(weight).sum();
    double mean =
        readings.stream().mapToDouble(r -> weight.applyAsDouble(r) * r.cmPerPx()).sum() / total;
    double chiSquared =
        readings.stream()
            .mapToDouble(r -> weight.applyAsDouble(r) * Math.pow(r.cmPerPx() / mean - 1, 2))
            .sum();
    // Marks that scatter more than clicks explain widen the error (Birge's ratio).
    double scatter = Math.max(1, chiSquared / Math.max(1, readings.size() - 1));
    return new Scale(
        flatten.then(Homography.scaling(mean)), method, Math.sqrt(scatter / total), false);
  }

  private static Reading reading(Mark.ScaleLine line, UnaryOperator<Pixel> flat, double clickPx) {
    List<Pixel> path = line.vertices().stream().map(flat).toList();
    double px =
        IntStream.range(1, path.size())
            .mapToDouble(i -> path.get(i - 1).distanceTo(path.get(i)))
            .sum();
    Pixel first = path.get(0);
    Pixel last = path.get(path.size() - 1);
    return new Reading(
        line.lengthCm() / px,
        Math.sqrt(2) * clickPx / px,
        new Pixel((first.x() + last.x()) / 2, (first.y() + last.y()) / 2));
  }

  private static Reading reading(
      Mark.KnownRectangle rectangle, UnaryOperator<Pixel> flat, double clickPx) {
    PixelRegion ideal = PixelRegion.inside(rectangle.corners().stream().map(flat).toList());
    double sidePx = Math.sqrt(ideal.area());
    return new Reading(
        Math.sqrt(rectangle.widthCm() * rectangle.heightCm()) / sidePx,
        clickPx / (Math.sqrt(2) * sidePx),
        ideal.centroid());
  }
}
