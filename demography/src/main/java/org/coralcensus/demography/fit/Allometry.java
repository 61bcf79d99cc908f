package org.coralcensus.demography.fit;

import java.util.Arrays;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.UndefinedException;

/** The power law ln y = a + b ln x, by least squares and by reduced major axis. */
public record Allometry(LeastSquares leastSquares) {
  /** All values are positive. Undefined with fewer than three pairs, or when either is constant. */
  public static Allometry fit(double[] x, double[] y) {
    UndefinedException.unless(x.length >= 3, "it needs at least three pairs of positive values");
    var fit =
        LeastSquares.fit(
            Arrays.stream(x).map(Math::log).toArray(), Arrays.stream(y).map(Math::log).toArray());
    UndefinedException.unless(
        Math.abs(fit.correlation()) > 1e-12, "the two measures are uncorrelated");
    return new Allometry(fit);
  }

  public Estimate leastSquaresSlope() {
    double slope = leastSquares.line().slope();
    return Estimate.of(
        slope, ConfidenceInterval.around(slope, criticalT() * leastSquares.fitted().slopeSe()));
  }

  /** Allows for error in both measures. It passes through their means, as least squares does. */
  public Line reducedMajorAxis(double meanLogX) {
    double slope = reducedMajorSlope().value().get();
    return new Line(leastSquares.line().at(meanLogX) - slope * meanLogX, slope);
  }

  /** With the exact interval of Jolicoeur and Mosimann (1968). */
  public Estimate reducedMajorSlope() {
    double r = leastSquares.correlation();
    double slope = leastSquares.line().slope() / Math.abs(r);
    double b = criticalT() * criticalT() * Math.max(0, 1 - r * r) / (leastSquares.fitted().n() - 2);
    return Estimate.of(
        slope,
        ConfidenceInterval.around(Math.sqrt(b + 1), Math.sqrt(b)).map(factor -> slope * factor));
  }

  private double criticalT() {
    return Distributions.criticalT(leastSquares.fitted().n() - 2);
  }
}
