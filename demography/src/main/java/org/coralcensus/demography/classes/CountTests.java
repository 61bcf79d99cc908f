package org.coralcensus.demography.classes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.fit.ChiSquared;

/** Whether fates and sizes differ among classes, intervals, sites and plots. */
public record CountTests(
    Answer<GTest> plotEffect, Answer<GTest> memory, @Omitted List<Comparison> comparisons) {
  /** A G-test summed over the classes. */
  public record GTest(@Key("G") double statistic, int df, double p, boolean sparse) {
    static Answer<GTest> of(ChiSquared test) {
      return Answer.of(() -> new GTest(test.statistic(), test.df(), test.p(), test.sparse()));
    }
  }

  /** A row of the table of tests. */
  public record Comparison(
      @Meaning("The kind of test") String test,
      @Meaning("What is compared") String of,
      @Meaning("The sets that are compared") String among,
      @Meaning("The interval, if only one") String within,
      @Meaning("Chi-squared, or G") double statistic,
      @Meaning("Degrees of freedom") int df,
      @Meaning("Chance of so large a difference if there were none") double p,
      @Meaning("Some expected count is under 5, so p is rough") boolean sparse) {}

  public static CountTests of(CensusCounts counts) {
    var rows = new ArrayList<Comparison>();
    int classes = counts.classes().count();
    list(
        rows,
        "chi-squared",
        "fates",
        "classes",
        "",
        FateCounts.compare(FateCounts.by(counts.moves(), Move::from).values()));
    list(
        rows,
        "chi-squared",
        "fates",
        "intervals",
        "",
        FateCounts.compare(FateCounts.by(counts.moves(), Move::period).values()));
    ChiSquared plots = ChiSquared.NOTHING;
    for (Map.Entry<Integer, List<Move>> period : counts.movesByPeriod().entrySet()) {
      String name = counts.nameOf(period.getKey());
      List<Move> moves = period.getValue();
      plots =
          plots.plus(
              list(rows, "G", "moves", "plots", name, MarkovTests.plotEffect(moves, classes)));
      Collection<FateCounts> sites = FateCounts.by(moves, move -> move.row().site()).values();
      list(rows, "chi-squared", "fates", "sites", name, FateCounts.compare(sites));
      for (int fate = 0; fate < FateCounts.NAMES.size(); fate++) {
        list(
            rows,
            "chi-squared",
            FateCounts.NAMES.get(fate),
            "sites",
            name,
            FateCounts.compare(sites, fate));
      }
      list(
          rows,
          "chi-squared",
          "size structure",
          "sites",
          name,
          ChiSquared.pearson(
              CensusCounts.bySite(moves).values().stream()
                  .map(own -> MoveCounts.of(own, classes).start())
                  .toList()));
    }
    ChiSquared memory =
        list(
            rows, "G", "moves", "earlier classes", "", MarkovTests.memory(counts.moves(), classes));
    return new CountTests(GTest.of(plots), GTest.of(memory), rows);
  }

  private static ChiSquared list(
      List<Comparison> rows,
      String test,
      String of,
      String among,
      String within,
      ChiSquared result) {
    if (result.df() > 0) {
      rows.add(
          new Comparison(
              test,
              of,
              among,
              within,
              result.statistic(),
              result.df(),
              result.p(),
              result.sparse()));
    }
    return result;
  }
}
