package org.coralcensus.models.ipm;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.formula.Formula;
import org.coralcensus.demography.formula.GroupResampling;
import org.coralcensus.demography.formula.Variable;
import org.coralcensus.demography.ipm.Growth;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.rates.ChosenRates;
import org.coralcensus.demography.rates.FitCautions;
import org.coralcensus.demography.rates.FormulaChoice;
import org.coralcensus.demography.rates.FormulaGrowth;
import org.coralcensus.demography.rates.FormulaSurvival;
import org.coralcensus.demography.rates.LambdaAt;
import org.coralcensus.demography.rates.RateModel;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.describe.FitChecks;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/** The fits of formulas: their coefficients, what is doubtful in them, and the λ of each view. */
record FormulaSection(Findings findings, ChosenRates rates, SizeScale scale, SizeLabels labels) {
  private static final int MOST_LEVELS_DRAWN = 30;

  /** Within this much AIC, the data do not favour one candidate (Burnham and Anderson 2002). */
  private static final double CLOSE_AIC = 2;

  void describeFits() {
    var checks = new FitChecks(findings, scale, labels);
    rates
        .growth()
        .ifPresent(
            choice -> {
              findings.put("growth_model", choice.map(found -> found.best().model()));
              choice.ifDefined(
                  found -> {
                    FormulaGrowth growth = found.best();
                    findings.put("growth_n", growth.model().n());
                    describe("growth", growth.model(), found.candidates());
                    findings.ifDefined(() -> drawGrowth(growth));
                    findings.ifDefined(
                        () ->
                            checks.checkGrowth(
                                growth.residuals(), Optional.of(growth.model().formulas())));
                  });
            });
    rates
        .survival()
        .ifPresent(
            choice -> {
              findings.put("survival_model", choice.map(found -> found.best().model()));
              choice.ifDefined(
                  found -> {
                    FormulaSurvival survival = found.best();
                    findings.put("survival_n", survival.model().n());
                    describe("survival", survival.model(), found.candidates());
                    findings.ifDefined(() -> drawSurvival(survival));
                    checks.checkSurvival(survival.residuals());
                  });
            });
  }

  private void describe(String rate, RateModel model, List<FormulaChoice.Candidate> candidates) {
    findings.note(
        "The model of {} is {}, fitted to {} rows. Its size is z, {}.",
        rate,
        model.formulas().text(),
        model.n(),
        labels.nameOf(scale));
    model
        .sigma()
        .ifPresent(
            sigma ->
                findings.note(
                    "Colonies of one size and kind scatter about the mean of growth with an sd of {} in z.",
                    sigma));
    model
        .formulas()
        .shape()
        .ifPresent(
            unused ->
                findings.note(
                    "Growth is sinh–arcsinh. A negative skew means a long tail of shrinkage, and a negative log tail means more extreme changes than a normal has."));
    model
        .random()
        .orElse(Map.of())
        .forEach(
            (name, spread) ->
                findings.note(
                    "In {}, the {} levels of {} vary with an sd of {}{}.",
                    rate,
                    spread.levels(),
                    name,
                    spread.sd().entrySet().stream()
                        .map(
                            sd ->
                                Words.number(sd.getValue())
                                    + (sd.getKey().equals(Variable.SIZE)
                                        ? " in their slopes"
                                        : " in their intercepts"))
                        .collect(Collectors.joining(" and ")),
                    spread
                        .correlation()
                        .flatMap(Answer::value)
                        .map(r -> " (correlation " + Words.number(r) + ")")
                        .orElse("")));
    FitCautions.of(rate, model).forEach(findings::warn);
    findings.table(
        rate + "-coefficients",
        "Coefficients of " + rate,
        RateModel.Coefficient.class,
        model.coefficients());
    if (model.random().isPresent()) {
      findings.table(
          rate + "-random-effects", "", RateModel.LevelEffect.class, model.levelEffects());
    }
    if (!candidates.isEmpty()) {
      describeCandidates(rate, candidates);
    }
  }

