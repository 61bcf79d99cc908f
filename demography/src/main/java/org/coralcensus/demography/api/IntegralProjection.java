package org.coralcensus.demography.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.formula.Covariates;
import org.coralcensus.demography.formula.Formula;
import org.coralcensus.demography.ipm.Eviction;
import org.coralcensus.demography.ipm.Fission;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.ipm.KernelRecipe;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.ipm.SizeError;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.rates.ChosenRates;
import org.coralcensus.demography.rates.Formulas;
import org.coralcensus.demography.regression.LinearMixed;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;

/**
 * An integral projection model of some {@link Colonies}, with the options of {@code model ipm}
 * under the same names. Each option returns a new model. Sizes are on the log10 scale, and recruits
 * are in proportion to size. A mistake throws {@link IllegalArgumentException}.
 */
public final class IntegralProjection {
  private static final int CELLS = 100;

  private final List<Transition> rows;
  private final Map<String, List<Formula>> formulas;
  private final Map<String, Double> numbers;

  IntegralProjection(
      List<Transition> rows, Map<String, List<Formula>> formulas, Map<String, Double> numbers) {
    this.rows = rows;
    this.formulas = formulas;
    this.numbers = numbers;
  }

  /** Several formulas are candidates, of which the lowest AIC wins. */
  public IntegralProjection growthFormula(String... candidates) {
    return with("growth", candidates);
  }

  public IntegralProjection survivalFormula(String... candidates) {
    return with("survival", candidates);
  }

  public IntegralProjection growthSdFormula(String formula) {
    return with("sd", formula);
  }

  /** Makes growth sinh–arcsinh. The formula "1" gives all colonies the same shape. */
  public IntegralProjection growthShapeFormula(String formula) {
    return with("shape", formula);
  }

  /** Fits random effects of growth by ML in place of REML. */
  public IntegralProjection maximumLikelihood() {
    return with("ml", 1);
  }

  /** The ends of the mesh, in log10 size. */
  public IntegralProjection range(double low, double high) {
    require(low < high && Double.isFinite(high - low), "The range must rise.");
    return with("low", low).with("high", high);
  }

  /** Counts patches, from the pieces given to {@link Colonies#withPieces}. */
  public IntegralProjection fission() {
    return with("fission", 1);
  }

  /** Corrects plain lines for a measurement error with this sd in log10 size. */
  public IntegralProjection sizeError(double sd) {
    require(sd >= 0, "The error cannot be negative.");
    return with("error", sd);
  }

  public FittedProjection fit() {
    boolean splits = numbers.containsKey("fission");
    Optional<SizeError> error =
        Optional.ofNullable(numbers.get("error")).map(sd -> new SizeError(sd, List.of()));
    require(
        error.isEmpty() || (formulas.isEmpty() && !splits),
        "Error in size is corrected for plain lines only.");
    require(!splits || rows.stream().anyMatch(Fission::hasPatches), "Fission needs withPieces.");
    var candidates =
        new ChosenRates.Candidates(
            Formulas.ofGrowth(given("growth"), given("sd"), given("shape")),
            given("survival").stream().map(Formulas::of).toList(),
            numbers.containsKey("ml") ? LinearMixed.Criterion.ML : LinearMixed.Criterion.REML);
    ChosenRates rates =
        candidates.fit(
            ScaledTransition.allOf(rows, SizeScale.LOG10, TimeStep.UNKNOWN),
            Covariates.numericColumns(candidates.all(), rows),
            splits,
            Unit.COLONY);
    KernelRecipe recipe = rates.recipe(splits, error, List.of());
    Mesh seen = recipe.meshFor(rates.census(), CELLS);
    var mesh =
        new Mesh(
            numbers.getOrDefault("low", seen.lower()),
            numbers.getOrDefault("high", seen.upper()),
            CELLS);
    return new FittedProjection(
        rates, recipe, new IpmFit.Solver(mesh, Eviction.TAILS, Scenario.AS_OBSERVED));
  }

  private List<Formula> given(String rate) {
    return formulas.getOrDefault(rate, List.of());
  }

  private IntegralProjection with(String rate, String... texts) {
    var all = new HashMap<>(formulas);
    all.put(rate, Arrays.stream(texts).map(Formula::parse).toList());
    return new IntegralProjection(rows, all, numbers);
  }

  private IntegralProjection with(String option, double value) {
    var all = new HashMap<>(numbers);
    all.put(option, value);
    return new IntegralProjection(rows, formulas, all);
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}
