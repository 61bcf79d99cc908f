package org.coralcensus.models.ipm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.ipm.KernelAnalysis;
import org.coralcensus.demography.ipm.KernelComparison;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.FateColour;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.describe.ComparisonSection;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.SafeNames;

/** Life table response experiments between the groups' kernels: which rates make their λ differ. */
record KernelComparisonSection(Findings findings, SizeLabels labels) {
  private static final int MOST_FIGURES = 12;

  /** One group's kernel, and the time that it spans. */
  record GroupKernel(KernelAnalysis analysis, TimeStep step) {}

  /** A group whose kernel is undefined is not in the map. */
  void describe(List<String> names, Map<String, GroupKernel> kernels, String reference) {
    List<String> others = names.stream().filter(name -> !name.equals(reference)).toList();
    List<String> files = SafeNames.of(others);
    var rows = new ArrayList<KernelComparison.RateDifference>();
    Function<String, GroupKernel> kernelOf =
        name ->
            Optional.ofNullable(kernels.get(name))
                .orElseThrow(() -> new UndefinedException(name + " has no kernel"));
    for (String name : others) {
      Answer<KernelComparison> result =
          Answer.of(
              () -> {
                ComparisonSection.requireSameStep(
                    kernelOf.apply(name).step(), kernelOf.apply(reference).step());
                return KernelComparison.of(
                    kernelOf.apply(name).analysis(), kernelOf.apply(reference).analysis());
              });
      findings.put("ltre_" + name + "_vs_" + reference, result);
      findings.warnIf(
          !result.isDefined(),
          "{} cannot be compared with {}, because {}.",
          name,
          reference,
          result.reason());
      result.ifDefined(
          found -> {
            rows.add(found.named(name));
            findings.say(
                "λ of {} less that of {} is {}: about {} through survival, {} through growth and {} through recruitment.",
                name,
                reference,
                found.lambdaDifference(),
                found.byRate().survival(),
                found.byRate().growth(),
                found.byRate().recruitment());
            if (others.size() <= MOST_FIGURES) {
              draw(
                  "ltre-" + files.get(others.indexOf(name)),
                  name + " against " + reference,
                  found,
                  kernelOf.apply(name).analysis());
            }
          });
    }
    findings.table(
        "ltre", "Differences in λ from " + reference, KernelComparison.RateDifference.class, rows);
  }

  private void draw(String file, String title, KernelComparison comparison, KernelAnalysis kernel) {
    SizeScale scale = kernel.kernel().scale();
    double[] x = Charts.map(kernel.solver().mesh().midpoints(), scale::undo);
    findings.figure(
        file,
        Figure.of(
            title,
            labels.axis(scale),
            Axis.linear("Contribution to the difference in λ"),
            new Layer.Level("", Ink.GREY, 0),
            new Layer.Line(
                "survival", FateColour.DEATH.ink(), false, x, comparison.survivalBySize()),
            new Layer.Line("growth", FateColour.GROWTH.ink(), false, x, comparison.growthBySize()),
            new Layer.Line(
                "recruitment", FateColour.RECRUIT.ink(), true, x, comparison.recruitmentBySize())),
        "A life table response experiment: what colonies of each size add to the difference in λ, through each rate.");
  }
}
