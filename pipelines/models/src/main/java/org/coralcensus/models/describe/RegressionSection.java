package org.coralcensus.models.describe;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.FittedLine;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.vital.GrowthRegression;
import org.coralcensus.demography.vital.GrowthResiduals;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.Survival;
import org.coralcensus.demography.vital.SurvivalRegression;
import org.coralcensus.demography.vital.SurvivalResiduals;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/** The regressions of growth and survival on size, with their checks. */
public record RegressionSection(
    Findings findings, List<ScaledTransition> census, SizeScale scale, SizeLabels labels) {
  /** The usual rule of ten rows for each coefficient (Harrell 2001). */
  private static final int FEW_SURVIVORS = 20;

  /** Below this slope, size explains about 4% of next size or less. */
  private static final double WEAK_SLOPE = 0.2;

  /** Returns the line, if there is one. */
  public Optional<NormalGrowth> describeGrowth() {
    GrowthRegression fit = findings.add(GrowthRegression.of(census));
    findings.ifDefined(
        () -> {
          NormalGrowth growth = fit.growth();
          findings.note(
              "Growth, from {} survivors: the next z is {}, with an sd of {}. Here z is {}.",
              fit.n(),
              growth.mean(),
              growth.sd(),
              labels.nameOf(scale));
          findings.warnIf(fit.n() < FEW_SURVIVORS, "Growth rests on only {} survivors.", fit.n());
          findings.warnIf(
              growth.mean().slope() < WEAK_SLOPE,
              "A colony's size says almost nothing about its next size (slope {}), so a model of sizes explains little here.",
              growth.mean().slope());
          findings.warnIf(
              fit.atBound(),
              "The slope of growth is at its bound of {}: rescaling unequal intervals allows none beyond it. --ignore-intervals gives the plain line.",
              growth.mean().slope());
          GrowthResiduals residuals = GrowthResiduals.of(census, growth);
          drawGrowth(residuals.grown(), fit.fitted().get(), growth);
          new FitChecks(findings, scale, labels).checkGrowth(residuals, Optional.empty());
        });
    return Answer.of(fit::growth).value();
  }

  /** Returns the line, if there is one. */
  public Optional<Survival> describeSurvival() {
    SurvivalRegression fit = findings.add(SurvivalRegression.of(census));
    fit.fitted()
        .ifDefined(
            fitted -> {
              findings.note(
                  "Survival, from {} fates: its logit is {}{}.",
                  fit.n(),
                  fitted.line(),
                  fit.slopeP().value().map(p -> " (slope: " + Words.p(p) + ")").orElse(""));
              findings.warnIf(
                  fit.penalised().isPresent(),
                  "Size separates the dead from the survivors perfectly. Survival is a penalised fit, whose steepness the data do not settle.");
              List<ScaledTransition> followed =
                  ScaledTransition.those(census, ScaledTransition::showsSurvival);
              drawSurvival(followed, fit);
              var survival = new Survival(fitted.line());
              new FitChecks(findings, scale, labels)
                  .checkSurvival(SurvivalResiduals.of(followed, one -> survival.at(one.z())));
            });
    return fit.fitted().value().map(fitted -> new Survival(fitted.line()));
  }

  private double[] sizes(double[] z, DoubleUnaryOperator function) {
    return Charts.map(z, at -> scale.undo(function.applyAsDouble(at)));
  }

  private void drawGrowth(List<ScaledTransition> grown, FittedLine fitted, NormalGrowth growth) {
    double[] z = Charts.across(Sample.column(grown, ScaledTransition::z));
    double[] x = sizes(z, at -> at);
    Line mean = growth.mean();
    double far = ConfidenceInterval.Z;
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
                sizes(z, at -> mean.at(at) - far * growth.sd()),
                sizes(z, at -> mean.at(at) + far * growth.sd())),
            Charts.colonies(
                "",
                Ink.BLUE,
                grown,
                one ->
                    one.steps() == 1
                        ? one.row().sizeNext()
                        : scale.undo(mean.at(one.z()) + growth.residual(one))),
            new Layer.Band(
                "",
                Ink.VERMILION,
                x,
                sizes(z, at -> mean.at(at) - far * fitted.seAt(at)),
                sizes(z, at -> mean.at(at) + far * fitted.seAt(at))),
            new Layer.Line("mean, 95% interval", Ink.VERMILION, false, x, sizes(z, mean::at)),
            new Layer.Diagonal("no change")),
        "Each point is a survivor. Intervals of other lengths are scaled to one step.");
  }

  private void drawSurvival(List<ScaledTransition> followed, SurvivalRegression fit) {
    double[] z = Charts.across(Sample.column(followed, ScaledTransition::z));
    double[] x = sizes(z, at -> at);
    DoubleFunction<double[]> curve = errors -> Charts.map(z, at -> fit.chanceAt(at, errors));
    findings.figure(
        "survival",
        Figure.of(
            "Survival",
            labels.axis(scale),
            FitChecks.SURVIVAL_AXIS,
            new FitChecks(findings, scale, labels).fates(followed),
            new Layer.Band(
                "",
                Ink.VERMILION,
                x,
                curve.apply(-ConfidenceInterval.Z),
                curve.apply(ConfidenceInterval.Z)),
            new Layer.Line("fit, 95% interval", Ink.VERMILION, false, x, curve.apply(0))),
        "Logistic regression of survival on size.");
  }
}
