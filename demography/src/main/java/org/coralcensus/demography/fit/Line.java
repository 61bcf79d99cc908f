package org.coralcensus.demography.fit;

/** A straight line. */
public record Line(double intercept, double slope) {
  public double at(double x) {
    return intercept + slope * x;
  }

  public double[] coefficients() {
    return new double[] {intercept, slope};
  }
}
