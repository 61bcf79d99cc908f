package org.coralcensus.demography.ipm;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.growth.Increment;
import org.coralcensus.demography.growth.RadialGrowth;
import org.coralcensus.demography.growth.RadialKernel;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.Survival;
import org.coralcensus.demography.vital.SurvivalRate;

/** How to get growth or survival from a census, or from a resample of it. */
public interface RateRecipe<T> {
  FittedRate<T> fit(List<ScaledTransition> census);

  /** The same, but for one census whose rate may be known already. */
  default RateRecipe<T> knowing(List<ScaledTransition> census, Optional<T> rate) {
    return rows -> rate.isPresent() && rows.equals(census) ? rate::get : fit(rows);
  }

  static <T> RateRecipe<T> bySizeAlone(Function<List<ScaledTransition>, T> fit) {
    return census -> {
      T rate = fit.apply(census);
      return () -> rate;
    };
  }

  static RateRecipe<Growth> growthLine() {
    return bySizeAlone(census -> new Growth.Linear(NormalGrowth.fit(census)));
  }

  static RateRecipe<SurvivalRate> survivalLine() {
    return bySizeAlone(Survival::fit);
  }

  /**
   * Potential growth is the quantile of added radius, among colonies that add at most so many cm a
   * year.
   */
  static RateRecipe<Growth> radialGrowth(
      double quantile, double mostAddedRadius, SizeScale scale, TimeStep step) {
    return bySizeAlone(
        census -> {
          List<Increment> increments =
              ScaledTransition.those(census, ScaledTransition::showsGrowth).stream()
                  .map(one -> Increment.of(one.row(), step))
                  .filter(one -> one.addedRadius() <= mostAddedRadius)
                  .toList();
          double potential = RadialGrowth.potential(increments, quantile);
          return new Growth.Radial(
              RadialKernel.of(potential, RadialGrowth.kept(increments, potential), step), scale);
        });
  }
}
