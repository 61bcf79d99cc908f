package org.coralcensus.models.ipm;

import java.util.Optional;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.ipm.KernelAnalysis;
import org.coralcensus.demography.ipm.StableSizes;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/**
 * The sizes that the population tends to.
 *
 * @param biomass joins the natural logs of size and of biomass
 */
record StableSizeSection(Findings findings, SizeLabels labels, Optional<Line> biomass) {
  /**
   * Percentiles are cell midpoints, as in Elahi et al. Their intervals come from the smooth
   * version.
   */
  void describe(Replicates<IpmFit> replicates, KernelAnalysis analysis) {
    Answer<StableSizes> sizes = replicates.original().sizes();
    Estimate mean = replicates.positive(fit -> fit.sizes().get().mean());
    Estimate smooth = replicates.positive(fit -> fit.sizes().get().q99Interpolated());
    var q95 =
        new Estimate(
            sizes.map(StableSizes::q95),
            replicates.positive(fit -> fit.sizes().get().q95Interpolated()).interval());
    var q99 = new Estimate(sizes.map(StableSizes::q99), smooth.interval());
    findings.headline("mean_size", "Mean stable size" + labels.inBrackets(), mean, Words::number);
    findings.headline("q95", "Its 95th percentile" + labels.inBrackets(), q95, Words::number);
    findings.headline("q99", "Its 99th percentile" + labels.inBrackets(), q99, Words::number);
    findings.put("q99_interpolated", smooth.value());
    findings.ifDefined(
        () ->
            findings.say(
                "In the long run the mean size is {}{}, and one {} in a hundred exceeds {}.",
                Words.formatFor(mean, Words::number).apply(mean.value().get()),
                labels.suffix(),
                analysis.kernel().fission().isPresent() ? "patch" : "colony",
                Words.estimate(q99, Words::number, labels.suffix())));
    biomass.ifPresent(
        line -> {
          findings.headline(
              "biomass_at_q99", "Biomass at that size", q99.map(line::powerLawAt), Words::number);
          findings.put(
              "biomass_at_observed_q99",
              analysis.observed().map(seen -> line.powerLawAt(seen.q99())));
        });
  }
}
