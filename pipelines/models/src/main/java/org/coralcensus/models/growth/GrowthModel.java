package org.coralcensus.models.growth;

import java.util.List;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.growth.GrowthAnalysis;
import org.coralcensus.demography.growth.Increment;
import org.coralcensus.models.describe.CensusSection;
import org.coralcensus.models.input.Census;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.option.Sampling;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Report;
import org.coralcensus.models.report.Words;

/** Fits potential growth and partial mortality to each group of a census. */
public record GrowthModel(GrowthOptions options, Sampling sampling) {
  private static final String KEY = "radial_growth_cm";
  private static final int MOST_ROWS_LISTED = 50_000;
  private static final List<String> ASSUMPTIONS =
      List.of(
          "Each colony is taken as a disc of the same area, which grows at its edge. Added radius is √(A′/π) − √(A/π), per year.",
          "The fastest colonies are taken to have lost nothing, so an upper quantile of added radius is potential growth (Madin et al.). Error in the measured areas raises it.",
          "The share of its potential area that a colony keeps follows one beta distribution at every size. Shares of 0.999 and more stay out of that fit, and are counted.",
          "Only survivors enter. Whole-colony death is no part of this model.");

  public Report fit(Census census, Execution execution) {
    GrowthOptions.requireAreas(census);
    return Report.of(
        "Growth and partial mortality",
        census.source(),
        census.fitEach(
            execution,
            KEY,
            "Potential growth",
            (rows, findings) -> describe(rows, findings, execution)),
        ASSUMPTIONS);
  }

  private void describe(List<Transition> rows, Findings findings, Execution execution) {
    TimeStep step = sampling.stepFor(rows);
    CensusSection census = CensusSection.describe(findings, rows, step);
    List<Increment> all = Increment.allOf(rows, step);
    List<Increment> increments =
        all.stream().filter(one -> one.addedRadius() <= options.mostAddedRadius()).toList();
    int tooFast = all.size() - increments.size();
    findings.put("n", increments.size());
    findings.put("n_over_max_added_radius", tooFast);
    if (tooFast > 0) {
      findings.note(
          "Rows left out for adding more than {} cm of radius: {}.",
          options.mostAddedRadius(),
          tooFast);
    }
    GrowthAnalysis analysis =
        GrowthAnalysis.of(
            increments, options.quantile(), sampling.unit(), sampling.bootstrap(execution));
    describePotential(findings, analysis, "cm of radius per " + (step.isKnown() ? "year" : "step"));
    describeMortality(findings, analysis);
    findings.add(analysis);
    findings.ifDefined(
        () ->
            findings.note(
                "The paper's test of that slope, which resamples rows, gives {}.",
                Words.p(analysis.published().withSlope().get().slopeBoot().get().p())));
    census.describeBootstrap(sampling, analysis.replicates());
    new GrowthFigures(findings, increments, analysis.fit(), step).draw(analysis);
    if (increments.size() > MOST_ROWS_LISTED) {
      findings.note("The table of increments is not written for over 50,000 rows.");
    } else {
      findings.table("increments", "", GrowthAnalysis.ColonyGrowth.class, analysis.byColony());
    }
  }

  private void describePotential(Findings findings, GrowthAnalysis analysis, String unit) {
    int n = analysis.increments().size();
    findings.headline(KEY, "Potential growth (" + unit + ")", analysis.potential(), Words::number);
    findings.say(
        "Potential growth is {}.", Words.estimate(analysis.potential(), Words::number, " " + unit));
    findings.say("That is what a colony adds when it loses nothing.");
    findings.headline(
        "slope_cm", "Its change for tenfold area (cm)", analysis.slope(), Words::number);
    analysis
        .slope()
        .interval()
        .ifDefined(
            interval ->
                findings.say(
                    interval.contains(0)
                        ? "There is no clear sign that this depends on size."
                        : "{} colonies add more, which the growth kernel leaves out.",
                    interval.low() > 0 ? "Larger" : "Smaller"));
    analysis
        .fit()
        .bySize()
        .ifDefined(
            line ->
                findings.note(
                    "Against size, from {} intervals, the quantile is {}.",
                    n,
                    Words.line(line, "log10 area (cm²)")));
    findings.warnIf(
        n * (1 - options.quantile()) < 1 - 1e-9,
        "With only {} intervals, this quantile is simply the fastest colony, and is likely too low.",
        n);
    findings.warnIf(
        analysis.fit().potential() <= 0,
        "Even the fastest colonies did not grow, so growth cannot be told from partial mortality.");
  }

  private static void describeMortality(Findings findings, GrowthAnalysis analysis) {
    findings.headline(
        "share_kept", "Mean share of potential area kept", analysis.shareKept(), Words::number);
    analysis
        .published()
        .betaRetained()
        .ifDefined(
            beta -> {
              findings.say(
                  "On average, colonies keep {} of the area that this growth would give; the rest is partial mortality.",
                  Words.estimate(
                      analysis.shareKept().map(share -> 100 * share), Words::number, "%"));
              findings.note(
                  "The share kept is beta({}, {}). Shares of 0.999 or more, which it leaves out: {}.",
                  beta.shape1(),
                  beta.shape2(),
                  beta.dropped());
            });
    findings.ifDefined(
        () ->
            findings.warnIf(
                analysis.circularity().get().p().get() < Findings.WARNING_P,
                "Added radius is related to circularity (r = {}), so treating colonies as discs may bias it.",
                analysis.circularity().get().correlation().get()));
  }
}
