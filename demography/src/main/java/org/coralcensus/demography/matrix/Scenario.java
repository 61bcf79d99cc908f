package org.coralcensus.demography.matrix;

import org.coralcensus.demography.estimate.Sample;

/** What would follow if survival and recruitment were multiplied by these factors. */
public record Scenario(double survivalFactor, double recruitmentFactor) {
  public static final Scenario AS_OBSERVED = new Scenario(1, 1);

  /** No class's survival is raised above 1. */
  public LifeCycle apply(LifeCycle cycle) {
    if (equals(AS_OBSERVED)) {
      return cycle;
    }
    double[] survival = cycle.survival().columnSums();
    return new LifeCycle(
        Matrix.ofColumns(
            cycle.size(),
            j ->
                Sample.scaled(
                    cycle.survival().column(j),
                    Math.min(survivalFactor, Math.max(1, 1 / survival[j])))),
        cycle.births().times(recruitmentFactor));
  }
}
