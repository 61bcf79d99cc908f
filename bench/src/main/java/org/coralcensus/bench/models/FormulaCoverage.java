package org.coralcensus.bench.models;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Bootstrap;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.formula.Formula;
import org.coralcensus.demography.ipm.Eviction;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.ipm.KernelRecipe;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.ipm.SizeError;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.rates.ChosenRates;
import org.coralcensus.demography.rates.Formulas;
import org.coralcensus.demography.rates.LambdaAt;
import org.coralcensus.demography.regression.LinearMixed;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;

/**
 * How often the 95% intervals of the richer kernels hold the truth, which is the same model fitted
 * to a very large census. The argument is the number of censuses.
 */
public final class FormulaCoverage {
  private static final int REPLICATES = 150;
  private static final IpmFit.Solver SOLVER =
      new IpmFit.Solver(new Mesh(-0.5, 3.5, 30), Eviction.TAILS, Scenario.AS_OBSERVED);

  private FormulaCoverage() {}

  public static void main(String[] args) {
    int censuses = args.length > 0 ? Integer.parseInt(args[0]) : 300;
    var mixed = new SimulatedPlots(6, 1, 20, 1, false, 0, false);
    measure("size + (1|plot)", mixed, censuses);
    measure("size + (1|plot)", mixed.sized(15, 1, 30), censuses);
    measure("size + (1|plot) + (1|period)", mixed.sized(8, 4, 15), censuses);
    measure("size + depth", new SimulatedPlots(1, 1, 30, 0, false, 0, false), censuses);
    measure("size + depth", new SimulatedPlots(1, 1, 120, 0, false, 0, false), censuses);
    measure("size", new SimulatedPlots(1, 1, 200, 0, true, 0, false), censuses);
    measure("", new SimulatedPlots(1, 1, 200, 0, false, 0.08, false), censuses);
    measure("", new SimulatedPlots(1, 1, 200, 0, false, 0, true), censuses);
  }

  private static void measure(String formula, SimulatedPlots reef, int censuses) {
    SimulatedPlots large = reef.years() > 1 ? reef.sized(400, 400, 1) : reef.sized(4000, 1, 40);
    Map<String, Estimate> truth = fit(formula, large, 0, new SplittableRandom(0));
    List<Answer<Map<String, Estimate>>> fits =
        new RandomTrials(1, Runtime.getRuntime().availableProcessors())
            .run(censuses, random -> Answer.of(() -> fit(formula, reef, REPLICATES, random)));
    System.out.println(formula + " " + reef);
    truth.forEach(
        (name, value) -> {
          List<ConfidenceInterval> intervals =
              fits.stream()
                  .flatMap(
                      fit ->
                          fit
                              .map(
                                  found -> Objects.requireNonNull(found.get(name)).interval().get())
                              .value()
                              .stream())
                  .toList();
          long held =
              intervals.stream().filter(interval -> interval.contains(value.value().get())).count();
          System.out.printf(
              Locale.ROOT,
              "  %-12s %5.1f%% of %d%n",
              name,
              100.0 * held / intervals.size(),
              intervals.size());
        });
  }

  static Map<String, Estimate> fit(
      String formula, SimulatedPlots reef, int replicates, SplittableRandom random) {
    return fit(
        formula,
        reef,
        ScaledTransition.allOf(reef.census(random), SizeScale.LOG10, TimeStep.UNKNOWN),
        new Bootstrap(replicates, new RandomTrials(random.nextLong(), 1)));
  }

  static Map<String, Estimate> fit(
      String formula, SimulatedPlots reef, List<ScaledTransition> census, Bootstrap bootstrap) {
    List<Formula> given = formula.isEmpty() ? List.of() : List.of(Formula.parse(formula));
    List<Formulas> plain = given.stream().map(Formulas::of).toList();
    ChosenRates rates =
        new ChosenRates.Candidates(
                reef.skewed()
                    ? Formulas.ofGrowth(given, given, List.of(Formula.parse("1")))
                    : plain,
                plain,
                LinearMixed.Criterion.REML)
            .fit(census, Set.of("depth"), reef.splits(), Unit.COLONY);
    List<Map<String, String>> settings =
        formula.contains("depth") ? List.of(Map.of("depth", "14")) : List.of();
    KernelRecipe recipe =
        rates.recipe(
            reef.splits(),
            Optional.of(new SizeError(reef.error(), List.of())).filter(error -> error.sd() > 0),
            settings);
    Replicates<IpmFit> replicates =
        rates.resample(SOLVER.quick(recipe.fit(rates.census())), recipe, SOLVER, bootstrap);
    var found = new LinkedHashMap<>(Map.of("lambda", replicates.positive(IpmFit::lambda)));
    rates
        .groups()
        .ifPresent(
            unused ->
                found.put(
                    "averaged",
                    replicates.positive(fit -> fit.lambdas().averaged().orElseThrow())));
    LambdaAt.allOf(settings, given, replicates)
        .forEach(one -> found.put("at a depth", one.lambda()));
    return found;
  }
}
