package org.coralcensus.demography.vital;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.LeastSquares;
import org.coralcensus.demography.fit.SlopeTest;

/**
 * How far each survivor fell from the growth model.
 *
 * @param residuals standard normal if the model holds
 */
public record GrowthResiduals(List<ScaledTransition> grown, double[] residuals) {
  public static GrowthResiduals of(List<ScaledTransition> census, NormalGrowth growth) {
    List<ScaledTransition> grown = ScaledTransition.those(census, Transition::showsGrowth);
    return new GrowthResiduals(
        grown, Sample.column(grown, one -> growth.residual(one) / growth.sd()));
  }

  /** Whether the scatter changes with size (Glejser 1969). */
  public SlopeTest spreadTrend() {
    return LeastSquares.fit(
            Sample.column(grown, ScaledTransition::z),
            Arrays.stream(residuals).map(Math::abs).toArray())
        .fitted()
        .slopeTest();
  }

  /** Evenly spaced quantiles: those of the normal, then those of the residuals. */
  public List<double[]> quantilePairs(int most) {
    double[] sorted = Sample.sorted(residuals);
    int count = Math.min(sorted.length, most);
    double[] shares = IntStream.range(0, count).mapToDouble(i -> (i + 0.5) / count).toArray();
    return List.of(
        Arrays.stream(shares).map(Distributions::normalQuantile).toArray(),
        Arrays.stream(shares).map(share -> sorted[(int) (share * sorted.length)]).toArray());
  }
}
