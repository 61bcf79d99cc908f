package org.coralcensus.models.describe;

import java.util.Arrays;
import java.util.List;
import org.coralcensus.demography.matrix.AgeFromStage;
import org.coralcensus.demography.matrix.LifeSpans;
import org.coralcensus.demography.matrix.MatrixAnalysis;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/** R0, generation time, and the ages of Cochran and Ellner (1992). */
record LifeHistorySection(Findings findings, NamedLifeCycle model) {
  void describe(MatrixAnalysis analysis) {
    LifeSpans spans = analysis.lifeSpans();
    spans.cochranEllner().ifDefined(this::describeAges);
    analysis
        .ageAtMaturity()
        .ifDefined(
            age ->
                findings.note(
                    "Of newborns, {} reach a class that reproduces, at a mean age of {} (the age at maturity).",
                    Words.percent(age.shareReaching()),
                    Words.duration(age.mean(), model.step())));
    findings.ifDefined(
        () ->
            findings.note(
                "Over its life a colony leaves {} offspring (R0), and a generation lasts {}.",
                spans.netReproductiveRate().get(),
                Words.duration(spans.generationTime().get(), model.step())));
    analysis
        .shares()
        .ifPresent(
            shares ->
                spans
                    .lifeSpanAfterFirstStep()
                    .ifDefined(
                        life ->
                            findings.note(
                                "A newborn that survives its first step can expect to live {} more. Recruitment holds {} of the elasticity of λ.",
                                Words.duration(life, model.step()),
                                Words.percent(shares.recruitmentElasticity()))));
  }

  private void describeAges(LifeSpans.AgesByClass ages) {
    findings.table("ages", "", LifeSpans.ClassAge.class, ages.rows(model.labels()));
    findings.warnIf(
        !ages.unreached().isEmpty(),
        "Ages in class {} are undefined, because newborns of the first class never get there.",
        model.namesOf(ages.unreached()));
    double[] shown = Arrays.stream(ages.survivorship()).takeWhile(share -> share > 1e-6).toArray();
    findings.figure(
        "survivorship",
        Figure.of(
            "Survivorship",
            Charts.timeAxis("Time since birth", model.step()),
            Axis.log("Share still alive"),
            new Layer.Line(
                "",
                Ink.BLUE,
                false,
                Charts.inYears(Charts.counting(0, shown.length), model.step()),
                shown)),
        "The fate of a cohort of newborns, on a log scale.");
    ages.lifeSpan().ifDefined(span -> drawAges(List.of(ages.residence(), span)));
  }

  private void drawAges(List<AgeFromStage.Ages> series) {
    Figure figure =
        Figure.of("Ages from sizes", model.classAxis(), Charts.timeAxis("Age", model.step()));
    List<String> names = List.of("age while in the class", "life span if it is reached");
    for (int k = 0; k < 2; k++) {
      double[] mean = Charts.inYears(series.get(k).mean(), model.step());
      double[] upper = Charts.inYears(series.get(k).sd(), model.step());
      Arrays.setAll(upper, i -> mean[i] + upper[i]);
      Layer.Bars bars = Layer.Bars.grouped(names.get(k), Ink.series(k), k, 2, mean);
      figure =
          figure.with(bars).with(new Layer.Whiskers("", Ink.BLACK, bars.centres(), mean, upper));
    }
    findings.figure(
        "ages", figure, "Means, with one sd above them, after Cochran and Ellner (1992).");
  }
}
