package org.coralcensus.models.ipm;

import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.imaging.InputException;
import org.coralcensus.models.describe.LambdaSection;
import org.coralcensus.models.input.Census;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Report;
import org.coralcensus.tables.layout.LayoutOptions;

/** Builds an integral projection model for each group of a census. */
public record IpmModel(IpmOptions options) {
  /** Stands in for the table when every rate is given. */
  public Census withoutCensus(LayoutOptions layout) {
    if (!options.givesEveryRate()) {
      throw new InputException(
          "Name a census table. Without one, give --size-scale, --range, --growth-line, --survival-line, --offspring-line, --recruit-probability and --recruit-size.");
    }
    return Census.none(layout);
  }

  public Report fit(Census table, Execution execution) {
    Census census = options.fates().map(table::withFatesFrom).orElse(table);
    options.check(census);
    SizeScale scale = options.scaleFor(census);
    var groups =
        new IpmGroupFit.Shared(
            options,
            scale,
            census.measure(),
            options.formulas().check(census),
            options.fecundity().read(census.layout(), scale),
            options.sizeError().read(census.layout(), scale),
            execution);
    var kernels = new ConcurrentHashMap<String, KernelComparisonSection.GroupKernel>();
    // A bootstrap keeps every thread busy by itself.
    int threads = options.sampling().replicates() == 0 ? execution.threads() : 1;
    List<Findings> all =
        census.fitEach(
            execution,
            threads,
            LambdaSection.KEY,
            LambdaSection.LABEL,
            (rows, findings) -> {
              KernelComparisonSection.GroupKernel kernel =
                  new IpmGroupFit(groups, rows, findings).describe();
              options.reference().ifPresent(unused -> kernels.put(findings.name(), kernel));
            });
    var together = new Findings("Together");
    options
        .reference()
        .ifPresent(
            name ->
                new KernelComparisonSection(together, census.measure())
                    .describe(List.copyOf(census.groups().keySet()), kernels, name));
    return new Report(
        "Integral projection model", census.source(), all, List.of(), together, assumptions());
  }

  private List<String> assumptions() {
    return List.of(
        options.formulas().isEmpty()
            ? "Survival, growth and reproduction depend on size alone, through the regressions shown (Elahi et al. 2016). Plots and years are pooled."
            : "Survival and growth follow the formulas shown, and any random effects are normal and independent. Reproduction depends on size alone, and is pooled over plots and years.",
        "The population is closed: every recruit is the offspring of the colonies in it. With no offspring line, recruits are in proportion to the residents' size.",
        "Rates do not change with time or crowding, so λ describes the period observed and is no forecast.",
        "Intervals cover the sampling error of what was fitted. Coefficients given as options are taken as exact.");
  }
}
