package org.coralcensus.demography.vital;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.estimate.Reported.Omitted;

/**
 * What the rows of a census hold.
 *
 * @param unmeasured survivors that stay out of growth fits
 * @param followed colonies with both a size and a known fate
 * @param years the lengths of the intervals that give one
 */
public record RowCounts(
    int transitions,
    long recruits,
    long censored,
    @Omitted long survivors,
    @Omitted long deaths,
    @Omitted long arrivals,
    @Omitted long unmeasured,
    @Omitted long followed,
    @Omitted long followedDeaths,
    @Omitted DoubleSummaryStatistics years) {
  public static RowCounts of(List<Transition> rows) {
    return new RowCounts(
        rows.size(),
        count(rows, Outcome.RECRUIT),
        count(rows, Outcome.UNKNOWN),
        count(rows, Outcome.SURVIVED),
        count(rows, Outcome.DIED),
        count(rows, Outcome.ARRIVAL),
        count(rows, row -> row.outcome() == Outcome.SURVIVED && !row.showsGrowth()),
        count(rows, Transition::showsSurvival),
        count(rows, row -> row.outcome() == Outcome.DIED && row.showsSurvival()),
        rows.stream()
            .mapToDouble(Transition::years)
            .filter(years -> years > 0)
            .summaryStatistics());
  }

  private static long count(List<Transition> rows, Outcome outcome) {
    return count(rows, row -> row.outcome() == outcome);
  }

  private static long count(List<Transition> rows, Predicate<Transition> wanted) {
    return rows.stream().filter(wanted).count();
  }

  /** With no deaths, the survival at which all would have lived one time in twenty. */
  public double lowestPlausibleSurvival() {
    return Math.pow(0.05, 1.0 / followed);
  }
}
