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
    Unaligned unaligned,
    MachineSizes machineSizes,
    @Omitted long survivors,
    @Omitted long deaths,
    @Omitted long arrivals,
    @Omitted long unmeasured,
    @Omitted long followed,
    @Omitted long followedDeaths,
    @Omitted DoubleSummaryStatistics years) {
  /**
   * The intervals of single plots whose photos could not be aligned, and the fates lost with them.
   */
  public record Unaligned(long intervals, long colonies) {
    static Unaligned of(List<Transition> rows) {
      List<Transition> lost = rows.stream().filter(row -> row.details().unaligned()).toList();
      return new Unaligned(
          lost.stream()
              .map(row -> List.of(row.site(), row.plot(), row.period()))
              .distinct()
              .count(),
          lost.size());
    }
  }

  /**
   * Of the sizes that growth rests on, two for each survivor, those that a machine outlined and
   * nobody corrected.
   */
  public record MachineSizes(long uncorrected, long of) {
    static MachineSizes among(List<Transition> rows) {
      return new MachineSizes(
          count(rows, row -> row.details().start().byMachine() && row.showsGrowth())
              + count(rows, row -> row.details().end().byMachine() && row.showsGrowth()),
          2 * count(rows, Transition::showsGrowth));
    }
  }

  public static RowCounts of(List<Transition> rows) {
    return new RowCounts(
        rows.size(),
        count(rows, Outcome.RECRUIT),
        count(rows, Outcome.UNKNOWN),
        Unaligned.of(rows),
        MachineSizes.among(rows),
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
