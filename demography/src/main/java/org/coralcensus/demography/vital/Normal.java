package org.coralcensus.demography.vital;

import java.util.function.DoubleUnaryOperator;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Sample;

/** A normal distribution. With an sd of 0, all its weight is at the mean. */
public record Normal(double mean, double sd) {
  public static Normal of(double[] values) {
    return new Normal(Sample.mean(values), Sample.sd(values));
  }

  public double below(double x) {
    return sd > 0 ? Distributions.normalBelow((x - mean) / sd) : mean <= x ? 1 : 0;
  }

  public double density(double x) {
    return Distributions.normalDensity((x - mean) / sd) / sd;
  }

  /** The mean of a smooth function, by the trapezoid rule in steps of so many sds, out to six. */
  public double meanOf(DoubleUnaryOperator function, double step) {
    double sum = 0;
    double weights = 0;
    int reach = sd > 0 ? (int) (6 / step) : 0;
    for (int i = -reach; i <= reach; i++) {
      double weight = Distributions.normalDensity(i * step);
      sum += weight * function.applyAsDouble(mean + sd * i * step);
      weights += weight;
    }
    return sum / weights;
  }
}
