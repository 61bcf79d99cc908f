package org.coralcensus.demography.classes;

import java.util.function.DoubleUnaryOperator;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.Search;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.Resolvent;

/**
 * The recruitment rate at which the stable structure best fits a survey, by multinomial likelihood.
 *
 * <p>All recruits enter the first class, so for any λ above that of survival alone the structure is
 * (λI − U)⁻¹ e₁, and the rate is one over its summed size. The search runs over the log of that
 * excess in λ, and needs no eigenvectors.
 */
public final class StructureLikelihood {

  /** The search covers a λ from 1e-7 to 400 above that of survival alone: all that can occur. */
  private static final double LEAST_LOG_EXCESS = -16;

  private static final double MOST_LOG_EXCESS = 6;
  private static final double IMPOSSIBLE = 1e-300;

  private final Matrix survival;
  private final double[] sizes;
  private final double[] counts;
  private final double lambdaOfSurvival;

  StructureLikelihood(Matrix survival, double[] sizes, double[] counts) {
    this.survival = survival;
    this.sizes = sizes;
    this.counts = counts;
    lambdaOfSurvival = Eigen.lambdaOf(survival);
  }

  public double[] counts() {
    return counts.clone();
  }

  /** It is 0 if the survey holds too few small colonies for any recruitment. */
  public double bestRate() {
    return rateAt(best());
  }

  /** The rates whose deviance is within 3.84 of the least, with growth and survival held fixed. */
  public ConfidenceInterval profileInterval() {
    double best = best();
    double limit = deviance(best) + ConfidenceInterval.Z * ConfidenceInterval.Z;
    DoubleUnaryOperator excess = logExcess -> deviance(logExcess) - limit;
    UndefinedException.unless(
        excess.applyAsDouble(MOST_LOG_EXCESS) > 0,
        "the size structure sets no upper limit on recruitment");
    double low =
        excess.applyAsDouble(LEAST_LOG_EXCESS) > 0
            ? Search.root(excess, LEAST_LOG_EXCESS, best)
            : LEAST_LOG_EXCESS;
    return new ConfidenceInterval(rateAt(low), rateAt(Search.root(excess, best, MOST_LOG_EXCESS)));
  }

  private double best() {
    double best = Search.minimum(this::deviance, LEAST_LOG_EXCESS, MOST_LOG_EXCESS);
    UndefinedException.unless(
        deviance(best) < deviance(MOST_LOG_EXCESS) - 1e-3,
        "the size structure sets no upper limit on recruitment");
    return deviance(LEAST_LOG_EXCESS) <= deviance(best) + 1e-6 ? LEAST_LOG_EXCESS : best;
  }

  private double rateAt(double logExcess) {
    return logExcess <= LEAST_LOG_EXCESS ? 0 : 1 / Sample.dot(sizes, structure(logExcess));
  }

  private double deviance(double logExcess) {
    double[] shares = Sample.shares(structure(logExcess));
    double deviance = 0;
    for (int i = 0; i < counts.length; i++) {
      deviance -= 2 * counts[i] * Math.log(Math.max(IMPOSSIBLE, shares[i]));
    }
    return deviance;
  }

  private double[] structure(double logExcess) {
    double[] firstClass = new double[counts.length];
    firstClass[0] = 1;
    return Resolvent.of(survival, lambdaOfSurvival + Math.exp(logExcess))
        .orElseThrow()
        .solve(firstClass);
  }
}
