package org.coralcensus.demography.matrix;

import java.util.Arrays;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * Life spans and generations, from the fundamental matrix N = (I − U)⁻¹ (Caswell 2001, chapter 5).
 * Times are in steps, and count the step in which a colony dies.
 *
 * @param fundamental the steps that a colony of each class can expect to spend in each class
 */
public record LifeHistory(LifeCycle cycle, Matrix fundamental) {
  /** Undefined when some colonies never die. */
  public static LifeHistory of(LifeCycle cycle) {
    UndefinedException.unless(
        Eigen.lambdaOf(cycle.survival()) < 1 - 1e-10, "some colonies never die in this matrix");
    return new LifeHistory(cycle, Resolvent.of(cycle.survival(), 1).orElseThrow().inverse());
  }

  /** R0, the offspring that a colony leaves over its life. */
  public double netReproductiveRate() {
    return Eigen.lambdaOf(cycle.births().times(fundamental));
  }

  /** ln R0 / ln λ. At λ = 1 this is its limit, one over the elasticity of births. */
  public double generationTime(Eigen eigen) {
    double r0 = netReproductiveRate();
    UndefinedException.unless(r0 > 0, "newborns never come to reproduce");
    double growth = Math.log(eigen.lambda());
    return Math.abs(growth) < 1e-8
        ? 1 / eigen.elasticityOf(cycle.births()).sum()
        : Math.log(r0) / growth;
  }

  public double[] lifeExpectancy() {
    return fundamental.columnSums();
  }

  public double[] lifeExpectancyVariance() {
    double[] mean = lifeExpectancy();
    double[] variance = fundamental.after(mean);
    Arrays.setAll(variance, j -> 2 * variance[j] - mean[j] - mean[j] * mean[j]);
    UndefinedException.unless(
        Arrays.stream(variance).allMatch(v -> v > -1e-9), "a survival above 1 is no probability");
    return Arrays.stream(variance).map(v -> Math.max(0, v)).toArray();
  }

  /** The life left to a newborn that survives its first step (Forbis and Doak 2004). */
  public double lifeAfterFirstStep() {
    double survival = cycle.survival().columnSums()[0];
    UndefinedException.unless(survival > 0, "no newborn survives its first step");
    return (lifeExpectancy()[0] - 1) / survival;
  }
}