  private void describeCandidates(String rate, List<FormulaChoice.Candidate> candidates) {
    findings.put(rate + "_candidates", candidates);
    findings.table(
        rate + "-candidates",
        "Candidates for " + rate,
        FormulaChoice.ComparedFormula.class,
        candidates.stream().map(FormulaChoice.Candidate::row).toList());
    long close =
        candidates.stream()
            .filter(one -> one.deltaAic().value().filter(gap -> gap < CLOSE_AIC).isPresent())
            .count();
    findings.note(
        "That formula has the lowest AIC of {} candidates.{} The intervals take the choice as made.",
        candidates.size(),
        close > 1
            ? " The data support "
                + Words.count(close - 1, "other", "others")
                + " about as well, within 2 of its AIC."
            : "");
    candidates.forEach(
        one ->
            findings.warnIf(
                !one.aic().isDefined(),
                "The candidate {} for {} could not be fitted, because {}.",
                one.formulas().text(),
                rate,
                one.aic().reason()));
  }

  private void drawGrowth(FormulaGrowth growth) {
    double[] z = Charts.across(Sample.column(growth.fitted(), ScaledTransition::z));
    Growth typical = growth.typical();
    DoubleFunction<double[]> quantile =
        score -> Charts.map(z, at -> scale.undo(typical.distributionAt(at).atScore(score)));
    double[] x = Charts.map(z, scale::undo);
    findings.figure(
        "growth",
        Figure.of(
            "Growth",
            labels.axis(scale),
            labels.nextAxis(scale),
            new Layer.Band(
                "95% of colonies",
                Ink.GREY,
                x,
                quantile.apply(-ConfidenceInterval.Z),
                quantile.apply(ConfidenceInterval.Z)),
            Charts.colonies("", Ink.BLUE, growth.fitted(), one -> one.row().sizeNext()),
            new Layer.Line("median", Ink.VERMILION, false, x, quantile.apply(0)),
            new Layer.Diagonal("no change")),
        "Each point is a survivor. The line and the band are for the average of the covariates, in a typical group.");
  }

  private void drawSurvival(FormulaSurvival survival) {
    double[] z = Charts.across(Sample.column(survival.fitted(), ScaledTransition::z));
    double[] x = Charts.map(z, scale::undo);
    var layers =
        new ArrayList<Layer>(
            List.of(new FitChecks(findings, scale, labels).fates(survival.fitted())));
    survival.model().formulas().main().random().stream()
        .filter(term -> term.columns().size() == 1)
        .map(Formula.RandomTerm::name)
        .filter(name -> rates.covariates().levelsOf(name).size() <= MOST_LEVELS_DRAWN)
        .findFirst()
        .ifPresent(
            name -> {
              for (String level : rates.covariates().levelsOf(name)) {
                layers.add(
                    new Layer.Line(
                        layers.size() == 1 ? "each " + name : "",
                        Ink.GREY,
                        false,
                        x,
                        Charts.map(z, survival.at(Map.of(name, level))::at)));
              }
            });
    layers.add(
        new Layer.Line("typical", Ink.VERMILION, false, x, Charts.map(z, survival.typical()::at)));
    survival
        .averaged()
        .ifPresent(
            mean ->
                layers.add(
                    new Layer.Line("averaged", Ink.BLACK, true, x, Charts.map(z, mean::at))));
    findings.figure(
        "survival",
        new Figure("Survival", labels.axis(scale), FitChecks.SURVIVAL_AXIS, layers),
        "Survival against size, at the average of the covariates.");
  }

