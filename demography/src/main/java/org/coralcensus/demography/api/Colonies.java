package org.coralcensus.demography.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.Measurement;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Period;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.TransitionDetails;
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

  /** Where each row stood in the arrays, and how long those were. */
  private final int[] places;

  private final int length;

  private Colonies(List<Transition> rows, int[] places, int length) {
    this.rows = rows;
    this.places = places;
    this.length = length;
  }

  /** A next size of NaN or 0 is a death, and a first size of NaN or 0 a recruit. */
  public static Colonies of(double[] sizes, double[] nextSizes) {
    if (sizes.length != nextSizes.length
        || DoubleStream.concat(Arrays.stream(sizes), Arrays.stream(nextSizes))
            .anyMatch(size -> size < 0 || Double.isInfinite(size))) {
      throw new IllegalArgumentException(
          "Give equally many sizes and next sizes, none negative or infinite.");
    }
    int[] places =
        IntStream.range(0, sizes.length).filter(i -> sizes[i] > 0 || nextSizes[i] > 0).toArray();
    return new Colonies(
        Arrays.stream(places)
            .mapToObj(
                i ->
                    Transition.of(
                        "",
                        sizes[i],
                        nextSizes[i],
                        sizes[i] > 0
                            ? nextSizes[i] > 0 ? Outcome.SURVIVED : Outcome.DIED
                            : Outcome.RECRUIT))
            .toList(),
        places,
        sizes.length);
  }

  /**
   * Adds a column for formulas, with a value for each size. The names site, plot, colony and period
   * have their roles. An empty text is missing.
   */
  public Colonies withColumn(String name, String[] values) {
    return changed(
        values.length,
        (row, i) -> {
          String value = Objects.toString(values[i], "").strip();
          var covariates = new HashMap<>(row.details().covariates());
          covariates.put(name, value);
          Function<String, String> role = key -> covariates.getOrDefault(key, "");
          return new Transition(
              "",
              role.apply("site"),
              role.apply("plot"),
              role.apply("colony"),
              role.apply("period"),
              null,
              Double.NaN,
              row.size(),
              row.sizeNext(),
              row.outcome(),
              true,
              Double.NaN,
              new TransitionDetails(
                  covariates, row.details().start(), row.details().end(), false, false));
        });
  }

  /** The same for numbers, where NaN is missing. */
  public Colonies withColumn(String name, double[] values) {
    return withColumn(
        name,
        Arrays.stream(values)
            .mapToObj(
                value ->
                    Double.isFinite(value)
                        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                        : "")
            .toArray(String[]::new));
  }

  /**
   * For fission: each colony starts as one patch, and ends as pieces of these sizes, or none if it
   * died.
   */
  public Colonies withPieces(double[][] pieces) {
    return changed(
        pieces.length,
        (row, i) ->
            row.with(
                new TransitionDetails(
                    row.details().covariates(),
                    new Measurement(
                        row.size() > 0 ? List.of(row.size()) : List.of(), List.of(), false),
                    new Measurement(Arrays.stream(pieces[i]).boxed().toList(), List.of(), false),
                    false,
                    false)));
  }

  /**
   * An integral projection model that takes formulas and the other options of {@code model ipm}.
   */
  public IntegralProjection ipm() {
    return new IntegralProjection(rows, Map.of(), Map.of());
  }

  private Colonies changed(int given, BiFunction<Transition, Integer, Transition> change) {
    if (given != length) {
      throw new IllegalArgumentException("Give one value for each of the " + length + " sizes.");
    }
    return new Colonies(
        IntStream.range(0, places.length)
            .mapToObj(i -> change.apply(rows.get(i), places[i]))
            .toList(),
        places,
        length);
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
    Kernel kernel = KernelRecipe.plain(SizeScale.LOG10).fit(census).main();
    return new ProjectionMatrix(
        kernel.on(Mesh.covering(census, SizeScale.LOG10, meshCells), Eviction.TAILS));
  }
}
