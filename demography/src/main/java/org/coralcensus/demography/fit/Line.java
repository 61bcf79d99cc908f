package org.coralcensus.demography.fit;

/** A straight line. */
public record Line(double intercept, double slope) {
  public double at(double x) {
    return intercept + slope * x;
  }

  public double[] coefficients() {
    return new double[] {intercept, slope};
  }

  /** As a power law: the line joins the natural logs of x and of the result. */
  public double powerLawAt(double x) {
    return Math.exp(at(Math.log(x)));
  }
}
