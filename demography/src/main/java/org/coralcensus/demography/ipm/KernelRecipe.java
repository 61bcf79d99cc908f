package org.coralcensus.demography.ipm;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.growth.Increment;
import org.coralcensus.demography.growth.RadialGrowth;
import org.coralcensus.demography.growth.RadialKernel;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.Survival;

/**
 * How to get a kernel from a census. What is given is not fitted.
 *
 * @param radialQuantile if present, growth is radial with this quantile as its potential
 * @param mostAddedRadius in cm per year; faster colonies stay out of radial growth
 */
public record KernelRecipe(
    SizeScale scale,
    TimeStep step,
    Optional<NormalGrowth> growth,
    Optional<Double> radialQuantile,
    double mostAddedRadius,
    Optional<Survival> survival,
    FecundityEvidence fecundity) {

  /** Everything comes from the census, and growth is normal. */
  public static KernelRecipe plain(SizeScale scale, TimeStep step) {
    return new KernelRecipe(
        scale,
        step,
        Optional.empty(),
        Optional.empty(),
        Double.POSITIVE_INFINITY,
        Optional.empty(),
        FecundityEvidence.NONE);
  }

  public Kernel fit(List<ScaledTransition> census) {
    return fit(census, fecundity);
  }

  /** For a resample of the census: the fecundity tables are resampled too. */
  public Kernel refit(List<ScaledTransition> census, SplittableRandom random) {
    return fit(census, fecundity.resampled(random));
  }

  private Kernel fit(List<ScaledTransition> census, FecundityEvidence evidence) {
    return new Kernel(
        scale,
        fitGrowth(census),
        survival.orElseGet(() -> Survival.fit(census)),
        evidence.fit(census));
  }

  private Growth fitGrowth(List<ScaledTransition> census) {
    if (radialQuantile.isEmpty()) {
      return new Growth.Linear(growth.orElseGet(() -> NormalGrowth.fit(census)));
    }
    List<Increment> increments =
        ScaledTransition.those(census, Transition::showsGrowth).stream()
            .map(one -> Increment.of(one.row(), step))
            .filter(one -> one.addedRadius() <= mostAddedRadius)
            .toList();
    double potential = RadialGrowth.potential(increments, radialQuantile.get());
    return new Growth.Radial(
        RadialKernel.of(potential, RadialGrowth.kept(increments, potential), step), scale);
  }
}
