package org.coralcensus.models.growth;

import java.util.List;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Bootstrap;
import org.coralcensus.demography.estimate.Clusters;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.fit.LeastSquares;
import org.coralcensus.demography.growth.Increment;
import org.coralcensus.demography.growth.RadialGrowth;
import org.coralcensus.models.describe.CensusSection;
import org.coralcensus.models.input.Census;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.option.Sampling;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.Report;
import org.coralcensus.models.report.Summary;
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
    CensusSection.describe(findings, rows, step);
    List<Increment> all = Increment.allOf(rows, step);
    List<Increment> increments =
        all.stream().filter(one -> one.addedRadius() <= options.mostAddedRadius()).toList();
    findings
        .summary()
        .put("n", increments.size())
        .put("n_over_max_added_radius", all.size() - increments.size());
    if (all.size() > increments.size()) {
      findings.note(
          "Rows left out for adding more than "
              + Words.number(options.mostAddedRadius())
              + " cm of radius: "
              + (all.size() - increments.size())
              + ".");
    }
    double tau = options.quantile();
    RadialGrowth fit = RadialGrowth.fit(increments, tau);
    Bootstrap bootstrap = sampling.bootstrap(execution);
    Clusters<Increment> clusters = sampling.unit().gather(increments, Increment::row);
    Replicates<RadialGrowth> replicates =
        bootstrap.run(clusters, fit, (drawn, random) -> RadialGrowth.fit(drawn, tau));
    Replicates<RadialGrowth> pairs =
        clusters.count() == increments.size()
            ? replicates
            : bootstrap.run(
                Clusters.ofSingleRows(increments),
                fit,
                (drawn, random) -> RadialGrowth.fitQuantiles(drawn, tau));
    Estimate potential = RadialGrowth.potentialWithInterval(increments, tau, replicates);
    String per = step.isKnown() ? "year" : "step";
    describePotential(findings, increments, replicates, potential, per);
    describeMortality(
        findings,
        increments,
        fit,
        RadialGrowth.keptWithInterval(increments, potential, replicates));
    var published = new PublishedUnits(increments, tau, pairs);
    published.addTo(findings.summary());
    findings.ifDefined(
        () ->
            findings.note(
                "The paper's test of that slope, which resamples rows, gives "
                    + Words.p(published.slopeTest().p())
                    + "."));
    CensusSection.describeBootstrap(findings, sampling, replicates);
    new GrowthFigures(findings, increments, fit, step).draw(potential);
    list(findings, increments, fit);
  }

  private void describePotential(
      Findings findings,
      List<Increment> increments,
      Replicates<RadialGrowth> replicates,
      Estimate potential,
      String per) {
    findings.headline(
        KEY, "Potential growth (cm of radius per " + per + ")", potential, Words::number);
    findings.say(
        "Potential growth is "
            + Words.estimate(potential, Words::number, " cm of radius per " + per)
            + ".");
    findings.say("That is what a colony adds when it loses nothing.");
    Estimate slope = replicates.cautious(one -> one.bySize().get().slope());
    findings.headline("slope_cm", "Its change for tenfold area (cm)", slope, Words::number);
    slope
        .interval()
        .ifDefined(
            interval ->
                findings.say(
                    interval.contains(0)
                        ? "There is no clear sign that this depends on size."
                        : (interval.low() > 0 ? "Larger" : "Smaller")
                            + " colonies add more, which the growth kernel leaves out."));
    replicates
        .original()
        .bySize()
        .ifDefined(
            line ->
                findings.note(
                    "Against size, from "
                        + increments.size()
                        + " intervals, the quantile is "
                        + Words.line(line, "log10 area (cm²)")
                        + "."));
    findings.warnIf(
        increments.size() * (1 - options.quantile()) < 1 - 1e-9,
        "With only "
            + increments.size()
            + " intervals, this quantile is simply the fastest colony, and is likely too low.");
    findings.warnIf(
        replicates.original().potential() <= 0,
        "Even the fastest colonies did not grow, so growth cannot be told from partial mortality.");
  }

  private static void describeMortality(
      Findings findings, List<Increment> increments, RadialGrowth fit, Estimate kept) {
    findings.headline("share_kept", "Mean share of potential area kept", kept, Words::number);
    fit.kept()
        .ifDefined(
            beta -> {
              long above =
                  increments.stream()
                      .filter(one -> one.shareKept(fit.potential()) >= RadialGrowth.WHOLE_SHARE)
                      .count();
              findings.say(
                  "On average, colonies keep "
                      + Words.estimate(kept, Words::percent, "")
                      + " of the area that this growth would give; the rest is partial mortality.");
              findings.note(
                  "The share kept is beta("
                      + Words.number(beta.shape1())
                      + ", "
                      + Words.number(beta.shape2())
                      + "). Shares of 0.999 or more, which it leaves out: "
                      + above
                      + ".");
            });
    Answer<LeastSquares> bias = Answer.of(() -> fit.circularityBias(increments));
    findings
        .summary()
        .put(
            "circularity",
            bias.map(
                found ->
                    new Summary()
                        .put("n", found.fitted().n())
                        .put("slope", found.line().slope())
                        .put("correlation", found.correlation())
                        .compute("p", () -> found.fitted().slopeTest().p())));
    findings.ifDefined(
        () ->
            findings.warnIf(
                bias.get().fitted().slopeTest().p() < 0.01,
                "Added radius is related to circularity (r = "
                    + Words.number(bias.get().correlation())
                    + "), so treating colonies as discs may bias it."));
  }

  private static void list(Findings findings, List<Increment> increments, RadialGrowth fit) {
    if (increments.size() > MOST_ROWS_LISTED) {
      findings.note("The table of increments is not written for over 50,000 rows.");
      return;
    }
    var sheet =
        new ModelTable(
            "increments",
            "",
            "plot",
            "colony",
            "period",
            "area_cm2",
            "area_next_cm2",
            "added_radius_cm",
            "share_kept");
    for (Increment one : increments) {
      Transition row = one.row();
      sheet.row(
          row.plot(),
          row.colony(),
          row.period(),
          row.size(),
          row.sizeNext(),
          one.addedRadius(),
          one.shareKept(fit.potential()));
    }
    findings.sheet(sheet);
  }
}
