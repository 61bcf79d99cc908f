package org.coralcensus.demography.fit;

import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * An ordinary least-squares line. Two points give a line but no scatter; fewer, or points that all
 * share one x, are undefined.
 *
 * @param correlation NaN when y does not vary
 */
public record LeastSquares(FittedLine fitted, double residualSquares, double correlation) {
  public static LeastSquares fit(double[] x, double[] y) {
    int n = x.length;
    UndefinedException.unless(n >= 2, "a line needs at least two measurements");
    double meanX = Sample.mean(x);
    double meanY = Sample.mean(y);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < n; i++) {
      xx += (x[i] - meanX) * (x[i] - meanX);
      xy += (x[i] - meanX) * (y[i] - meanY);
      yy += (y[i] - meanY) * (y[i] - meanY);
    }
    UndefinedException.unless(
        xx > 1e-20 * n * meanX * meanX, "all measurements start from the same size");
    var line = new Line(meanY - xy / xx * meanX, xy / xx);
    double squares = Math.max(0, yy - xy * xy / xx);
    double variance = n > 2 ? squares / (n - 2) : Double.NaN;
    return new LeastSquares(
        new FittedLine(
            line,
            n,
            variance * (1.0 / n + meanX * meanX / xx),
            variance / xx,
            -variance * meanX / xx),
        squares,
        xy / Math.sqrt(xx * yy));
  }

  public Line line() {
    return fitted.line();
  }

  /** The residual standard error, with divisor n − 2. */
  public double sigma() {
    UndefinedException.unless(fitted.n() > 2, "two measurements leave no scatter to estimate");
    return Math.sqrt(residualSquares / (fitted.n() - 2));
  }
}
