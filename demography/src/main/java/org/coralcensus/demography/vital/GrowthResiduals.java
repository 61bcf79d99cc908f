package org.coralcensus.demography.vital;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.LeastSquares;
import org.coralcensus.demography.fit.SlopeTest;
import org.coralcensus.demography.regression.SinhArcsinh;

/**
 * How far each survivor fell from the growth model.
 *
 * @param residuals standard normal if the model holds
 * @param distribution what the model expects of a survivor over one step
 */
public record GrowthResiduals(
    List<ScaledTransition> grown,
    double[] residuals,
    Function<ScaledTransition, SinhArcsinh> distribution) {
  /**
   * The residuals' skewness and excess kurtosis, with the p of Jarque and Bera's (1987) test that
   * both are 0.
   */
  public record Normality(double skewness, double excessKurtosis, double p) {}

  public static GrowthResiduals of(List<ScaledTransition> census, NormalGrowth growth) {
    List<ScaledTransition> grown = ScaledTransition.those(census, ScaledTransition::showsGrowth);
    return new GrowthResiduals(
        grown,
        Sample.column(grown, one -> growth.residual(one) / growth.sd()),
        one -> SinhArcsinh.normal(growth.mean().at(one.z()), growth.sd()));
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
    double[] sorted = Sample.sortedSample(residuals);
    int count = Math.min(sorted.length, most);
    double[] shares = IntStream.range(0, count).mapToDouble(i -> (i + 0.5) / count).toArray();
    return List.of(
        Arrays.stream(shares).map(Distributions::normalQuantile).toArray(),
        Arrays.stream(shares).map(share -> sorted[(int) (share * sorted.length)]).toArray());
  }

  public Normality normality() {
    double mean = Sample.mean(residuals);
    double[] moments = new double[3];
    for (double residual : residuals) {
      double square = (residual - mean) * (residual - mean);
      moments[0] += square;
      moments[1] += square * (residual - mean);
      moments[2] += square * square;
    }
    double variance = moments[0] / residuals.length;
    double skewness = moments[1] / moments[0] / Math.sqrt(variance);
    double kurtosis = moments[2] / moments[0] / variance - 3;
    UndefinedException.unless(
        Double.isFinite(skewness + kurtosis), "too few survivors were measured");
    return new Normality(
        skewness,
        kurtosis,
        Distributions.chiSquaredAbove(
            residuals.length * (skewness * skewness + kurtosis * kurtosis / 4) / 6, 2));
  }
}
