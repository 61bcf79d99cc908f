package org.coralcensus.demography.estimate;

import java.util.function.DoubleUnaryOperator;

/** A number with its 95% interval. Either can be undefined. */
public record Estimate(Answer<Double> value, Answer<ConfidenceInterval> interval) {
  public static Estimate undefined(String reason) {
    return new Estimate(Answer.undefined(reason), Answer.undefined(reason));
  }

  public static Estimate of(double value, ConfidenceInterval interval) {
    return new Estimate(Answer.known(value), Answer.known(interval));
  }

  public static Estimate alone(double value, String whyNoInterval) {
    return new Estimate(Answer.known(value), Answer.undefined(whyNoInterval));
  }

  public Estimate withoutInterval(String reason) {
    return new Estimate(value, Answer.undefined(reason));
  }

  /** Carries the value and its limits through a function that only rises or only falls. */
  public Estimate map(DoubleUnaryOperator monotone) {
    return new Estimate(
        value.map(monotone::applyAsDouble), interval.map(limits -> limits.map(monotone)));
  }

  /** Keeps the limits inside the range that the quantity can take. */
  public Estimate within(double least, double most) {
    return new Estimate(
        value, interval.map(limits -> limits.map(x -> Math.max(least, Math.min(most, x)))));
  }
}
