package org.coralcensus.models.describe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.MatrixAnalysis;
import org.coralcensus.demography.matrix.Seasons;
import org.coralcensus.demography.matrix.VitalRateEffect;
import org.coralcensus.demography.matrix.VitalRates;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.Words;

/** All that one projection matrix implies, besides λ itself. */
public record MatrixSection(Findings findings, NamedLifeCycle model) {
  private static final int FOUNDING_STEPS = 100;

  /** For a matrix whose vital rates have no intervals. */
  public void describe(Optional<double[]> observed) {
    var rates = new VitalRates(model.cycle());
    describe(observed, rate -> Estimate.alone(rates.value(rate), ""));
  }

  /** The observed counts are for every class, or for all but the first, which is then unseen. */
  public void describe(Optional<double[]> observed, Function<VitalRates.Rate, Estimate> rates) {
    MatrixAnalysis analysis =
        findings.add(MatrixAnalysis.of(model.cycle(), model.labels(), observed));
    warn(model.cycle(), analysis.eigen());
    model.writeMatrix(findings, "matrix");
    findings.figure(
        "matrix",
        model.heatMap("Projection matrix", "Colonies per colony", analysis.matrix()),
        "Each column shows what one colony of that class becomes after a step, its offspring included.");
    analysis.shares().ifPresent(shares -> describeElasticity(analysis, shares));
    analysis.stableStage().ifDefined(stable -> describeStructure(stable, analysis.observed()));
    new LifeHistorySection(findings, model).describe(analysis);
    analysis.transients().ifDefined(found -> TransientSection.describe(findings, found));
    describeFounding(MatrixAnalysis.founding(analysis.matrix()).counts(FOUNDING_STEPS));
    findings.table("classes", "Classes", MatrixAnalysis.ClassRates.class, analysis.byClass());
    describeVitalRates(VitalRateEffect.allOf(model.cycle(), model.labels(), rates));
  }

  private void warn(LifeCycle cycle, Eigen eigen) {
    List<Integer> impossible = cycle.classesSurvivingAboveOne();
    List<Integer> immortal = cycle.classesThatNeverDie();
    findings.warnIf(
        !impossible.isEmpty(),
        "Survival is above 1 in class {}. Unless colonies split there, that is a misprint, or births are being counted as survival.",
        model.namesOf(impossible));
    findings.warnIf(
        !immortal.isEmpty(),
        "No colony dies in class {}, so life spans and λ may be too high.",
        model.namesOf(immortal));
    findings.warnIf(
        eigen.isReducible(),
        "The matrix is reducible: some classes never lead to others. λ is that of its fastest part, and the long run can depend on the start.");
    findings.warnIf(
        eigen.period() > 1,
        "The matrix is cyclic, with a period of {} steps. The structure never settles, and λ is the average over a cycle.",
        eigen.period());
  }

  private void describeElasticity(MatrixAnalysis analysis, MatrixAnalysis.ElasticityShares shares) {
    findings.table(ModelTable.matrix("sensitivity", model.labels(), analysis.sensitivity().get()));
    findings.table(ModelTable.matrix("elasticity", model.labels(), analysis.elasticity().get()));
    findings.figure(
        "elasticity",
        model.heatMap("Elasticities", "Elasticity of λ", analysis.elasticity().get()),
        "The share of λ that each entry accounts for. They sum to 1.");
    int top = shares.weightiestClass();
    findings.say(
        "Of all survival rates, that of class {} matters most, with {} of the elasticity of λ. Recruitment has {}.",
        model.labels().get(top),
        Words.percent(shares.bySurvival()[top]),
        Words.percent(shares.recruitmentElasticity()));
  }

  private void describeStructure(
      double[] all, Optional<MatrixAnalysis.ObservedStructure> observed) {
    double[] stable = observed.map(MatrixAnalysis.ObservedStructure::stable).orElse(all);
    var series = new LinkedHashMap<>(Map.of("stable", stable));
    observed.ifPresent(
        found -> {
          series.put("observed", Sample.shares(found.counts()));
          found
              .kolmogorovSmirnov()
              .ifDefined(
                  test ->
                      findings.say(
                          "The observed structure {} from the stable one (Kolmogorov–Smirnov D = {}, {}).",
                          test.p() < 0.05 ? "differs" : "does not clearly differ",
                          test.distance(),
                          Words.p(test.p())));
        });
    findings.figure(
        "structure",
        Charts.bars(
            "Size structure",
            Axis.categories(
                "Class" + model.classUnit(),
                model.labels().subList(all.length - stable.length, all.length)),
            Axis.linear("Share of colonies").from(0),
            series),
        "The structure that these rates lead to in the long run.");
  }

  private void describeFounding(List<double[]> counts) {
    ModelTable table = ModelTable.withClasses("convergence", model.labels().stream(), "step");
    IntStream.range(0, counts.size()).forEach(step -> table.row(step, counts.get(step)));
    findings.table(table);
    if (model.cycle().size() <= Ink.values().length) {
      double[] times = Charts.inYears(Charts.counting(0, counts.size()), model.step());
      Figure figure =
          Figure.of(
              "A new population",
              Charts.timeAxis("Time", model.step()),
              Axis.linear("Share of colonies").between(0, 1));
      for (int i = 0; i < model.cycle().size(); i++) {
        int own = i;
        figure =
            figure.with(
                new Layer.Line(
                    model.labels().get(i),
                    Ink.series(i),
                    i % 2 == 1,
                    times,
                    Sample.column(counts, step -> step[own] / Sample.sum(step))));
      }
      findings.figure(
          "convergence", figure, "How the structure settles, starting from 100 newborns.");
    }
  }

  private void describeVitalRates(List<VitalRateEffect> effects) {
    findings.put(
        "vital_rates",
        findings.table("vital-rates", "Vital rates", VitalRateEffect.class, effects).summaries());
    if (effects.get(0).sensitivity().isDefined()) {
      var series = new LinkedHashMap<String, double[]>();
      for (VitalRateEffect effect : effects) {
        series
                .computeIfAbsent(effect.kind(), unused -> new double[model.cycle().size()])[
                effect.from()] =
            Charts.orNaN(effect.elasticity());
      }
      findings.figure(
          "vital-rates",
          Charts.bars(
              "Elasticity to vital rates",
              model.classAxis(),
              Axis.linear("Elasticity of λ"),
              series),
          "The per cent change in λ for a 1% rise in each rate. Far shrinkage is by two classes or more.");
    }
  }

  /** For a matrix that is the product of these seasons. */
  public void describeSeasons(List<String> names, Seasons seasons) {
    List<Seasons.Season> all = seasons.named(names);
    for (int i = 0; i < all.size(); i++) {
      String file = "season-" + (i + 1);
      Seasons.Season season = all.get(i);
      model.with(file, seasons.seasons().get(i)).writeMatrix(findings, file);
      season
          .elasticity()
          .ifDefined(
              matrix -> {
                findings.table(ModelTable.matrix(file + "-elasticity", model.labels(), matrix));
                findings.figure(
                    file + "-elasticity",
                    model.heatMap(
                        "Elasticities in " + season.name(), "Elasticity of the annual λ", matrix),
                    "Each season's elasticities sum to 1.");
              });
    }
    findings.put("seasons", all);
    findings.note(
        "The matrix is the product of {} seasons, which pass in this order: {}.",
        names.size(),
        String.join("; ", names));
  }
}
