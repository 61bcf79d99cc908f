package org.coralcensus.models.describe;

import java.util.List;
import java.util.Optional;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.SlopeTest;
import org.coralcensus.demography.formula.Formula;
import org.coralcensus.demography.formula.Variable;
import org.coralcensus.demography.rates.Formulas;
import org.coralcensus.demography.vital.GrowthResiduals;
import org.coralcensus.demography.vital.GrowthShape;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.SurvivalResiduals;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/** Figures and tests that hold the fits of growth and survival against the data. */
public record FitChecks(Findings findings, SizeScale scale, SizeLabels labels) {
  public static final Axis SURVIVAL_AXIS =
      Axis.linear("Chance of surviving one step").between(-0.04, 1.04);
  private static final String DEPARTURE = "Departure from the fit (standard deviations)";

  /**
   * The usual bounds of "about normal" (Bulmer 1979). A large table fails the test with far less.
   */
  private static final double NOTABLE_SKEW = 0.5;

  /** A choice: the tails of Student's t with 10 degrees of freedom. */
  private static final double NOTABLE_KURTOSIS = 1;

  /** The formulas are those of the fit, if it had any. They decide which remedy is named. */
  public void checkGrowth(GrowthResiduals fit, Optional<Formulas> formulas) {

    findings.check(
        "growth-residuals",
        Figure.of(
            "Growth residuals",
            labels.axis(scale),
            Axis.linear(DEPARTURE),
            Charts.colonies(
                "",
                Ink.BLUE,
                i -> fit.grown().get(i).row(),
                Sample.column(fit.grown(), ScaledTransition::size),
                fit.residuals()),
            new Layer.Level("", Ink.GREY, 0)),
        "The model expects a level band of even width. A bend calls for I(size^2) in the growth formula, and a funnel for a formula of the sd.");
    List<double[]> quantiles = fit.quantilePairs(400);
    findings.check(
        "growth-normality",
        Figure.of(
            "Do the residuals have the fitted shape?",
            Axis.linear("Expected departure (standard deviations)"),
            Axis.linear(DEPARTURE),
            new Layer.Points("", Ink.BLUE, quantiles.get(0), quantiles.get(1)),
            new Layer.Diagonal("as fitted")),
        "A tail that drops below the line at the left is the mark of partial mortality.");
    drawShape(GrowthShape.allOf(fit));
    String mixed =
        formulas.filter(found -> !found.main().random().isEmpty()).isPresent()
            ? ", without random terms,"
            : "";
    SlopeTest trend = fit.spreadTrend();
    findings.put("growth_spread_trend_p", trend.p());
    findings.warnIf(
        trend.p() < Findings.WARNING_P,
        "The scatter of growth {} with size ({}), {}. In `model ipm`, --growth-sd-formula {}{} allows for that.",
        trend.t() > 0 ? "rises" : "falls",
        Words.p(trend.p()),
        formulas.flatMap(Formulas::sd).isEmpty()
            ? "but the model takes it as even"
            : "beyond what the model holds",
        formulas
                .flatMap(Formulas::sd)
                .filter(sd -> sd.positions().containsKey(Variable.SIZE))
                .isPresent()
            ? "'size + I(size^2)'"
            : "size",
        mixed);
    GrowthResiduals.Normality shape = fit.normality();
    findings.put("growth_residual_shape", shape);
    Optional<Formula> skew = formulas.flatMap(Formulas::shape);
    String remedy =
        skew.isEmpty()
            ? " In `model ipm`, --growth shash" + mixed + " may fit better."
            : skew.get().terms().isEmpty() ? " --growth-shape-formula size may fit better." : "";
    findings.warnIf(
        shape.p() < Findings.WARNING_P
            && (Math.abs(shape.skewness()) > NOTABLE_SKEW
                || shape.excessKurtosis() > NOTABLE_KURTOSIS),
        "Growth has more {} than the model allows (skewness {}, excess kurtosis {}).{}",
        Math.abs(shape.skewness()) <= NOTABLE_SKEW
            ? "extreme changes"
            : shape.skewness() < 0 ? "severe shrinkage" : "sudden gains",
        shape.skewness(),
        shape.excessKurtosis(),
        remedy);
  }

  private void drawShape(List<GrowthShape> bins) {
    if (bins.isEmpty()) {
      return;
    }
    findings.table("growth-shape", "", GrowthShape.class, bins);
    List<String> axes =
        List.of(
            "Standard deviation of growth (model's scale)",
            "Skew (below 0: more shrinkage)",
            "Weight of the tails (0 is normal)");
    for (int k = 0; k < axes.size(); k++) {
      String measure = GrowthShape.MEASURES.get(k);
      List<GrowthShape> own = bins.stream().filter(bin -> bin.measure().equals(measure)).toList();
      double[] x = Sample.column(own, bin -> scale.undo(bin.z()));
      findings.check(
          "growth-" + measure,
          Figure.of(
              "The " + measure + " of growth",
              labels.axis(scale),
              Axis.linear(axes.get(k)),
              new Layer.Whiskers(
                  "fit, 95% range",
                  Ink.VERMILION,
                  x,
                  Sample.column(own, GrowthShape::low),
                  Sample.column(own, GrowthShape::high)),
              new Layer.Line(
                  "", Ink.VERMILION, false, x, Sample.column(own, GrowthShape::expected)),
              new Layer.Points("data", Ink.BLUE, x, Sample.column(own, GrowthShape::observed))),
          "Each point is a bin of survivors of like size. If the model has the right "
              + measure
              + ", about one in twenty lies outside its range.");
    }
  }

  public Layer fates(List<ScaledTransition> followed) {
    return Charts.points(
        "survived (1) or died (0)",
        Ink.BLUE,
        Sample.column(followed, ScaledTransition::size),
        Sample.column(followed, one -> one.survived() ? 1 : 0));
  }

  public void checkSurvival(SurvivalResiduals bins) {
    findings.check(
        "survival-residuals",
        Figure.of(
            "Survival residuals",
            labels.axis(scale),
            Axis.linear("Extra survivors (standard deviations)"),
            new Layer.Level("95% limits", Ink.GREY, ConfidenceInterval.Z),
            new Layer.Level("", Ink.GREY, -ConfidenceInterval.Z),
            new Layer.Points("", Ink.BLUE, Charts.map(bins.z(), scale::undo), bins.excess())),
        "Each point is a bin of colonies of like size. About one in twenty should lie outside the limits.");
  }
}
