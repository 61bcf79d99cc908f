package org.coralcensus.demography.fit;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/** A beta distribution fitted by maximum likelihood. Undefined without three values that differ. */
public record BetaFit(double shape1, double shape2, double logLikelihood) {
  private static final int MOST_STEPS = 200;

  /** The values lie strictly between 0 and 1. */
  public static BetaFit of(double[] values) {
    int n = values.length;
    UndefinedException.unless(n >= 3, "fewer than three colonies lie below potential growth");
    double sd = Sample.sd(values);
    UndefinedException.unless(sd > 1e-5, "all colonies kept the same share");
    double meanLog = 0;
    double meanLogRest = 0;
    for (double value : values) {
      meanLog += Math.log(value);
      meanLogRest += Math.log(1 - value);
    }
    meanLog /= n;
    meanLogRest /= n;
    double mean = Sample.mean(values);
    double precision = Math.max(0.1, mean * (1 - mean) / (sd * sd) - 1);
    double a = mean * precision;
    double b = (1 - mean) * precision;
    for (int i = 0; i < MOST_STEPS; i++) {
      var information = new InformationMatrix();
      information.add(trigamma(a), 1, 0);
      information.add(trigamma(b), 0, 1);
      information.add(-trigamma(a + b), 1, 1);
      double both = digamma(a + b);
      Line step = information.solve(meanLog - digamma(a) + both, meanLogRest - digamma(b) + both);
      double length = 1 / Math.max(1, -2 * Math.min(step.intercept() / a, step.slope() / b));
      a += length * step.intercept();
      b += length * step.slope();
      if (Math.abs(step.intercept() / a) + Math.abs(step.slope() / b) < 1e-5) {
        return new BetaFit(
            a, b, n * ((a - 1) * meanLog + (b - 1) * meanLogRest - Beta.logBeta(a, b)));
      }
    }
    throw new UndefinedException("the beta fit does not converge");
  }

  public double mean() {
    return shape1 / (shape1 + shape2);
  }

  /** A function, so that its costly constant is found once. */
  public DoubleUnaryOperator density() {
    double logConstant = Beta.logBeta(shape1, shape2);
    return x ->
        x <= 0 || x >= 1
            ? 0
            : Math.exp((shape1 - 1) * Math.log(x) + (shape2 - 1) * Math.log(1 - x) - logConstant);
  }

  public double below(double x) {
    return Distributions.betaBelow(x, shape1, shape2);
  }

  /**
   * The recurrence up to 8, then the asymptotic series. Commons Math recurs to 49, at five times
   * the cost.
   */
  private static double digamma(double x) {
    if (x < 8) {
      return digamma(x + 1) - 1 / x;
    }
    double r = 1 / (x * x);
    return Math.log(x)
        - 0.5 / x
        - r * (1.0 / 12 - r * (1.0 / 120 - r * (1.0 / 252 - r * (1.0 / 240 - r / 132))));
  }

  private static double trigamma(double x) {
    double r = 1 / (x * x);
    return x < 8
        ? trigamma(x + 1) + r
        : (1 + 0.5 / x + r * (1.0 / 6 - r * (1.0 / 30 - r / 42))) / x;
  }
}
