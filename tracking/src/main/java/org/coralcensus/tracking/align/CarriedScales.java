package org.coralcensus.tracking.align;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.scale.ScaleFit;
import org.coralcensus.tracking.plot.FlatPhoto;

/** Gives each photo the best scale that its plot offers. */
public final class CarriedScales {
  /** Tilt is borrowed only when it changes areas across the plot by more than this share. */
  private static final double NOTABLE_TILT = 0.02;

  private CarriedScales() {}

  /**
   * A photo without a scale takes that of an aligned photo, by positions alone. One with only a
   * line or a small plate keeps its size there, and takes its tilt from an aligned frame.
   */
  public static Optional<PhotoScale> of(FlatPhoto flatPhoto, PlotLayout layout) {
    Optional<PhotoScale> carried =
        layout.flatPhotos().stream()
            .filter(
                donor ->
                    donor.index() != flatPhoto.index()
                        && layout.group(donor) == layout.group(flatPhoto)
                        && donor.view().scale().isPresent())
            .map(donor -> carried(donor, flatPhoto, layout))
            .filter(found -> Double.isFinite(found.scale().relativeError()))
            .min(
                Comparator.comparing(
                    PhotoScale::scale,
                    Comparator.comparing((Scale scale) -> !scale.removesTilt())
                        .thenComparingDouble(Scale::relativeError)));
    return flatPhoto
        .view()
        .scale()
        .map(
            own ->
                carried
                    .map(PhotoScale::scale)
                    .filter(Scale::removesTilt)
                    .map(flat -> levelled(own, flat, flatPhoto))
                    .orElse(own))
        .map(PhotoScale::even)
        .or(() -> carried);
  }

  /** By what share the two photos' own scales differ in length, at the later one's centre. */
  public static Optional<Double> disagreement(FlatPhoto earlier, Homography map, FlatPhoto later) {
    return earlier
        .toCm()
        .flatMap(
            earlierToCm ->
                later
                    .toCm()
                    .map(
                        laterToCm -> {
                          double ratio =
                              map.inverse().then(earlierToCm).zoomAt(later.centre())
                                  / laterToCm.zoomAt(later.centre());
                          return Math.max(ratio, 1 / ratio) - 1;
                        }));
  }

  private static PhotoScale carried(FlatPhoto donor, FlatPhoto flatPhoto, PlotLayout layout) {
    Scale own = donor.view().scale().orElseThrow();
    List<PlotLayout.Edge> steps = layout.path(donor, flatPhoto);
    ToDoubleFunction<Pixel> errorAt =
        ideal ->
            steps.stream()
                .mapToDouble(
                    step ->
                        step.alignment()
                            .zoomError()
                            .applyAsDouble(
                                layout
                                    .between(flatPhoto, step.earlier())
                                    .apply(flatPhoto.flatten().apply(ideal))))
                .reduce(own.relativeError(), Math::hypot);
    Alignment weakest =
        Collections.max(steps, Comparator.comparingDouble(PlotLayout.Edge::centralZoomError))
            .alignment();
    Homography toCm =
        flatPhoto.flatten().then(layout.between(flatPhoto, donor)).then(donor.toCm().orElseThrow());
    double central = errorAt.applyAsDouble(flatPhoto.flatten().inverse().apply(flatPhoto.centre()));
    return new PhotoScale(
        new Scale(toCm, weakest.method().carries(), central, own.removesTilt()), errorAt);
  }

  private static Scale levelled(Scale own, Scale flat, FlatPhoto flatPhoto) {
    var factors =
        flatPhoto.probes().stream().mapToDouble(flat.toCm()::areaFactorAt).summaryStatistics();
    double tilt = factors.getMax() / factors.getMin() - 1;
    if (own.removesTilt() || tilt < Math.max(NOTABLE_TILT, 8 * flat.relativeError())) {
      return own;
    }
    Markup markup = flatPhoto.view().markup();
    Optional<ScaleFit> refitted =
        ScaleFit.onPlane(markup, flatPhoto.view().lens(), flatPhoto.view().size(), flat.toCm());
    return refitted
        .map(
            fit ->
                new Scale(
                    fit.scale().toCm(),
                    own.method(),
                    Math.hypot(fit.scale().relativeError(), flat.relativeError()),
                    true))
        .orElse(own);
  }
}
