package org.coralcensus.demography.rates;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Reported.Inline;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.formula.Covariates;
import org.coralcensus.demography.regression.LinearMixed;
import org.coralcensus.demography.vital.ScaledTransition;

/**
 * The best of some formulas for one rate. All are fitted by maximum likelihood to the rows that
 * have every covariate of any, and the lowest AIC wins (Burnham and Anderson 2002).
 *
 * @param candidates in the order given; empty if there was only one
 * @param refit fits the winner to a resample
 */
public record FormulaChoice<F>(
    F best, List<Candidate> candidates, Function<List<ScaledTransition>, F> refit) {
  /** One that could not be fitted has no AIC, and says why. */
  public record Candidate(
      @Inline Formulas formulas, Answer<Integer> df, Answer<Double> aic, Answer<Double> deltaAic) {
    public ComparedFormula row() {
      return new ComparedFormula(formulas.text(), df, aic, deltaAic);
    }
  }

  /** A row of the table of candidates. */
  public record ComparedFormula(
      @Meaning("The candidate") String formula,
      @Meaning("Parameters, variances included") Answer<Integer> df,
      @Meaning("Akaike's criterion; lower is better") Answer<Double> aic,
      @Meaning("How far it lies above the best") Answer<Double> deltaAic) {}

  public static FormulaChoice<FormulaGrowth> ofGrowth(
      List<Formulas> all,
      LinearMixed.Criterion criterion,
      Covariates covariates,
      List<ScaledTransition> census) {
    Predicate<ScaledTransition> complete = covariates.completeFor(Formulas.partsOf(all));
    return choose(
        all,
        census,
        formulas ->
            FormulaGrowth.fit(formulas, LinearMixed.Criterion.ML, covariates, complete, census)
                .model(),
        (formulas, rows) -> FormulaGrowth.fit(formulas, criterion, covariates, complete, rows));
  }

  public static FormulaChoice<FormulaSurvival> ofSurvival(
      List<Formulas> all, Covariates covariates, List<ScaledTransition> census) {
    Predicate<ScaledTransition> complete = covariates.completeFor(Formulas.partsOf(all));
    return choose(
        all,
        census,
        formulas -> FormulaSurvival.fit(formulas, covariates, complete, census).model(),
        (formulas, rows) -> FormulaSurvival.fit(formulas, covariates, complete, rows));
  }

  private static <F> FormulaChoice<F> choose(
      List<Formulas> all,
      List<ScaledTransition> census,
      Function<Formulas, RateModel> compared,
      BiFunction<Formulas, List<ScaledTransition>, F> fit) {
    var candidates = new ArrayList<Candidate>();
    Formulas best = all.get(0);
    if (all.size() > 1) {
      List<Answer<RateModel>> models =
          all.stream().map(formulas -> Answer.of(() -> compared.apply(formulas))).toList();
      RateModel lowest =
          models.stream()
              .flatMap(model -> model.value().stream())
              .min(Comparator.comparingDouble(model -> model.aic().orElseThrow()))
              .orElseGet(models.get(0)::get);
      best = lowest.formulas();
      for (int i = 0; i < all.size(); i++) {
        Answer<Double> aic = models.get(i).map(model -> model.aic().orElseThrow());
        candidates.add(
            new Candidate(
                all.get(i),
                models.get(i).map(RateModel::df),
                aic,
                aic.map(own -> own - lowest.aic().orElseThrow())));
      }
    }
    Formulas winner = best;
    return new FormulaChoice<>(
        fit.apply(winner, census), candidates, rows -> fit.apply(winner, rows));
  }
}
