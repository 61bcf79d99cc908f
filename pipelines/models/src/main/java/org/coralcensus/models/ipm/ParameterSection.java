package org.coralcensus.models.ipm;

import java.util.List;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.ipm.EmbryoSummary;
import org.coralcensus.demography.ipm.Fecundity;
import org.coralcensus.demography.ipm.FecundityEvidence;
import org.coralcensus.demography.ipm.Growth;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.ipm.Kernel;
import org.coralcensus.demography.ipm.KernelParameter;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.ipm.UncertainIncrement;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Summary;
import org.coralcensus.models.report.Words;

/** The numbers that make up a kernel, and where those of reproduction came from. */
record ParameterSection(Findings findings, Kernel kernel, SizeLabels labels) {
  void describe(
      IpmOptions options, FecundityEvidence evidence, List<ScaledTransition> census, Mesh mesh) {
    findings.put("size_scale", Arguments.wordFor(kernel.scale()));
    options
        .growth()
        .ifPresent(
            given ->
                findings.note(
                    "Growth is given: the next z is {}, with an sd of {}.",
                    given.mean(),
                    given.sd()));
    options
        .survival()
        .ifPresent(given -> findings.note("Survival is given: its logit is {}.", given.logit()));
    if (kernel.growth() instanceof Growth.Radial radial) {
      findings.note(
          "Growth adds {} cm of radius in a step, and {} of that area is kept on average. `model growth` shows these fits.",
          radial.kernel().addedRadius(),
          Words.percent(radial.kernel().kept().mean()));
    }
    Fecundity fecundity = kernel.fecundity();
    String parent =
        fecundity
            .offspring()
            .map(line -> Words.fill("A colony holds max(0, {}) embryos, each of which", line))
            .orElse("Each " + (labels.unit().isEmpty() ? "unit" : labels.unit()) + " of colony");
    String size =
        fecundity
            .recruitSize()
            .value()
            .map(
                normal ->
                    Words.fill(", whose z is {} with an sd of {}", normal.mean(), normal.sd()))
            .orElse("");
    findings.note("{} gives {} recruits in a step{}.", parent, fecundity.rate(), size);
    fecundity
        .offspring()
        .ifPresent(line -> describeEmbryos(line, evidence, census, mesh.midpoints()));
  }

  private void describeEmbryos(
      Line line, FecundityEvidence evidence, List<ScaledTransition> census, double[] z) {
    SizeScale scale = kernel.scale();
    EmbryoSummary summary = EmbryoSummary.of(line, scale, evidence, census);
    var keys = new Summary().putAll(summary);
    if (!summary.byPeriod().isEmpty()) {
      keys.put(
          "by_interval",
          findings
              .table(
                  "recruitment",
                  "Recruits per embryo, interval by interval",
                  EmbryoSummary.PeriodSettlement.class,
                  summary.byPeriod())
              .summaries());
    }
    findings.put("fecundity", keys);
    summary
        .settlement()
        .ifPresent(
            found ->
                findings.note(
                    "Recruits per embryo are {} over all plots together, and {} as the mean of the plots, where an empty plot counts as 0. The model takes the {}.",
                    found.pooled(),
                    found.mean(),
                    evidence.plots().isEmpty() ? "first" : "second, as Elahi et al. do"));
    List<FecundityEvidence.Brood> broods = evidence.broods();
    findings.figure(
        "fecundity",
        Figure.of(
            "Fecundity",
            labels.axis(scale),
            Axis.linear("Embryos per colony"),
            new Layer.Points(
                broods.isEmpty() ? "" : "counted",
                Ink.BLUE,
                Sample.column(broods, brood -> scale.undo(brood.z())),
                Sample.column(broods, FecundityEvidence.Brood::embryos)),
            new Layer.Line(
                "in the model",
                Ink.VERMILION,
                false,
                Charts.map(z, scale::undo),
                Charts.map(z, at -> Fecundity.embryos(line, at)))),
        evidence.interceptFactor() == 1
            ? "The offspring line."
            : Words.fill(
                "The offspring line, with its intercept multiplied by {} for temperature.",
                evidence.interceptFactor()));
  }

  void tabulate(Replicates<IpmFit> replicates, IpmFit.Solver solver) {
    if (kernel.growth() instanceof Growth.Radial) {
      Answer<UncertainIncrement> uncertain =
          Answer.of(() -> UncertainIncrement.of(replicates, solver));
      findings.put("uncertain_increment", uncertain);
      uncertain.ifDefined(
          found ->
              findings.note(
                  "If the added radius varies by its own standard error of {} cm, as Madin et al. suggest, λ is {}.",
                  found.addedRadiusSdCm(),
                  Words.rate(found.lambda())));
    }
    List<KernelParameter> parameters = KernelParameter.allOf(replicates);
    var summary = new Summary();
    parameters.forEach(one -> summary.put(one.parameter(), one.value()));
    findings.put("parameters", summary);
    findings.table(
        "parameters", "Parameters, with 95% intervals", KernelParameter.class, parameters);
  }
}
