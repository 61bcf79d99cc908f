package org.coralcensus.demography.viability;

import static org.coralcensus.demography.viability.StochasticGrowth.BURN_IN;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.VitalRates;

/**
 * How the log of stochastic λ responds to each year's matrix, from a population and its
 * reproductive values followed through one long run (Tuljapurkar 1990; Caswell 2001, section 14.4).
 *
 * @param byYear ∂ ln λs/∂a for the entries of each year's matrix
 */
public record StochasticSensitivity(List<LifeCycle> years, List<Matrix> byYear) {
  public static StochasticSensitivity simulate(List<LifeCycle> years, long seed) {
    List<Matrix> matrices = years.stream().map(LifeCycle::matrix).toList();
    int size = matrices.get(0).size();
    int kept = Math.max(2000, Math.min(30_000, 20_000_000 / (size * size)));
    int[] drawn = new SplittableRandom(seed).ints(kept + 2L * BURN_IN, 0, years.size()).toArray();
    double[][] structure = new double[drawn.length + 1][];
    structure[0] = DoubleStream.generate(() -> 1.0 / size).limit(size).toArray();
    for (int t = 0; t < drawn.length; t++) {
      structure[t + 1] = Sample.shares(matrices.get(drawn[t]).times(structure[t]));
    }
    double[][][] sums = new double[years.size()][size][size];
    double[] value = structure[0];
    for (int t = drawn.length - 1; t >= BURN_IN; t--) {
      double[] earlier = matrices.get(drawn[t]).after(value);
      if (t < BURN_IN + kept) {
        addOuter(sums[drawn[t]], value, structure[t], 1 / Sample.dot(earlier, structure[t]) / kept);
      }
      value = Sample.shares(earlier);
    }
    List<Matrix> byYear = Arrays.stream(sums).map(Matrix::ofRows).toList();
    UndefinedException.unless(
        Double.isFinite(Matrix.mean(byYear).sum()), "some run of years kills every colony");
    return new StochasticSensitivity(years, byYear);
  }

  /** ∂ ln λs/∂x, when the rate is raised by the same amount in every year. */
  public double toShift(VitalRates.Rate rate) {
    return IntStream.range(0, years.size())
        .mapToDouble(y -> new VitalRates(years.get(y)).sensitivity(rate, byYear.get(y)))
        .sum();
  }

  /** ∂ ln λs/∂ ln x, when the rate is raised in the same proportion in every year. */
  public double elasticity(VitalRates.Rate rate) {
    return IntStream.range(0, years.size())
        .mapToDouble(
            y -> {
              var rates = new VitalRates(years.get(y));
              return rates.value(rate) * rates.sensitivity(rate, byYear.get(y));
            })
        .sum();
  }

  private static void addOuter(double[][] sum, double[] column, double[] row, double factor) {
    for (int i = 0; i < column.length; i++) {
      for (int j = 0; j < row.length; j++) {
        sum[i][j] += column[i] * row[j] * factor;
      }
    }
  }
}
