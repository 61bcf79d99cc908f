package org.coralcensus.models.describe;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.matrix.AgeFromStage;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeHistory;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.Summary;
import org.coralcensus.models.report.Words;

/** R0, generation time, and the ages of Cochran and Ellner (1992). */
record LifeHistorySection(Findings findings, NamedLifeCycle model, Eigen eigen) {
  private static final int AGES = 100;

  void describe() {
    Answer<LifeHistory> history = Answer.of(() -> LifeHistory.of(model.cycle()));
    findings
        .summary()
        .put("R0", history.map(LifeHistory::netReproductiveRate))
        .put("generation_time", history.map(found -> found.generationTime(eigen)))
        .put("fundamental_matrix", history.map(LifeHistory::fundamental))
        .put("life_expectancy", history.map(LifeHistory::lifeExpectancy))
        .put("life_expectancy_var", history.map(LifeHistory::lifeExpectancyVariance))
        .put("life_span_after_first_step", history.map(LifeHistory::lifeAfterFirstStep))
        .put("cochran_ellner", history.map(found -> describeAges(new AgeFromStage(found))));
    findings.ifDefined(
        () ->
            findings.note(
                "Over its life a colony leaves "
                    + Words.number(history.get().netReproductiveRate())
                    + " offspring (R0), and a generation lasts "
                    + Words.duration(history.get().generationTime(eigen), model.step())
                    + "."));
    findings.ifDefined(
        () ->
            findings.note(
                "A newborn that survives its first step can expect to live "
                    + Words.duration(history.get().lifeAfterFirstStep(), model.step())
                    + " more. Recruitment holds "
                    + Words.percent(eigen.elasticityOf(model.cycle().births()).sum())
                    + " of the elasticity of λ."));
  }

  private Summary describeAges(AgeFromStage ages) {
    double[] alive = AgeFromStage.survivorship(model.cycle(), AGES);
    var summary = new Summary().put("lx", alive);
    var all = new LinkedHashMap<String, Answer<AgeFromStage.Ages>>();
    all.put("remaining_life", Answer.of(ages::remainingLife));
    all.put("age_first_in_class", Answer.of(ages::firstArrival));
    all.put("total_life_span", Answer.of(ages::conditionalLifeSpan));
    all.put("age_of_residence", Answer.of(ages::residence));
    all.put(
        "age_in_class_at_stable_structure",
        Answer.of(() -> ages.atStableStructure(eigen.lambda())));
    var sheet = new ModelTable("ages", "", "quantity", "class", "mean_steps", "sd_steps");
    all.forEach(
        (key, answer) -> {
          summary
              .put(key, answer.map(AgeFromStage.Ages::mean))
              .put(key + "_sd", answer.map(AgeFromStage.Ages::sd));
          answer.ifDefined(
              found -> {
                double[] sd = found.sd();
                IntStream.range(0, sd.length)
                    .forEach(i -> sheet.row(key, model.labels().get(i), found.mean()[i], sd[i]));
              });
        });
    findings.sheet(sheet);
    double[] residence = ages.residence().mean();
    List<Integer> unreached =
        IntStream.range(0, residence.length)
            .filter(i -> Double.isNaN(residence[i]))
            .boxed()
            .toList();
    if (!unreached.isEmpty()) {
      findings.warn(
          "Ages in class "
              + model.namesOf(unreached)
              + " are undefined, because newborns of the first class never get there.");
    }
    drawSurvivorship(alive);
    findings.ifDefined(() -> drawAges(ages));
    return summary;
  }

  private void drawSurvivorship(double[] alive) {
    double[] shown = Arrays.stream(alive).takeWhile(share -> share > 1e-6).toArray();
    findings.figure(
        "survivorship",
        Figure.of(
            "Survivorship",
            Axis.linear("Time since birth (" + Words.timeUnit(model.step()) + ")").from(0),
            Axis.log("Share still alive"),
            new Layer.Line("", Ink.BLUE, false, inYears(Charts.counting(0, shown.length)), shown)),
        "The fate of a cohort of newborns, on a log scale.");
  }

  private void drawAges(AgeFromStage ages) {
    Figure figure =
        Figure.of(
            "Ages from sizes",
            model.classAxis(),
            Axis.linear("Age (" + Words.timeUnit(model.step()) + ")").from(0));
    List<AgeFromStage.Ages> series = List.of(ages.residence(), ages.conditionalLifeSpan());
    List<String> names = List.of("age while in the class", "life span if it is reached");
    for (int k = 0; k < 2; k++) {
      double[] mean = inYears(series.get(k).mean());
      double[] sd = inYears(series.get(k).sd());
      Layer.Bars bars = Layer.Bars.grouped(names.get(k), Ink.series(k), k, 2, mean);
      figure =
          figure
              .with(bars)
              .with(
                  new Layer.Whiskers(
                      "",
                      Ink.BLACK,
                      bars.centres(),
                      mean,
                      IntStream.range(0, sd.length).mapToDouble(i -> mean[i] + sd[i]).toArray()));
    }
    findings.figure(
        "ages", figure, "Means, with one sd above them, after Cochran and Ellner (1992).");
  }

  private double[] inYears(double[] steps) {
    return Charts.map(steps, count -> Words.inYears(count, model.step()));
  }
}
