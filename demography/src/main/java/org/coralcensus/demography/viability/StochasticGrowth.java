package org.coralcensus.demography.viability;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.Matrix;

/**
 * The long-run growth rate when each year's matrix is drawn at random, all equally likely.
 *
 * @param logLambda the mean log growth per step in a long simulation
 * @param standardError of that simulation, not of the data
 */
public record StochasticGrowth(double logLambda, double standardError) {

  /** Their spread then gives the standard error to 11%, which is 1/√(2 × 39). */
  private static final int RUNS = 40;

  /** Steps in which the start fades to under 1%, even at a damping ratio of 1.01. */
  static final int BURN_IN = 500;

  public static StochasticGrowth simulate(List<Matrix> years, RandomTrials trials) {
    int size = years.get(0).size();
    int steps = Math.max(500, Math.min(25_000, 2_000_000 / (size * size)));
    YearSequences futures = YearSequences.of(years);
    double[] means =
        Sample.column(
            trials.run(RUNS, random -> meanLogGrowth(futures, size, steps, random)), mean -> mean);
    UndefinedException.unless(
        Double.isFinite(Sample.sum(means)), "some run of years kills every colony");
    return new StochasticGrowth(Sample.mean(means), Sample.sd(means) / Math.sqrt(RUNS));
  }

  /** Tuljapurkar's (1990) small-noise approximation, with covariances divided by the years. */
  public static double approximate(List<Matrix> years) {
    return approximate(years, years.size());
  }

  /** The same with the divisor years − 1, which treats them as a sample of possible years. */
  public static double approximateFromSample(List<Matrix> years) {
    return approximate(years, years.size() - 1);
  }

  private static double approximate(List<Matrix> years, int divisor) {
    var mean = new Eigen(Matrix.mean(years));
    Matrix sensitivity = mean.sensitivity();
    double squares = 0;
    for (Matrix year : years) {
      squares += Math.pow(sensitivity.weightedBy(year).sum() / mean.lambda() - 1, 2);
    }
    return Math.log(mean.lambda()) - squares / divisor / 2;
  }

  private static double meanLogGrowth(
      YearSequences years, int size, int steps, SplittableRandom random) {
    double[] counts = new double[size];
    Arrays.fill(counts, 1);
    int draws = steps / years.length();
    double logGrowth = 0;
    for (int draw = -BURN_IN / years.length(); draw < draws; draw++) {
      counts = years.draw(random).product().times(counts);
      double total = Sample.sum(counts);
      if (draw == -1 || draw == draws - 1 || total < 1e-50 || total > 1e50) {
        logGrowth += draw < 0 ? 0 : Math.log(total);
        counts = Sample.shares(counts);
      }
    }
    return logGrowth / draws / years.length();
  }
}
