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
  public static Optional<PhotoScale> of(FlatPhoto sheet, PlotLayout layout) {
    Optional<PhotoScale> carried =
        layout.sheets().stream()
            .filter(
                donor ->
                    donor.index() != sheet.index()
                        && layout.group(donor) == layout.group(sheet)
                        && donor.view().scale().isPresent())
            .map(donor -> carried(donor, sheet, layout))
            .filter(found -> Double.isFinite(found.scale().relativeError()))
            .min(
                Comparator.comparing(
                    PhotoScale::scale,
                    Comparator.comparing((Scale scale) -> !scale.removesTilt())
                        .thenComparingDouble(Scale::relativeError)));
    return sheet
        .view()
        .scale()
        .map(
            own ->
                carried
                    .map(PhotoScale::scale)
                    .filter(Scale::removesTilt)
                    .map(flat -> levelled(own, flat, sheet))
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

  private static PhotoScale carried(FlatPhoto donor, FlatPhoto sheet, PlotLayout layout) {
    Scale own = donor.view().scale().orElseThrow();
    List<PlotLayout.Edge> steps = layout.path(donor, sheet);
    ToDoubleFunction<Pixel> errorAt =
        ideal ->
            steps.stream()
                .mapToDouble(
                    step ->
                        step.alignment()
                            .zoomError()
                            .applyAsDouble(
                                layout
                                    .between(sheet, step.earlier())
                                    .apply(sheet.flatten().apply(ideal))))
                .reduce(own.relativeError(), Math::hypot);
    Alignment weakest =
        Collections.max(steps, Comparator.comparingDouble(PlotLayout.Edge::centralZoomError))
            .alignment();
    Homography toCm =
        sheet.flatten().then(layout.between(sheet, donor)).then(donor.toCm().orElseThrow());
    double central = errorAt.applyAsDouble(sheet.flatten().inverse().apply(sheet.centre()));
    return new PhotoScale(
        new Scale(toCm, weakest.method().carries(), central, own.removesTilt()), errorAt);
  }

  private static Scale levelled(Scale own, Scale flat, FlatPhoto sheet) {
    var factors =
        sheet.probes().stream().mapToDouble(flat.toCm()::areaFactorAt).summaryStatistics();
    double tilt = factors.getMax() / factors.getMin() - 1;
    if (own.removesTilt() || tilt < Math.max(NOTABLE_TILT, 8 * flat.relativeError())) {
      return own;
    }
    Markup markup = sheet.view().markup();
    Optional<ScaleFit> refitted =
        ScaleFit.onPlane(markup, sheet.view().lens(), sheet.view().size(), flat.toCm());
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
