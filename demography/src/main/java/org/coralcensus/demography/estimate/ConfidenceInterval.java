package org.coralcensus.demography.estimate;

import java.util.function.DoubleUnaryOperator;

/** A 95% confidence interval. */
public record ConfidenceInterval(double low, double high) {
  /** The normal quantile that leaves 2.5% in each tail. */
  public static final double Z = 1.959963984540054;

  public static ConfidenceInterval around(double centre, double halfWidth) {
    return new ConfidenceInterval(centre - halfWidth, centre + halfWidth);
  }

  public ConfidenceInterval spanning(ConfidenceInterval other) {
    return new ConfidenceInterval(Math.min(low, other.low), Math.max(high, other.high));
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  /** Carries the limits through a function that only rises or only falls. */
  public ConfidenceInterval map(DoubleUnaryOperator monotone) {
    double a = monotone.applyAsDouble(low);
    double b = monotone.applyAsDouble(high);
    UndefinedException.unless(Double.isFinite(a + b), "one of its limits is not finite");
    return new ConfidenceInterval(Math.min(a, b), Math.max(a, b));
  }
}
