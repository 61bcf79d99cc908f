package org.coralcensus.demography.regression;

import java.util.List;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.Line;

/**
 * How the levels of one random term differ. Without a slope, all that concerns it is 0.
 *
 * @param modes each level's most likely departure from the fixed effects, as a line in size
 * @param singular an sd is 0, or the correlation is ±1
 */
public record GroupEffects(
    double interceptSd, double slopeSd, double covariance, List<Line> modes, boolean singular) {
  public double varianceAt(double z) {
    return Math.max(0, interceptSd * interceptSd + 2 * z * covariance + z * z * slopeSd * slopeSd);
  }

  public double correlation() {
    UndefinedException.unless(interceptSd * slopeSd > 0, "one of the two sds is 0");
    return Math.max(-1, Math.min(1, covariance / (interceptSd * slopeSd)));
  }

  /** Small enough to keep for every resample. */
  public GroupEffects withoutModes() {
    return new GroupEffects(interceptSd, slopeSd, covariance, List.of(), singular);
  }
}