  void describeLambdas(
      List<Map<String, String>> settings,
      Replicates<IpmFit> replicates,
      UnaryOperator<Estimate> caution) {
    if (replicates.original().lambdas().averaged().isPresent()) {
      Estimate averaged =
          caution.apply(replicates.positive(fit -> fit.lambdas().averaged().orElse(fit.lambda())));
      findings.headline("lambda_averaged", "λ averaged over the groups", averaged, Words::rate);
      findings.say(
          "That λ is for a typical {}: one that is neither better nor worse than the middle. Averaged over good and bad ones, as if colonies were scattered among them afresh at each step, λ is {}. Quote the first for a typical place and time, and the second for the population as a whole, or to compare with a model that pools them.",
          rates.formulas().stream()
              .flatMap(formula -> formula.random().stream())
              .map(Formula.RandomTerm::name)
              .distinct()
              .collect(Collectors.joining(" and ")),
          Words.estimate(averaged, Words::rate, ""));
      findings.note(
          "The typical and the averaged λ differ mainly because survival has a ceiling: where it is high, bad groups lose more than good ones gain. Neither is a stochastic λ, which also depends on runs of bad years.");
    }
    if (rates.formulas().stream()
        .flatMap(formula -> formula.terms().stream())
        .flatMap(List::stream)
        .anyMatch(variable -> !variable.column().equals(Variable.SIZE))) {
      findings.note(
          "For λ, each covariate stands at its mean over the colonies of known fate, and the levels of a factor count by their shares.");
    }
    if (!settings.isEmpty()) {
      describeSettings(
          LambdaAt.allOf(settings, rates.formulas(), replicates).stream()
              .map(one -> new LambdaAt(one.at(), caution.apply(one.lambda())))
              .toList());
    }
  }

  private void describeSettings(List<LambdaAt> all) {
    findings.put("lambda_at", all);
    List<LambdaAt.SettingLambda> rows = all.stream().map(LambdaAt::row).toList();
    findings.table(
        "lambda-at", "λ at chosen values, with 95% intervals", LambdaAt.SettingLambda.class, rows);
    rows.forEach(
        row ->
            findings.warnIf(
                !row.lambda().value().isDefined(),
                "λ at {} is undefined, because {}.",
                row.at(),
                row.lambda().value().reason()));
    Set<String> columns = all.get(0).at().keySet();
    for (String column : columns) {
      findings.warnIf(
          rates.formulas().stream().noneMatch(formula -> formula.responds(column, columns)),
          "The chosen formulas do not respond to {} as it is set, so it leaves λ unchanged.",
          column);
      DoubleSummaryStatistics seen = rates.covariates().rangeOf(column);
      all.stream()
          .map(one -> one.at().getOrDefault(column, ""))
          .filter(value -> seen.getCount() > 0)
          .forEach(
              value ->
                  findings.warnIf(
                      Double.parseDouble(value) < seen.getMin()
                          || Double.parseDouble(value) > seen.getMax(),
                      "{} = {} lies outside the data, which run from {} to {}. λ there is an extrapolation.",
                      column,
                      value,
                      seen.getMin(),
                      seen.getMax()));
    }
    if (all.size() <= MOST_LEVELS_DRAWN) {
      Axis values =
          Axis.categories(
              String.join(", ", columns),
              all.stream().map(one -> String.join(", ", one.at().values())).toList());
      findings.figure(
          "lambda-at",
          Charts.estimates(
                  "λ at chosen values",
                  values,
                  "λ per step",
                  all.stream().map(LambdaAt::lambda).toList())
              .with(new Layer.Level("no change", Ink.GREY, 1)),
          "Growth and survival follow the values. Recruitment is that of the whole group throughout.");
    }
  }

  void describeResampling(GroupResampling groups, Replicates<IpmFit> replicates) {
    findings.note(
        "Intervals come from {} resamples: of colonies{}. An interval at a named level of a random term draws colonies only.",
        replicates.count(),
        groups.names().stream()
            .map(name -> ", and of whole levels of " + name)
            .collect(Collectors.joining()));
    findings.warnIf(
        !groups.held().isEmpty(),
        "There are under three levels of {}, too few to resample. The intervals hold for these levels only, and not for others like them.",
        String.join(" and ", groups.held()));
  }
}
