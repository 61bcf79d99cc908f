package org.coralcensus.tracking.census;

import java.util.Arrays;
import java.util.Optional;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.tracking.align.CarriedScales;
import org.coralcensus.tracking.align.PlotLayout;

/**
 * A photo's own scale against the one carried to it from an earlier photo.
 *
 * @param share by which the two differ in length
 * @param tilt by which areas differ more on one side of the plot than on the other
 */
record ScaleCheck(double share, boolean significant, double tilt) {

  /** In length. It is 6% in area, just over the default limit of stasis. */
  private static final double LEAST_NOTABLE = 0.03;

  /** Empty unless both photos of the edge have a scale of their own. */
  static Optional<ScaleCheck> of(PlotLayout.Edge edge, PlotLayout layout) {
    if (edge.earlier().view().scale().isEmpty() || edge.later().view().scale().isEmpty()) {
      return Optional.empty();
    }
    Scale earlier = CarriedScales.of(edge.earlier(), layout).orElseThrow().scale();
    Scale later = CarriedScales.of(edge.later(), layout).orElseThrow().scale();
    Homography ownToCm = edge.later().flatten().inverse().then(later.toCm());
    Homography carriedToCm =
        edge.alignment()
            .map()
            .inverse()
            .then(edge.earlier().flatten().inverse())
            .then(earlier.toCm());
    double[] ratios =
        edge.later().probes().stream()
            .mapToDouble(probe -> ownToCm.zoomAt(probe) / carriedToCm.zoomAt(probe))
            .toArray();
    double share = Math.max(ratios[0], 1 / ratios[0]) - 1;
    double error =
        Math.hypot(
            edge.centralZoomError(), Math.hypot(earlier.relativeError(), later.relativeError()));
    double spread =
        Arrays.stream(ratios).max().orElseThrow() / Arrays.stream(ratios).min().orElseThrow();
    return Optional.of(
        new ScaleCheck(
            share,
            share > Math.max(LEAST_NOTABLE, 3 * error),
            earlier.removesTilt() && later.removesTilt() ? 0 : spread * spread - 1));
  }
}
