package org.coralcensus.demography.viability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.VitalRates;

/**
 * How stochastic λ responds to the variance of a vital rate over the years, or to the covariance of
 * two, by Tuljapurkar's approximation (Doak et al. 2005). Covariances divide by the number of
 * years.
 */
public record VarianceEffect(
    @Meaning("A vital rate") String rate,
    @Meaning("Another, or the same for its variance") String with,
    @Meaning("Their covariance over the years") double covariance,
    @Meaning("Change in stochastic λ per unit of it") double sensitivity,
    @Meaning("Per cent change in stochastic λ for 1% of it") double elasticity) {
  /** With more rates, only variances are listed: the pairs would number over 5,000. */
  private static final int MOST_PAIRED = 100;

  /** One for each rate that varies, and for each pair of them. */
  public static List<VarianceEffect> allOf(List<LifeCycle> years) {
    LifeCycle mean = LifeCycle.mean(years);
    var eigen = new Eigen(mean.matrix());
    Matrix toEntries = eigen.sensitivity();
    var rates = new VitalRates(mean);
    double stochastic =
        Math.exp(StochasticGrowth.approximate(years.stream().map(LifeCycle::matrix).toList()));
    Function<VitalRates.Rate, double[]> values =
        rate -> Sample.column(years, year -> new VitalRates(year).value(rate));
    List<VitalRates.Rate> varying =
        rates.rates().stream().filter(rate -> Sample.sd(values.apply(rate)) > 1e-12).toList();
    double[] relative =
        Sample.column(varying, rate -> rates.sensitivity(rate, toEntries) / eigen.lambda());
    List<double[]> series = varying.stream().map(values).toList();
    var all = new ArrayList<VarianceEffect>();
    for (int i = 0; i < varying.size(); i++) {
      for (int j = i; j < (varying.size() > MOST_PAIRED ? i + 1 : varying.size()); j++) {
        double covariance = new Covariance().covariance(series.get(i), series.get(j), false);
        double onLog = -relative[i] * relative[j] / (i == j ? 2 : 1);
        all.add(
            new VarianceEffect(
                varying.get(i).name(),
                varying.get(j).name(),
                covariance,
                stochastic * onLog,
                onLog * covariance));
      }
    }
    return all;
  }

  /** The summed elasticity of the variances, or else of the covariances. */
  public static double total(List<VarianceEffect> all, boolean variances) {
    return all.stream()
        .filter(one -> one.rate().equals(one.with()) == variances)
        .mapToDouble(VarianceEffect::elasticity)
        .sum();
  }
}
