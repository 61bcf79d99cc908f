package org.coralcensus.demography.vital;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Sample;

/**
 * Single fates say little, so they are compared with the fit in bins of equally many colonies.
 *
 * @param z each bin's mean size
 * @param excess its survivors less those expected, in standard deviations
 */
public record SurvivalResiduals(double[] z, double[] excess) {
  /** Ten bins, as Hosmer and Lemeshow (1980) take, unless they would hold under 15 colonies. */
  public static SurvivalResiduals of(
      List<ScaledTransition> followed, ToDoubleFunction<ScaledTransition> chancePerStep) {
    int bins = Math.max(1, Math.min(10, followed.size() / 15));
    double[] sorted = Sample.sortedSample(Sample.column(followed, ScaledTransition::z));
    double[] cuts =
        IntStream.range(1, bins)
            .mapToDouble(i -> Sample.quantile(sorted, (double) i / bins))
            .toArray();
    double[] count = new double[bins];
    double[] z = new double[bins];
    double[] excess = new double[bins];
    double[] variance = new double[bins];
    for (ScaledTransition one : followed) {
      int bin = 0;
      while (bin < cuts.length && one.z() > cuts[bin]) {
        bin++;
      }
      double expected =
          one.steps() == 1
              ? chancePerStep.applyAsDouble(one)
              : Math.pow(chancePerStep.applyAsDouble(one), one.steps());
      count[bin]++;
      z[bin] += one.z();
      excess[bin] += (one.survived() ? 1 : 0) - expected;
      variance[bin] += expected * (1 - expected);
    }
    Arrays.setAll(z, bin -> z[bin] / count[bin]);
    Arrays.setAll(excess, bin -> excess[bin] / Math.sqrt(variance[bin]));
    return new SurvivalResiduals(z, excess);
  }
}
