package org.coralcensus.models.describe;

import java.util.LinkedHashMap;
import java.util.function.Function;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.VitalRates;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;

/**
 * How λ responds to survival, growth, shrinkage and fecundity in each class (Linares et al. 2007).
 */
public final class VitalRateSection {
  private VitalRateSection() {}

  /**
   * Undefined where the sensitivities are.
   *
   * @param value gives each rate with its interval
   */
  public static void describe(
      Findings findings, NamedLifeCycle model, Function<VitalRates.Rate, Estimate> value) {
    var eigen = new Eigen(model.cycle().matrix());
    Answer<Matrix> toEntries = Answer.of(eigen::sensitivity);
    var rates = new VitalRates(model.cycle());
    var sheet =
        new ModelTable(
            "vital-rates",
            "Vital rates",
            "rate",
            "kind",
            "class",
            "value",
            "low",
            "high",
            "sensitivity",
            "elasticity");
    var series = new LinkedHashMap<String, double[]>();
    for (VitalRates.Rate rate : rates.rates()) {
      Answer<Double> sensitivity = toEntries.map(entries -> rates.sensitivity(rate, entries));
      Answer<Double> elasticity =
          sensitivity.map(found -> found * rates.value(rate) / eigen.lambda());
      String kind = Arguments.wordFor(rate.kind()).replace('-', ' ');
      sheet.row(
          rate.name(),
          kind,
          model.labels().get(rate.from()),
          value.apply(rate),
          sensitivity,
          elasticity);
      series.computeIfAbsent(kind, unused -> new double[model.cycle().size()])[rate.from()] =
          Charts.orNaN(elasticity);
    }
    findings.sheet(sheet);
    findings.summary().put("vital_rates", sheet.summaries());
    if (toEntries.isDefined()) {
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

  /** For a matrix that comes with no data to resample. */
  public static void describe(Findings findings, NamedLifeCycle model) {
    var rates = new VitalRates(model.cycle());
    describe(
        findings,
        model,
        rate -> new Estimate(Answer.known(rates.value(rate)), Answer.undefined("")));
  }
}
