package org.coralcensus.demography.fit;

import org.apache.commons.math3.stat.regression.SimpleRegression;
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
    var fit = new SimpleRegression();
    for (int i = 0; i < n; i++) {
      fit.addData(x[i], y[i]);
    }
    double meanX = Sample.mean(x);
    double xx = fit.getXSumSquares();
    UndefinedException.unless(
        xx > 1e-20 * n * meanX * meanX, "all measurements start from the same size");
    double variance = fit.getMeanSquareError();
    return new LeastSquares(
        new FittedLine(
            new Line(fit.getIntercept(), fit.getSlope()),
            n,
            variance * (1.0 / n + meanX * meanX / xx),
            variance / xx,
            -variance * meanX / xx),
        fit.getSumSquaredErrors(),
        fit.getR());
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
