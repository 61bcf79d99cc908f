package org.coralcensus.demography.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Period;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.classes.CensusCalendar;
import org.coralcensus.demography.classes.CountedModel;
import org.coralcensus.demography.classes.Openness;
import org.coralcensus.demography.classes.Parentage;
import org.coralcensus.demography.classes.SizeClasses;
import org.coralcensus.demography.growth.Increment;
import org.coralcensus.demography.growth.RadialGrowth;
import org.coralcensus.demography.ipm.Eviction;
import org.coralcensus.demography.ipm.Kernel;
import org.coralcensus.demography.ipm.KernelRecipe;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;

/** Colonies measured at the start and end of one time step, and the models that they give. */
public final class Colonies {
  private final List<Transition> rows;

  private Colonies(List<Transition> rows) {
    this.rows = rows;
  }

  /** A next size of NaN or 0 is a death, and a first size of NaN or 0 a recruit. */
  public static Colonies of(double[] sizes, double[] nextSizes) {
    if (sizes.length != nextSizes.length
        || DoubleStream.concat(Arrays.stream(sizes), Arrays.stream(nextSizes))
            .anyMatch(size -> size < 0 || Double.isInfinite(size))) {
      throw new IllegalArgumentException(
          "Give equally many sizes and next sizes, none negative or infinite.");
    }
    return new Colonies(
        IntStream.range(0, sizes.length)
            .filter(i -> sizes[i] > 0 || nextSizes[i] > 0)
            .mapToObj(
                i ->
                    Transition.of(
                        "",
                        sizes[i],
                        nextSizes[i],
                        sizes[i] > 0
                            ? nextSizes[i] > 0 ? Outcome.SURVIVED : Outcome.DIED
                            : Outcome.RECRUIT))
            .toList());
  }

  /**
   * Madin et al.'s potential growth: a quantile, such as 0.975, of the radius added to the areas.
   */
  public double potentialRadialGrowth(double quantile) {
    if (!(quantile > 0 && quantile < 1)) {
      throw new IllegalArgumentException("The quantile must lie between 0 and 1.");
    }
    return RadialGrowth.potential(Increment.allOf(rows, TimeStep.UNKNOWN), quantile);
  }

  /** Counted moves between rising breaks, with the recruits credited to all but the first class. */
  public ProjectionMatrix countedMatrix(double... breaks) {
    if (breaks.length < 2
        || !(breaks[0] >= 0)
        || !IntStream.range(1, breaks.length).allMatch(i -> breaks[i] > breaks[i - 1])) {
      throw new IllegalArgumentException("Give two or more rising breaks, from 0 up.");
    }
    var classes = new SizeClasses(breaks.clone());
    var model =
        new CountedModel(
            CensusCalendar.pooled(Period.allOf(rows), TimeStep.UNKNOWN),
            classes,
            Parentage.standard(classes.count()),
            Scenario.AS_OBSERVED);
    return new ProjectionMatrix(model.fit().seasons(Openness.CLOSED).annual());
  }

  /** An integral projection model on log10 size, with recruits in proportion to size. */
  public ProjectionMatrix integralProjection(int meshCells) {
    if (meshCells < 2) {
      throw new IllegalArgumentException("The mesh needs at least two cells.");
    }
    List<ScaledTransition> census = ScaledTransition.allOf(rows, SizeScale.LOG10, TimeStep.UNKNOWN);
    Kernel kernel = KernelRecipe.plain(SizeScale.LOG10, TimeStep.UNKNOWN).fit(census);
    return new ProjectionMatrix(
        kernel.on(Mesh.covering(census, SizeScale.LOG10, meshCells), Eviction.TAILS));
  }
}
