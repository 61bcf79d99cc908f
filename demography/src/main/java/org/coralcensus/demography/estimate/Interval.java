package org.coralcensus.demography.estimate;

import java.util.function.DoubleUnaryOperator;

/** A 95% confidence interval. */
public record Interval(double low, double high) {
  /** The normal quantile that leaves 2.5% in each tail. */
  public static final double Z = 1.959963984540054;

  public static Interval around(double centre, double halfWidth) {
    return new Interval(centre - halfWidth, centre + halfWidth);
  }

  public Interval spanning(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  /** Carries the limits through a function that only rises or only falls. */
  public Interval map(DoubleUnaryOperator monotone) {
    double a = monotone.applyAsDouble(low);
    double b = monotone.applyAsDouble(high);
    UndefinedException.unless(Double.isFinite(a + b), "one of its limits is not finite");
    return new Interval(Math.min(a, b), Math.max(a, b));
  }
}
