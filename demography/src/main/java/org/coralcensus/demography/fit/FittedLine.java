package org.coralcensus.demography.fit;

/** A line fitted to n points, with the covariance of its coefficients. */
public record FittedLine(
    Line line, int n, double interceptVariance, double slopeVariance, double covariance) {
  static FittedLine of(Line line, int n, InformationMatrix information, double dispersion) {
    double scale = dispersion / information.determinant();
    return new FittedLine(
        line,
        n,
        information.slope * scale,
        information.intercept * scale,
        -information.mixed * scale);
  }

  public double[] standardErrors() {
    return new double[] {Math.sqrt(interceptVariance), slopeSe()};
  }

  public double slopeSe() {
    return Math.sqrt(slopeVariance);
  }

  /** The standard error of the line's height at x. */
  public double seAt(double x) {
    return Math.sqrt(interceptVariance + 2 * x * covariance + x * x * slopeVariance);
  }

  public SlopeTest slopeTest() {
    return SlopeTest.of(line.slope(), slopeSe(), n - 2);
  }
}
