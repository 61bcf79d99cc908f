package org.coralcensus.demography.vital;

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
}
