package org.coralcensus.demography.growth;

import java.util.function.DoubleUnaryOperator;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.fit.BetaFit;
import org.coralcensus.demography.vital.Normal;

/**
 * The next area is the potential area times a beta-distributed share.
 *
 * @param addedRadius potential growth in cm per step
 * @param addedRadiusSd its uncertainty, which Madin et al. take as normal with the bootstrap's sd
 */
public record RadialKernel(double addedRadius, BetaFit kept, double addedRadiusSd) {
  /** The spacing, in sds, of the added radii that are averaged. */
  private static final double STEP = 0.75;

  public RadialKernel(double addedRadius, BetaFit kept) {
    this(addedRadius, kept, 0);
  }

  public RadialKernel withUncertainty(double sd) {
    return new RadialKernel(addedRadius, kept, sd);
  }

  public static RadialKernel of(double potentialPerYear, BetaFit kept, TimeStep step) {
    return new RadialKernel(potentialPerYear * (step.isKnown() ? step.years() : 1), kept);
  }

  /** Per cm² of next area. Dividing by the potential area makes it integrate to 1. */
  public double density(double area, double areaNext) {
    DoubleUnaryOperator ofShare = kept.density();
    return new Normal(addedRadius, addedRadiusSd)
        .meanOf(
            added -> {
              double potential = Increment.potentialArea(area, added);
              return potential > 0 ? ofShare.applyAsDouble(areaNext / potential) / potential : 0;
            },
            STEP);
  }

  /** The chance that the next area is at most this. */
  public double below(double area, double areaNext) {
    return areaNext <= 0
        ? 0
        : new Normal(addedRadius, addedRadiusSd)
            .meanOf(added -> kept.below(areaNext / Increment.potentialArea(area, added)), STEP);
  }
}
