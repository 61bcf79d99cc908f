package org.coralcensus.demography.regression;

import java.util.Arrays;
import java.util.List;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.ejml.simple.SimpleMatrix;

/**
 * Logistic and Poisson regression, by Newton's method (McCullagh and Nelder 1989).
 *
 * <p>When the columns separate the outcomes, as a level without deaths does, the likelihood has no
 * maximum. One average observation per coefficient is then spread over the rows, which keeps the
 * fit finite (Clogg et al. 1991). The log-likelihood stays the limit that the plain fit tends to.
 */
public enum GeneralisedLinear {
  LOGISTIC,
  POISSON;

  private static final int MOST_STEPS = 100;

  /** A fit's weights on the basis, and the outcomes to which they were fitted. */
  record Solution(
      double[] weights,
      SimpleMatrix covariance,
      double logLikelihood,
      double[] outcomes,
      boolean separated) {}

  /** The outcomes must not all be 0, nor for a logistic regression all 1. */
  public RegressionFit fit(ColumnBasis basis, double[] outcomes) {
    Solution found = solve(basis, outcomes);
    return new RegressionFit(
        basis.coefficients(found.weights(), found.covariance(), 0),
        List.of(),
        found.logLikelihood(),
        basis.rank(),
        Double.NaN,
        found.separated());
  }

  Solution solve(ColumnBasis basis, double[] outcomes) {
    Solution plain = climb(basis, outcomes);
    if (!plain.separated()) {
      return plain;
    }
    double added = (double) basis.rank() / outcomes.length;
    double mean = Sample.mean(outcomes);
    Solution finite =
        climb(basis, Arrays.stream(outcomes).map(y -> (y + added * mean) / (1 + added)).toArray());
    return new Solution(
        finite.weights(), finite.covariance(), plain.logLikelihood(), finite.outcomes(), true);
  }

  private Solution climb(ColumnBasis basis, double[] y) {
    double mean = Sample.mean(y);
    double[] start = new double[y.length];
    Arrays.fill(start, Math.log(this == LOGISTIC ? mean / (1 - mean) : mean));
    double[] weights = basis.project(start);
    double[] residuals = new double[y.length];
    double[] variances = new double[y.length];
    double reached = evaluate(start, y, residuals, variances);
    for (int i = 0; i < MOST_STEPS; i++) {
      RandomTrials.stopIfInterrupted();
      SimpleMatrix covariance = information(basis, variances).invert();
      double[] score = basis.against(residuals);
      double[] step = covariance.mult(new SimpleMatrix(score)).getDDRM().data;
      Sample.addScaled(weights, step, 1);
      if (Sample.dot(step, score) < 1e-8) {
        // Under separation the gain dies away, while each step still moves some rows by a whole
        // unit.
        return new Solution(
            weights,
            covariance,
            reached,
            y,
            Arrays.stream(basis.combine(step, 0)).anyMatch(change -> Math.abs(change) > 0.1));
      }
      double before = reached;
      reached = evaluate(basis.combine(weights, 0), y, residuals, variances);
      for (double back = 0.5;
          !(reached >= before - 1e-9 * Math.abs(before)) && back > 1e-9;
          back /= 2) {
        Sample.addScaled(weights, step, -back);
        reached = evaluate(basis.combine(weights, 0), y, residuals, variances);
      }
    }
    throw new UndefinedException(
        "the regression does not converge; try a formula with fewer terms");
  }

  /** The tiny ridge keeps it invertible when separated rows have lost all their weight. */
  private static SimpleMatrix information(ColumnBasis basis, double[] variances) {
    var information = new SimpleMatrix(basis.rank(), basis.rank());
    double[] weighted = new double[variances.length];
    for (int k = 0; k < basis.rank(); k++) {
      double[] vector = basis.vector(k);
      for (int i = 0; i < weighted.length; i++) {
        weighted[i] = vector[i] * variances[i];
      }
      information.setRow(k, 0, basis.against(weighted));
      information.set(k, k, information.get(k, k) * (1 + 1e-14) + 1e-14);
    }
    return information;
  }

  /**
   * The log-likelihood, less what depends on counts alone. Fills in each row's residual and
   * variance.
   */
  double evaluate(double[] predictor, double[] y, double[] residuals, double[] variances) {
    double sum = 0;
    // A log costs as much as all the rest, so its arguments are multiplied up first.
    double product = 1;
    for (int i = 0; i < y.length; i++) {
      double eta = predictor[i];
      if (this == POISSON) {
        variances[i] = Math.exp(eta);
        residuals[i] = y[i] - variances[i];
        sum += y[i] * eta - variances[i];
        continue;
      }
      double odds = Math.exp(eta > 0 ? -eta : eta);
      double likelier = 1 / (1 + odds);
      variances[i] = odds * likelier * likelier;
      residuals[i] = eta > 0 ? y[i] - 1 + odds * likelier : y[i] - odds * likelier;
      sum += (eta > 0 ? y[i] - 1 : y[i]) * eta;
      product *= likelier;
      if (product < 1e-250) {
        sum += Math.log(product);
        product = 1;
      }
    }
    return sum + Math.log(product);
  }
}
