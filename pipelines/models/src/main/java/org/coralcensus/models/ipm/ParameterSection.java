package org.coralcensus.models.ipm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.ipm.Fecundity;
import org.coralcensus.demography.ipm.FecundityEvidence;
import org.coralcensus.demography.ipm.Growth;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.ipm.Kernel;
import org.coralcensus.demography.ipm.KernelRecipe;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.vital.RecruitCount;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.Survival;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.Summary;
import org.coralcensus.models.report.Words;

/** The numbers that make up a kernel, and where those of reproduction came from. */
record ParameterSection(Findings findings, Kernel kernel, SizeLabels measure) {
  void describe(KernelRecipe recipe, List<ScaledTransition> census, Mesh mesh) {
    findings.summary().put("size_scale", Arguments.wordFor(kernel.scale()));
    recipe
        .growth()
        .ifPresent(
            given ->
                findings.note(
                    "Growth is given: the next z is "
                        + Words.line(given.mean(), "z")
                        + ", with an sd of "
                        + Words.number(given.sd())
                        + "."));
    recipe
        .survival()
        .ifPresent(
            given ->
                findings.note(
                    "Survival is given: its logit is " + Words.line(given.logit(), "z") + "."));
    if (kernel.growth() instanceof Growth.Radial radial) {
      findings.note(
          "Growth adds "
              + Words.number(radial.kernel().addedRadius())
              + " cm of radius in a step, and "
              + Words.percent(radial.kernel().kept().mean())
              + " of that area is kept on average. `model growth` shows these fits.");
    }
    Fecundity fecundity = kernel.fecundity();
    findings.note(
        fecundity
                .offspring()
                .map(
                    line ->
                        "A colony holds max(0, "
                            + Words.line(line, "z")
                            + ") embryos, each of which gives ")
                .orElse(
                    "Each "
                        + (measure.unit().isEmpty() ? "unit" : measure.unit())
                        + " of colony gives ")
            + Words.number(fecundity.rate())
            + " recruits in a step"
            + fecundity
                .recruitSize()
                .value()
                .map(
                    size ->
                        ", whose z is "
                            + Words.number(size.mean())
                            + " with an sd of "
                            + Words.number(size.sd())
                            + ".")
                .orElse("."));
    fecundity
        .offspring()
        .ifPresent(line -> describeEmbryos(line, recipe.fecundity(), census, mesh));
  }

  private void describeEmbryos(
      Line line, FecundityEvidence evidence, List<ScaledTransition> census, Mesh mesh) {
    SizeScale scale = kernel.scale();
    var summary = new Summary().put("mature_size", scale.undo(-line.intercept() / line.slope()));
    if (evidence.recruitProbability().isEmpty()) {
      List<RecruitCount> plots =
          evidence.plots().isEmpty() ? FecundityEvidence.byPlot(line, census) : evidence.plots();
      RecruitCount pooled = RecruitCount.pooled(plots);
      double[] rates = RecruitCount.rates(plots);
      summary
          .put("p_recruit", Sample.mean(rates))
          .put("p_recruit_sd", Sample.sd(rates))
          .put("quadrats_used", rates.length)
          .put("quadrats", plots.size())
          .put("recruits", pooled.recruits())
          .put("embryos", pooled.output())
          .put("p_recruit_pooled", pooled.rate());
      findings.note(
          "Recruits per embryo are "
              + Words.number(pooled.rate())
              + " over all plots together, and "
              + Words.number(Sample.mean(rates))
              + " as the mean of the plots, where an empty plot counts as 0. The model takes the "
              + (evidence.plots().isEmpty() ? "first." : "second, as Elahi et al. do."));
    }
    findings.summary().put("fecundity", summary);
    double[] z = mesh.midpoints();
    findings.figure(
        "fecundity",
        Figure.of(
            "Fecundity",
            measure.axis(scale),
            Axis.linear("Embryos per colony"),
            new Layer.Points(
                evidence.broods().isEmpty() ? "" : "counted",
                Ink.BLUE,
                Sample.column(evidence.broods(), brood -> scale.undo(brood.z())),
                Sample.column(evidence.broods(), FecundityEvidence.Brood::embryos)),
            new Layer.Line(
                "in the model",
                Ink.VERMILION,
                false,
                Charts.map(z, scale::undo),
                Charts.map(z, at -> Fecundity.embryos(line, at)))),
        evidence.interceptFactor() == 1
            ? "The offspring line."
            : "The offspring line, with its intercept multiplied by "
                + Words.number(evidence.interceptFactor())
                + " for temperature.");
  }

  void tabulate(Replicates<IpmFit> replicates) {
    var parameters = new LinkedHashMap<String, ToDoubleFunction<Kernel>>();
    if (kernel.growth() instanceof Growth.Radial) {
      parameters.put(
          "added_radius_cm", one -> ((Growth.Radial) one.growth()).kernel().addedRadius());
      parameters.put("shape1", one -> ((Growth.Radial) one.growth()).kernel().kept().shape1());
      parameters.put("shape2", one -> ((Growth.Radial) one.growth()).kernel().kept().shape2());
    } else {
      parameters.put("growth_int", one -> one.normalGrowth().mean().intercept());
      parameters.put("growth_slope", one -> one.normalGrowth().mean().slope());
      parameters.put("growth_sd", one -> one.normalGrowth().sd());
    }
    parameters.put("surv_int", one -> logit(one).intercept());
    parameters.put("surv_slope", one -> logit(one).slope());
    parameters.put("recruit_mean", one -> one.fecundity().recruitSize().get().mean());
    parameters.put("recruit_sd", one -> one.fecundity().recruitSize().get().sd());
    boolean embryos = kernel.fecundity().offspring().isPresent();
    if (embryos) {
      parameters.put("embryo_int", one -> one.fecundity().offspring().orElseThrow().intercept());
      parameters.put("embryo_slope", one -> one.fecundity().offspring().orElseThrow().slope());
    }
    parameters.put(embryos ? "p_recruit" : "q", one -> one.fecundity().rate());
    var summary = new Summary();
    var sheet =
        new ModelTable(
            "parameters", "Parameters, with 95% intervals", "parameter", "value", "low", "high");
    parameters.forEach(
        (name, parameter) -> {
          Estimate estimate = replicates.estimate(fit -> parameter.applyAsDouble(fit.kernel()));
          summary.estimate(name, estimate);
          sheet.row(name, estimate);
        });
    findings.summary().put("parameters", summary);
    findings.sheet(sheet);
  }

  private static Line logit(Kernel kernel) {
    UndefinedException.unless(!kernel.survival().equals(Survival.CERTAIN), "no colony died");
    return kernel.survival().logit();
  }
}
