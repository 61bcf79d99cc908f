package org.coralcensus.models.matrix;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coralcensus.demography.classes.CensusCounts;
import org.coralcensus.demography.classes.CountTests;
import org.coralcensus.demography.classes.FateCounts;
import org.coralcensus.demography.classes.SiteTest;
import org.coralcensus.demography.classes.SmoothSurvival;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.Words;

/** What the counts show before any matrix is built: fates, recruits, survival curves and tests. */
record CountSection(Findings findings, CensusCounts counts, SizeLabels sizes) {
  /** With fewer, a class's survival has a standard error of up to 0.16. */
  private static final int FEW_COLONIES = 10;

  void describe(Map<String, Double> areas) {
    describeMoves();
    findings.put(
        "fates",
        findings
            .table("fates", "Shares of each fate", CensusCounts.FateShares.class, counts.fates())
            .summaries());
    var series = new LinkedHashMap<String, double[]>();
    FateCounts.NAMES.forEach(fate -> series.put(fate, counts.sharesByClass(series.size())));
    findings.figure(
        "fates",
        Charts.bars(
            "Fates by class", classAxis(), Axis.linear("Share of colonies").from(0), series),
        "Growth and shrinkage mean a change of class over one interval.");
    List<CensusCounts.RecruitRate> recruits = counts.recruitRates(areas);
    findings.put(
        "recruit_rates",
        findings
            .table("recruits", "Recruits", CensusCounts.RecruitRate.class, recruits)
            .summaries());
    findings.put(
        "site_tests",
        findings
            .table(
                "site-tests",
                "Comparisons of sites and surveys",
                SiteTest.class,
                SiteTest.allOf(counts, recruits))
            .summaries());
    Answer<SmoothSurvival> smooth = Answer.of(() -> SmoothSurvival.of(counts));
    findings.put("survival_check", smooth);
    smooth.ifDefined(this::checkSurvival);
    Answer<CensusCounts.SurvivalCurves> curves = Answer.of(counts::survivalCurves);
    findings.put("survival_curves", curves);
    curves.ifDefined(this::describeCurves);
    CountTests tests = findings.add(CountTests.of(counts));
    findings.put(
        "tests",
        findings
            .table("tests", "Tests", CountTests.Comparison.class, tests.comparisons())
            .summaries());
    tests
        .plotEffect()
        .ifDefined(
            test ->
                findings.warnIf(
                    test.p() < Findings.WARNING_P,
                    "Fates differ among plots (G-test, {}). Consider --resample plot, or fitting them apart.",
                    Words.p(test.p())));
    tests
        .memory()
        .ifDefined(
            test ->
                findings.warnIf(
                    test.p() < Findings.WARNING_P,
                    "Fates depend on a colony's earlier class (G-test, {}), which a matrix ignores. Wide classes or errors of measurement can cause this.",
                    Words.p(test.p())));
  }

  private void checkSurvival(SmoothSurvival smooth) {
    double[] x = Charts.counting(0, smooth.counted().length);
    findings.check(
        "survival-smooth",
        Figure.of(
            "Counted against smooth survival",
            classAxis(),
            Axis.linear("Share that survives an interval"),
            new Layer.Line("logistic curve", Ink.VERMILION, false, x, smooth.fitted()),
            new Layer.Points("counted", Ink.BLUE, x, smooth.counted())),
        Words.fill(
            "If the two agree, the classes lose little. The curve's effect of size has χ² = {} on {} degrees of freedom ({}).",
            smooth.chiSquared(),
            smooth.df(),
            Words.p(smooth.p())));
  }

  private Axis classAxis() {
    return Axis.categories("Class" + sizes.inBrackets(), counts.classes().labels());
  }

  private void describeMoves() {
    List<String> labels = counts.classes().labels();
    List<CensusCounts.Counted> periods = counts.byPeriod();
    ModelTable table =
        ModelTable.withClasses(
            "counts",
            labels.stream().map(label -> "to " + label),
            "interval",
            "from",
            "start",
            "deaths",
            "recruits_into");
    for (CensusCounts.Counted period : periods) {
      for (int from = 0; from < labels.size(); from++) {
        table.row(
            period.name().orElse(""),
            labels.get(from),
            period.start()[from],
            period.deaths()[from],
            period.recruitsByClass()[from],
            period.moves().column(from));
      }
    }
    findings.table(table);
    double[] start = findings.add(counts.total()).start();
    findings.put("counts", periods);
    List<String> thin =
        IntStream.range(0, start.length)
            .filter(i -> start[i] < FEW_COLONIES)
            .mapToObj(i -> labels.get(i) + " (" + (int) start[i] + ")")
            .toList();
    findings.warnIf(
        !thin.isEmpty(),
        "Fewer than ten colonies were followed in class {}. Wider classes would give steadier rates.",
        String.join(", ", thin));
  }

  private void describeCurves(CensusCounts.SurvivalCurves curves) {
    curves
        .turnoverTime()
        .ifDefined(
            time ->
                findings.note(
                    "At the first cohort's rate of loss, 5% of it is left after {} {} (the turnover time).",
                    time, curves.timeUnit()));
    double[] times = Charts.across(curves.times());
    double[] fitted =
        Charts.map(
            times, time -> Charts.orNaN(curves.logAlive().map(line -> Math.exp(line.at(time)))));
    findings.figure(
        "survival-dynamic",
        Figure.of(
            "The first cohort",
            Axis.linear("Time (" + curves.timeUnit() + ")"),
            Axis.linear("Share still alive").between(0, 1.05),
            new Layer.Points("observed", Ink.BLUE, curves.times(), curves.alive()),
            new Layer.Line("exponential fit", Ink.VERMILION, false, times, fitted)),
        "The dynamic survival curve: the colonies of the first survey, followed through the later ones.");
    double[] x = Charts.counting(0, curves.reaching().length);
    findings.figure(
        "survival-static",
        Figure.of(
            "The first survey",
            classAxis(),
            Axis.linear("Share in this class or above").between(0, 1.05),
            new Layer.Line("", Ink.BLUE, false, x, curves.reaching()),
            new Layer.Points("", Ink.BLUE, x, curves.reaching())),
        "The static survival curve, read from one survey's structure.");
  }
}
