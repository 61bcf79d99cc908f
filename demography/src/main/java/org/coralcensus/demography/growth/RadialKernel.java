package org.coralcensus.demography.growth;

import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.fit.BetaFit;

/**
 * The next area is the potential area times a beta-distributed share.
 *
 * @param addedRadius potential growth in cm per step
 */
public record RadialKernel(double addedRadius, BetaFit kept) {
  public static RadialKernel of(double potentialPerYear, BetaFit kept, TimeStep step) {
    return new RadialKernel(potentialPerYear * (step.isKnown() ? step.years() : 1), kept);
  }

  /** Per cm² of next area. Dividing by the potential area makes it integrate to 1. */
  public double density(double area, double areaNext) {
    double potential = Increment.potentialArea(area, addedRadius);
    return potential > 0 ? kept.density(areaNext / potential) / potential : 0;
  }

  /** The chance that the next area is at most this. */
  public double below(double area, double areaNext) {
    return areaNext <= 0 ? 0 : kept.below(areaNext / Increment.potentialArea(area, addedRadius));
  }
}
