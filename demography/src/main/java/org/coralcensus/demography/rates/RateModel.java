package org.coralcensus.demography.rates;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Reported.Inline;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.formula.Formula;
import org.coralcensus.demography.formula.Predictor;
import org.coralcensus.demography.formula.Variable;
import org.coralcensus.demography.regression.Coefficients;
import org.coralcensus.demography.regression.GroupEffects;
import org.coralcensus.demography.regression.RegressionFit;

/**
 * What a formula's fit reports.
 *
 * @param leftOut rows that lack a covariate
 * @param parts the predictor of the mean or logit, and then any of ln σ, ε and ln δ
 */
public record RateModel(
    @Inline Formulas formulas,
    int n,
    int leftOut,
    Answer<Map<String, Answer<Double>>> coef,
    Answer<Map<String, Answer<Double>>> se,
    @Inline Map<String, Map<String, Answer<Double>>> furtherCoefficients,
    double logLikelihood,
    int df,
    Optional<Double> sigma,
    Optional<Double> aic,
    Optional<Map<String, RandomSpread>> random,
    @Omitted List<Predictor> parts) {
  private static final List<String> KEYS =
      List.of("coef", "log_sd_coef", "skew_coef", "log_tail_coef");
  private static final List<String> PARTS = List.of("main", "log sd", "skew", "log tail");
  private static final String COLLINEAR = "earlier terms of the formula already explain this one";

  /** How much the levels of a random term differ. */
  public record RandomSpread(
      Map<String, Double> sd, Optional<Answer<Double>> correlation, int levels, boolean singular) {}

  /** A row of the table of coefficients. */
  public record Coefficient(
      @Meaning("The formula that it belongs to") String part,
      @Meaning("Named as in R") String term,
      @Meaning("In z for growth, and in logits for survival") Answer<Double> estimate,
      @Meaning("Its standard error") Answer<Double> se) {}

  /** A row of the table of random effects. */
  public record LevelEffect(
      @Meaning("The random term") String term,
      @Meaning("One of its levels") String level,
      @Meaning("What it adds to the intercept: its conditional mode") double intercept,
      @Meaning("What it adds to the slope on size") double slope) {}

  /** A restricted likelihood gives no AIC. */
  static RateModel of(
      Formulas formulas,
      int n,
      int leftOut,
      List<Predictor> parts,
      RegressionFit fit,
      boolean restricted) {
    Predictor main = parts.get(0);
    var further = new LinkedHashMap<String, Map<String, Answer<Double>>>();
    IntStream.range(1, parts.size())
        .forEach(i -> further.put(KEYS.get(i), byTerm(parts.get(i), Coefficients::values)));
    Answer<Predictor> plain = Answer.known(main);
    if (fit.penalised()) {
      further.put("coef_penalised", byTerm(main, Coefficients::values));
      plain =
          Answer.undefined(
              "the formula separates the dead from the survivors, so the likelihood has no maximum");
    }
    var random = new LinkedHashMap<String, RandomSpread>();
    for (int i = 0; i < main.random().size(); i++) {
      Formula.RandomTerm term = formulas.main().random().get(i);
      GroupEffects effects = main.random().get(i);
      var sd = new LinkedHashMap<>(Map.of("(Intercept)", effects.interceptSd()));
      if (term.hasSlope()) {
        sd.put(Variable.SIZE, effects.slopeSd());
      }
      random.put(
          term.name(),
          new RandomSpread(
              sd,
              term.hasSlope() ? Optional.of(Answer.of(effects::correlation)) : Optional.empty(),
              effects.modes().size(),
              effects.singular()));
    }
    return new RateModel(
        formulas,
        n,
        leftOut,
        plain.map(found -> byTerm(found, Coefficients::values)),
        plain.map(found -> byTerm(found, Coefficients::errors)),
        further,
        fit.logLikelihood(),
        fit.parameters(),
        Optional.of(fit.sigma()).filter(Double::isFinite),
        restricted ? Optional.empty() : Optional.of(fit.aic()),
        random.isEmpty() ? Optional.empty() : Optional.of(random),
        parts);
  }

  private static Map<String, Answer<Double>> byTerm(
      Predictor predictor, Function<Coefficients, double[]> numbers) {
    var named = new LinkedHashMap<String, Answer<Double>>();
    List<String> names = predictor.design().names();
    for (int j = 0; j < names.size(); j++) {
      named.put(
          names.get(j),
          predictor.fixed().dependencies().containsKey(j)
              ? Answer.undefined(COLLINEAR)
              : Answer.known(numbers.apply(predictor.fixed())[j]));
    }
    return named;
  }

  public boolean isPenalised() {
    return !coef.isDefined();
  }

  public List<Coefficient> coefficients() {
    var rows = new ArrayList<Coefficient>();
    for (int i = 0; i < parts.size(); i++) {
      String part = PARTS.get(i);
      Map<String, Answer<Double>> errors = byTerm(parts.get(i), Coefficients::errors);
      byTerm(parts.get(i), Coefficients::values)
          .forEach(
              (term, value) ->
                  rows.add(
                      new Coefficient(
                          part,
                          term,
                          value,
                          se.map(unused -> Objects.requireNonNull(errors.get(term)).get()))));
    }
    return rows;
  }

  public List<String> collinearTerms() {
    return coefficients().stream()
        .filter(row -> !row.estimate().isDefined())
        .map(Coefficient::term)
        .distinct()
        .toList();
  }

  public List<LevelEffect> levelEffects() {
    var rows = new ArrayList<LevelEffect>();
    Predictor main = parts.get(0);
    for (int term = 0; term < main.random().size(); term++) {
      List<String> levels = main.design().groupNames(term);
      for (int i = 0; i < levels.size(); i++) {
        Line mode = main.random().get(term).modes().get(i);
        rows.add(
            new LevelEffect(
                formulas.main().random().get(term).name(),
                levels.get(i),
                mode.intercept(),
                mode.slope()));
      }
    }
    return rows.stream()
        .sorted(Comparator.comparing(LevelEffect::term).thenComparing(LevelEffect::level))
        .toList();
  }
}
