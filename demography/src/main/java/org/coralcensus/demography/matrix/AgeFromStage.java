package org.coralcensus.demography.matrix;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * Ages from a matrix of sizes (Cochran and Ellner 1992). Newborns are in the first class at age 1.
 * The ages of a class that they never reach are NaN.
 */
public record AgeFromStage(LifeHistory history) {
  /** A mean and a variance for each class. */
  public record Ages(double[] mean, double[] variance) {
    public double[] sd() {
      return Arrays.stream(variance).map(v -> Math.sqrt(v < 0 && v > -1e-6 ? 0 : v)).toArray();
    }
  }

  /** The chance that a newborn is alive at ages 1, 2, … (their eq. 2). */
  public static double[] survivorship(LifeCycle cycle, int ages) {
    double[] cohort = Matrix.identity(cycle.size()).column(0);
    double[] alive = new double[ages];
    for (int age = 0; age < ages; age++) {
      alive[age] = Sample.sum(cohort);
      cohort = cycle.survival().times(cohort);
    }
    return alive;
  }

  public Ages remainingLife() {
    return new Ages(history.lifeExpectancy(), history.lifeExpectancyVariance());
  }

  /** The age of a cohort's members while they are in each class (their eq. 29). */
  public Ages residence() {
    return visits(history.fundamental(), to -> 0);
  }

  /** The age at any visit is the age at the first, plus an independent time since. */
  public Ages firstArrival() {
    Ages any = residence();
    Ages since = visits(history.fundamental(), to -> to);
    return new Ages(
        each(i -> any.mean()[i] - since.mean()[i] + 1),
        each(i -> any.variance()[i] - since.variance()[i]));
  }

  /** The age at death of those that reach each class (their eq. 6). */
  public Ages conditionalLifeSpan() {
    Ages first = firstArrival();
    Ages left = remainingLife();
    return new Ages(
        each(i -> first.mean()[i] + left.mean()[i]),
        each(i -> first.variance()[i] + left.variance()[i]));
  }

  /**
   * The age of each class's members at the stable structure, where older cohorts count for less.
   */
  public Ages atStableStructure(double lambda) {
    Matrix survival = history.cycle().survival();
    UndefinedException.unless(
        Eigen.lambdaOf(survival) < lambda * (1 - 1e-9),
        "births add nothing to λ, so ages rise for ever");
    return visits(Resolvent.of(survival.times(1 / lambda), 1).orElseThrow().inverse(), to -> 0);
  }

  /** Σ (t+1) U^t is N², and Σ (t+1)² U^t is 2N³ − N². */
  private Ages visits(Matrix n, IntUnaryOperator startOf) {
    Matrix squared = n.times(n);
    Matrix cubed = squared.times(n);
    double[] mean =
        each(i -> squared.get(i, startOf.applyAsInt(i)) / n.get(i, startOf.applyAsInt(i)));
    return new Ages(
        mean,
        each(
            i ->
                2 * cubed.get(i, startOf.applyAsInt(i)) / n.get(i, startOf.applyAsInt(i))
                    - mean[i]
                    - mean[i] * mean[i]));
  }

  private double[] each(IntToDoubleFunction ofClass) {
    return IntStream.range(0, history.cycle().size()).mapToDouble(ofClass).toArray();
  }
}
