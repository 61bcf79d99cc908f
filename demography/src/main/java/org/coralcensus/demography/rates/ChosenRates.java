package org.coralcensus.demography.rates;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Bootstrap;
import org.coralcensus.demography.estimate.Clusters;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.formula.Covariates;
import org.coralcensus.demography.formula.Formula;
import org.coralcensus.demography.formula.GroupResampling;
import org.coralcensus.demography.ipm.FecundityEvidence;
import org.coralcensus.demography.ipm.Fission;
import org.coralcensus.demography.ipm.Growth;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.ipm.KernelRecipe;
import org.coralcensus.demography.ipm.RateRecipe;
import org.coralcensus.demography.ipm.SizeError;
import org.coralcensus.demography.regression.LinearMixed;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.SurvivalRate;

/** The formulas that suit one census, fitted to it. A rate that has none is empty. */
public record ChosenRates(
    Covariates covariates,
    Optional<Answer<FormulaChoice<FormulaGrowth>>> growth,
    Optional<Answer<FormulaChoice<FormulaSurvival>>> survival,
    Unit unit) {
  private static final Formula PLOTS = Formula.parse("(1|plot)");

  /** The candidates for each rate, and how mixed growth is fitted. */
  public record Candidates(
      List<Formulas> growth, List<Formulas> survival, LinearMixed.Criterion criterion) {
    public List<Formula> all() {
      return Stream.of(growth, survival).flatMap(rate -> Formulas.partsOf(rate).stream()).toList();
    }

    /** The numeric columns are those of {@link Covariates#numericColumns}. */
    public ChosenRates fit(
        List<ScaledTransition> rows, Set<String> numeric, boolean countsPatches, Unit unit) {
      List<Formula> extra = unit == Unit.PLOT && !all().isEmpty() ? List.of(PLOTS) : List.of();
      var covariates =
          new Covariates(Stream.concat(all().stream(), extra.stream()).toList(), numeric, rows);
      List<ScaledTransition> census = covariates.census();
      List<ScaledTransition> fates = countsPatches ? Fission.singlePatches(census) : census;
      var grows =
          Optional.of(growth)
              .filter(some -> !some.isEmpty())
              .map(
                  some ->
                      Answer.of(
                          () ->
                              FormulaChoice.ofGrowth(
                                  some,
                                  criterion,
                                  covariates,
                                  countsPatches ? Fission.forGrowth(census) : census)));
      var survives =
          Optional.of(survival)
              .filter(some -> !some.isEmpty())
              .map(some -> Answer.of(() -> FormulaChoice.ofSurvival(some, covariates, fates)));
      return new ChosenRates(covariates, grows, survives, unit);
    }
  }

  public List<ScaledTransition> census() {
    return covariates.census();
  }

  /** How to resample, if the chosen formulas have random terms. */
  public Optional<GroupResampling> groups() {
    return formulas().stream().allMatch(formula -> formula.random().isEmpty())
        ? Optional.empty()
        : Optional.of(
            GroupResampling.of(
                Stream.concat(
                        formulas().stream(), Stream.of(PLOTS).filter(unused -> unit == Unit.PLOT))
                    .toList(),
                covariates));
  }

  /** Those that won. */
  public List<Formula> formulas() {
    return Stream.of(
            growth.flatMap(Answer::value).map(choice -> choice.best().model()),
            survival.flatMap(Answer::value).map(choice -> choice.best().model()))
        .flatMap(Optional::stream)
        .flatMap(model -> model.formulas().parts().stream())
        .toList();
  }

  /** On log10 size, with plain lines where there is no formula, and recruits from the census. */
  public KernelRecipe recipe(
      boolean countsPatches, Optional<SizeError> error, List<Map<String, String>> settings) {
    return new KernelRecipe(
        SizeScale.LOG10,
        growthOr(RateRecipe.growthLine()),
        survivalOr(RateRecipe.survivalLine()),
        FecundityEvidence.NONE,
        countsPatches,
        error,
        settings);
  }

  public RateRecipe<Growth> growthOr(RateRecipe<Growth> plain) {
    return growth
        .<RateRecipe<Growth>>map(
            choice ->
                rows ->
                    rows.equals(choice.get().best().census())
                        ? choice.get().best()
                        : choice.get().refit().apply(rows))
        .orElse(plain);
  }

  /** Where no colony died, survival is 1 whatever the formula. */
  public RateRecipe<SurvivalRate> survivalOr(RateRecipe<SurvivalRate> plain) {
    return survival
        .<RateRecipe<SurvivalRate>>map(
            answer ->
                rows -> {
                  if (rows.stream().noneMatch(one -> one.outcome() == Outcome.DIED)) {
                    return plain.fit(rows);
                  }
                  return rows.equals(answer.get().best().census())
                      ? answer.get().best()
                      : answer.get().refit().apply(rows);
                })
        .orElse(plain);
  }

  /**
   * Levels could go missing from a small part of a large table, so formulas always draw all of it.
   */
  public Replicates<IpmFit> resample(
      IpmFit fit, KernelRecipe recipe, IpmFit.Solver solver, Bootstrap bootstrap) {
    if (census().isEmpty()) {
      return Replicates.none(fit, "there is no census to resample");
    }
    if (bootstrap.replicates() == 0) {
      return Replicates.none(fit, Bootstrap.OFF);
    }
    List<Clusters<ScaledTransition>> schemes =
        groups()
            .map(GroupResampling::schemes)
            .orElseGet(() -> List.of(unit.gather(census(), ScaledTransition::row)));
    Replicates<IpmFit> replicates =
        fit.resample(
            recipe,
            solver,
            schemes,
            census().get(0).covariates().length > 0
                ? bootstrap.wholeFor(census().size())
                : bootstrap);
    return formulas().isEmpty() && !recipe.countsPatches() ? replicates : replicates.cautiously();
  }
}
