package org.coralcensus.study.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.tracking.census.MeasuredPhoto;
import org.coralcensus.tracking.census.PlotCensus;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Cuts the same ground from several photos of a plot, at one scale and orientation. */
public final class Crops {
  /** The share of a crop that its subject spans, which leaves enough reef to know the spot by. */
  private static final double SUBJECT_SHARE = 0.68;

  /** A crop spans at least this share of its photo: 40 pixels of the report's small copies. */
  private static final double LEAST_SHARE = 0.04;

  private static final int POINTS_PER_RING = 16;

  /** Something to keep in view, in one photo's stored pixels. */
  public record Subject(int photo, PixelRegion region) {}

  private final PlotCensus census;

  /** For each group of aligned photos, the subjects' bounds on its plane. */
  private final Map<Integer, Envelope> bounds = new HashMap<>();

  private final Map<Integer, Double> sides = new HashMap<>();
  private double sideCm;

  public Crops(PlotCensus census, List<Subject> subjects) {
    this.census = census;
    for (Subject subject : subjects) {
      MeasuredPhoto photo = census.photos().get(subject.photo());
      Envelope box = bounds.computeIfAbsent(groupOf(photo), any -> new Envelope());
      for (Coordinate[] ring : subject.region().rings()) {
        for (int i = 0; i < ring.length; i += 1 + ring.length / POINTS_PER_RING) {
          box.expandToInclude(toPlane(photo, Pixel.of(ring[i])).coordinate());
        }
      }
      ImageSize size = photo.flatPhoto().view().size();
      Pixel centre = size.centre();
      // A map of outlines has no pixels to run out of, and an orthomosaic has many more.
      double leastPx =
          photo.flatPhoto().view().pixels().isEmpty()
              ? 1
              : LEAST_SHARE * Math.min(5000, size.longSide());
      double least =
          toPlane(photo, centre)
              .distanceTo(toPlane(photo, new Pixel(centre.x() + leastPx, centre.y())));
      double side =
          sides.merge(groupOf(photo), Math.max(least, box.maxExtent() / SUBJECT_SHARE), Math::max);
      sideCm = photo.scale().isPresent() ? Math.max(sideCm, side) : sideCm;
    }
  }

  /** Empty where the photo is not aligned with any subject's, or does not show the spot. */
  public Optional<Crop> from(int index) {
    MeasuredPhoto photo = census.photos().get(index);
    Envelope box = bounds.get(groupOf(photo));
    if (box == null || box.isNull()) {
      return Optional.empty();
    }
    boolean scaled = photo.scale().isPresent();
    double side = scaled ? sideCm : sides.getOrDefault(groupOf(photo), 1.0);
    Pixel middle = Pixel.of(box.centre());
    Pixel at = toStored(photo, middle);
    // Lens and tilt hardly bend a crop, so their tangent at its middle stands for them.
    double step = 0.1;
    Pixel across = toStored(photo, new Pixel(middle.x() + step * side, middle.y()));
    Pixel down = toStored(photo, new Pixel(middle.x(), middle.y() + step * side));
    Homography toSquare =
        new Homography(
                (across.x() - at.x()) / step,
                (down.x() - at.x()) / step,
                at.x(),
                (across.y() - at.y()) / step,
                (down.y() - at.y()) / step,
                at.y(),
                0,
                0,
                1)
            .inverse()
            .then(Homography.shift(0.5, 0.5));
    ImageSize size = photo.flatPhoto().view().size();
    var reach = new Envelope(0, size.width(), 0, size.height());
    reach.expandBy(at.distanceTo(across) / step / 2);
    boolean shown =
        reach.contains(at.coordinate())
            && toPlane(photo, at).distanceTo(middle) < step * side
            && DoubleStream.of(toSquare.entries()).allMatch(Double::isFinite);
    return Optional.of(
            new Crop(index, toSquare, scaled ? OptionalDouble.of(side) : OptionalDouble.empty()))
        .filter(any -> shown);
  }

  /** Photos with and without a scale never share a plane, since their units differ. */
  private int groupOf(MeasuredPhoto photo) {
    return 2 * census.layout().group(photo.flatPhoto()) + (photo.scale().isPresent() ? 1 : 0);
  }

  private Pixel toPlane(MeasuredPhoto photo, Pixel stored) {
    return plane(photo).apply(photo.flatPhoto().view().lens().undistort(stored));
  }

  private Pixel toStored(MeasuredPhoto photo, Pixel onPlane) {
    return photo.flatPhoto().view().lens().distort(plane(photo).inverse().apply(onPlane));
  }

  /** From ideal pixels to the plot's centimetres, or else to its first photo's pixels. */
  private Homography plane(MeasuredPhoto photo) {
    return photo
        .scale()
        .map(scale -> scale.toCm().then(photo.toPlotCm()))
        .orElseGet(
            () -> photo.flatPhoto().flatten().then(census.layout().toRoot(photo.flatPhoto())));
  }
}
