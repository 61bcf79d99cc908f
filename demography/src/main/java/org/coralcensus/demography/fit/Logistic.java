package org.coralcensus.demography.fit;

import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * Logistic regression with exposure: the chance of success over k steps is logistic(a + b x)^k
 * (Shaffer 2004). Undefined without both outcomes, or when x does not vary.
 *
 * <p>When x separates the outcomes perfectly, the likelihood has no maximum. The fit then spreads
 * two average observations over the data, which keeps it finite (Clogg et al. 1991).
 */
public record Logistic(FittedLine fitted, double deviance, boolean separated) {
  private static final int MOST_STEPS = 200;

  /** The log-likelihood at a line, with its gradient and expected information. */
  private record Point(
      Line line,
      double logLikelihood,
      double interceptScore,
      double slopeScore,
      InformationMatrix information) {}

  /** Each outcome is 1 for a success and 0 for a failure. */
  public static Logistic fit(double[] x, double[] outcomes, double[] exposure) {
    int n = x.length;
    double share = Sample.mean(outcomes);
    UndefinedException.unless(share > 0 && share < 1, "all colonies had the same fate");
    double centre = Sample.mean(x);
    double spread = Sample.sd(x);
    UndefinedException.unless(
        spread > 1e-10 * Math.abs(centre), "all colonies start from the same size");
    boolean separated = separates(x, outcomes);
    double added = separated ? 2.0 / n : 0;
    double[] z = new double[n];
    double[] y = new double[n];
    for (int i = 0; i < n; i++) {
      z[i] = (x[i] - centre) / spread;
      y[i] = (outcomes[i] + added * share) / (1 + added);
    }
    double perStep = Math.pow(share, 1 / Sample.mean(exposure));
    Point best =
        climb(
            evaluate(new Line(Math.log(perStep / (1 - perStep)), 0), z, y, exposure),
            z,
            y,
            exposure);
    FittedLine standard = FittedLine.of(best.line(), n, best.information(), 1);
    double origin = -centre / spread;
    return new Logistic(
        new FittedLine(
            new Line(best.line().at(origin), best.line().slope() / spread),
            n,
            Math.pow(standard.seAt(origin), 2),
            standard.slopeVariance() / (spread * spread),
            (standard.covariance() + origin * standard.slopeVariance()) / spread),
        -2 * best.logLikelihood(),
        separated);
  }

  public static double chance(double logit) {
    return 1 / (1 + Math.exp(-logit));
  }

  /** Wald's test of the slope. */
  public double slopeP() {
    return Distributions.twoSidedNormal(fitted.line().slope() / fitted.slopeSe());
  }

  private static boolean separates(double[] x, double[] outcomes) {
    double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] most = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int i = 0; i < x.length; i++) {
      int outcome = (int) outcomes[i];
      least[outcome] = Math.min(least[outcome], x[i]);
      most[outcome] = Math.max(most[outcome], x[i]);
    }
    return most[0] <= least[1] || most[1] <= least[0];
  }

  /** Fisher scoring, with the step halved whenever it overshoots. */
  private static Point climb(Point start, double[] z, double[] y, double[] exposure) {
    Point current = start;
    double length = 1;
    for (int i = 0; i < MOST_STEPS; i++) {
      Line step = current.information().solve(current.interceptScore(), current.slopeScore());
      double gain =
          step.intercept() * current.interceptScore() + step.slope() * current.slopeScore();
      if (Math.abs(gain) < 1e-15 || (length < 1e-3 && Math.abs(gain) < 1e-6)) {
        return current;
      }
      Line line = current.line();
      Point next =
          evaluate(
              new Line(
                  line.intercept() + length * step.intercept(),
                  line.slope() + length * step.slope()),
              z,
              y,
              exposure);
      if (next.logLikelihood() >= current.logLikelihood() * (1 + 1e-12)) {
        current = next;
        length = 1;
      } else {
        length /= 2;
      }
    }
    throw new UndefinedException("the logistic regression does not converge");
  }

  private static Point evaluate(Line line, double[] z, double[] y, double[] exposure) {
    var information = new InformationMatrix();
    double logLikelihood = 0;
    double interceptScore = 0;
    double slopeScore = 0;
    for (int i = 0; i < z.length; i++) {
      double odds = Math.exp(-Math.max(-300, Math.min(300, line.at(z[i]))));
      double stepFailure = odds / (1 + odds);
      double logSuccess = -exposure[i] * (odds < 1e-6 ? odds : Math.log(1 + odds));
      double failure = exposure[i] == 1 ? stepFailure : -Math.expm1(logSuccess);
      double ratio = exposure[i] * stepFailure / failure;
      double score = (y[i] - 1 + failure) * ratio;
      logLikelihood += y[i] * logSuccess + (y[i] == 1 ? 0 : (1 - y[i]) * Math.log(failure));
      interceptScore += score;
      slopeScore += score * z[i];
      information.add((1 - failure) * failure * ratio * ratio, 1, z[i]);
    }
    return new Point(line, logLikelihood, interceptScore, slopeScore, information);
  }
}
