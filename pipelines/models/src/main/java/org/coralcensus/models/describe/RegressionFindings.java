package org.coralcensus.models.describe;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.classes.SizeClasses;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.Autoregression;
import org.coralcensus.demography.fit.FittedLine;
import org.coralcensus.demography.fit.LeastSquares;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.fit.Logistic;
import org.coralcensus.demography.fit.SlopeTest;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.Survival;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/** The regressions of growth and survival on size, with their checks. */
public record RegressionFindings(
    Findings findings, List<ScaledTransition> census, SizeScale scale, SizeLabels measure) {
  private static final int MOST_BINS = 10;

  public void describeGrowth() {
    List<ScaledTransition> grown = ScaledTransition.those(census, Transition::showsGrowth);
    Answer<Autoregression> fit = Answer.of(() -> NormalGrowth.regress(census));
    findings
        .summary()
        .put("growth_n", grown.size())
        .put("growth_coef", fit.map(found -> found.line().coefficients()))
        .put("growth_sigma", fit.map(Autoregression::sigma))
        .put("growth_se", fit.map(Autoregression::sigma).map(unused -> errors(fit.get().fitted())));
    findings.ifDefined(
        () -> {
          var growth = new NormalGrowth(fit.get().line(), fit.get().sigma());
          findings.note(
              "Growth, from "
                  + grown.size()
                  + " survivors: the next z is "
                  + Words.line(growth.mean(), "z")
                  + ", with an sd of "
                  + Words.number(growth.sd())
                  + ". Here z is "
                  + scaleName()
                  + ".");
          findings.warnIf(
              grown.size() < 20, "Growth rests on only " + grown.size() + " survivors.");
          findings.warnIf(
              growth.mean().slope() < 0.2,
              "A colony's size says almost nothing about its next size (slope "
                  + Words.number(growth.mean().slope())
                  + "), so a model of sizes explains little here.");
          drawGrowth(grown, fit.get().fitted(), growth);
          checkGrowth(grown, growth);
        });
  }

  public void describeSurvival() {
    List<ScaledTransition> followed = ScaledTransition.those(census, Transition::showsSurvival);
    long deaths = followed.stream().filter(one -> !one.survived()).count();
    Answer<Logistic> any = Answer.of(() -> Survival.regress(census));
    Answer<Logistic> fit =
        any.map(
            found -> {
              UndefinedException.unless(
                  !found.separated(),
                  "size separates the dead from the survivors perfectly, so the likelihood has no maximum");
              return found;
            });
    findings
        .summary()
        .put("survival_n", followed.size())
        .put("deaths", deaths)
        .put("survival_coef", fit.map(found -> found.fitted().line().coefficients()))
        .put("survival_se", fit.map(found -> errors(found.fitted())))
        .put("survival_p", fit.map(Logistic::slopeP))
        .put("survival_deviance", fit.map(Logistic::deviance));
    any.ifDefined(
        found -> {
          findings.note(
              "Survival, from "
                  + followed.size()
                  + " fates: its logit is "
                  + Words.line(found.fitted().line(), "z")
                  + (found.separated() ? "." : " (slope: " + Words.p(found.slopeP()) + ")."));
          if (found.separated()) {
            findings.summary().put("survival_coef_penalised", found.fitted().line().coefficients());
            findings.warn(
                "Size separates the dead from the survivors perfectly. Survival is a penalised fit, whose steepness the data do not settle.");
          }
          drawSurvival(followed, found);
        });
  }

  private String scaleName() {
    return switch (scale) {
          case LINEAR -> "size";
          case LOG10 -> "log10 size";
          case LN -> "the natural log of size";
        }
        + measure.inBrackets();
  }

  private static double[] errors(FittedLine fitted) {
    return new double[] {fitted.interceptSe(), fitted.slopeSe()};
  }

  private double[] sizes(double[] z, DoubleUnaryOperator function) {
    return Charts.map(z, at -> scale.undo(function.applyAsDouble(at)));
  }

  private void drawGrowth(List<ScaledTransition> grown, FittedLine fitted, NormalGrowth growth) {
    double[] z = Charts.across(Sample.column(grown, ScaledTransition::z));
    double[] x = sizes(z, at -> at);
    Line mean = growth.mean();
    findings.figure(
        "growth",
        Figure.of(
            "Growth",
            measure.axis(scale),
            measure.nextAxis(scale),
            new Layer.Band(
                "95% of colonies",
                Ink.GREY,
                x,
                sizes(z, at -> mean.at(at) - ConfidenceInterval.Z * growth.sd()),
                sizes(z, at -> mean.at(at) + ConfidenceInterval.Z * growth.sd())),
            new Layer.Points(
                "",
                Ink.BLUE,
                Sample.column(grown, one -> one.row().size()),
                Sample.column(grown, one -> scale.undo(mean.at(one.z()) + residual(one, growth)))),
            new Layer.Band(
                "",
                Ink.VERMILION,
                x,
                sizes(z, at -> mean.at(at) - ConfidenceInterval.Z * fitted.seAt(at)),
                sizes(z, at -> mean.at(at) + ConfidenceInterval.Z * fitted.seAt(at))),
            new Layer.Line("mean, 95% interval", Ink.VERMILION, false, x, sizes(z, mean::at)),
            new Layer.Diagonal("no change")),
        "Each point is a survivor. Intervals of other lengths are scaled to one step.");
  }

  private static double residual(ScaledTransition one, NormalGrowth growth) {
    return Autoregression.residual(growth.mean(), one.z(), one.zNext(), one.steps());
  }

  private void checkGrowth(List<ScaledTransition> grown, NormalGrowth growth) {
    double[] residuals = Sample.column(grown, one -> residual(one, growth) / growth.sd());
    findings.check(
        "growth-residuals",
        Figure.of(
            "Growth residuals",
            measure.axis(scale),
            Axis.linear("Residual (sd)"),
            new Layer.Points(
                "", Ink.BLUE, Sample.column(grown, one -> one.row().size()), residuals),
            new Layer.Level("", Ink.GREY, 0)),
        "The model expects a level band of even width. A funnel or a bend suggests another size scale.");
    double[] sorted = Sample.sorted(residuals);
    int count = Math.min(sorted.length, 400);
    double[] shares = Charts.map(Charts.counting(0, count), i -> (i + 0.5) / count);
    findings.check(
        "growth-normality",
        Figure.of(
            "Are the residuals normal?",
            Axis.linear("Normal quantile (sd)"),
            Axis.linear("Residual (sd)"),
            new Layer.Points(
                "",
                Ink.BLUE,
                Charts.map(shares, Distributions::normalQuantile),
                Charts.map(shares, share -> sorted[(int) (share * sorted.length)])),
            new Layer.Diagonal("normal")),
        "A tail that drops below the line at the left is the mark of partial mortality.");
    findings.ifDefined(
        () -> {
          SlopeTest trend =
              LeastSquares.fit(
                      Sample.column(grown, ScaledTransition::z), Charts.map(residuals, Math::abs))
                  .fitted()
                  .slopeTest();
          findings.summary().put("growth_spread_trend_p", trend.p());
          findings.warnIf(
              trend.p() < 0.01,
              "The scatter of growth "
                  + (trend.t() > 0 ? "rises" : "falls")
                  + " with size ("
                  + Words.p(trend.p())
                  + "), but the model takes it as even.");
        });
  }

  private void drawSurvival(List<ScaledTransition> followed, Logistic fit) {
    double[] own = Sample.column(followed, ScaledTransition::z);
    double[] z = Charts.across(own);
    double[] x = sizes(z, at -> at);
    FittedLine fitted = fit.fitted();
    DoubleFunction<double[]> curve =
        errors ->
            Charts.map(z, at -> Logistic.chance(fitted.line().at(at) + errors * fitted.seAt(at)));
    findings.figure(
        "survival",
        Figure.of(
            "Survival",
            measure.axis(scale),
            Axis.linear("Chance of surviving one step").between(-0.04, 1.04),
            new Layer.Points(
                "survived (1) or died (0)",
                Ink.BLUE,
                sizes(own, at -> at),
                Sample.column(followed, one -> one.survived() ? 1 : 0)),
            new Layer.Band(
                "",
                Ink.VERMILION,
                x,
                curve.apply(-ConfidenceInterval.Z),
                curve.apply(ConfidenceInterval.Z)),
            new Layer.Line("fit, 95% interval", Ink.VERMILION, false, x, curve.apply(0))),
        "Logistic regression of survival on size.");
    checkSurvival(followed, own, new Survival(fitted.line()));
  }

  /** Single fates say little, so they are compared in bins of equally many colonies. */
  private void checkSurvival(List<ScaledTransition> followed, double[] z, Survival survival) {
    int bins = Math.max(1, Math.min(MOST_BINS, followed.size() / 15));
    double[] sorted = Sample.sorted(z);
    var cuts =
        new SizeClasses(
            Charts.map(Charts.between(0, 1, bins), share -> Sample.quantile(sorted, share)));
    double[] count = new double[bins];
    double[] middle = new double[bins];
    double[] excess = new double[bins];
    double[] variance = new double[bins];
    for (ScaledTransition one : followed) {
      int bin = cuts.classOf(one.z());
      double expected = Math.pow(survival.at(one.z()), one.steps());
      count[bin]++;
      middle[bin] += one.z();
      excess[bin] += (one.survived() ? 1 : 0) - expected;
      variance[bin] += expected * (1 - expected);
    }
    for (int bin = 0; bin < bins; bin++) {
      middle[bin] = scale.undo(middle[bin] / count[bin]);
      excess[bin] /= Math.sqrt(variance[bin]);
    }
    findings.check(
        "survival-residuals",
        Figure.of(
            "Survival residuals",
            measure.axis(scale),
            Axis.linear("Survivors less expected (sd)"),
            new Layer.Level("95% limits", Ink.GREY, ConfidenceInterval.Z),
            new Layer.Level("", Ink.GREY, -ConfidenceInterval.Z),
            new Layer.Points("", Ink.BLUE, middle, excess)),
        "Each point is a bin of colonies of like size. About one in twenty should lie outside the limits.");
  }
}
