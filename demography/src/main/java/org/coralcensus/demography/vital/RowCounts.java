package org.coralcensus.demography.vital;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.TransitionDetails;
import org.coralcensus.demography.estimate.Reported.Omitted;

/**
 * What the rows of a census hold.
 *
 * @param unmeasured survivors that stay out of growth fits
 * @param followed colonies with both a size and a known fate
 * @param replicated rows with a size that is the mean of several measurements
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
    @Omitted long replicated,
    @Omitted DoubleSummaryStatistics years) {
  /**
   * The intervals of single plots whose photos could not be aligned, and the fates lost with them.
   */
  public record Unaligned(long intervals, long colonies) {}

  /**
   * Of the sizes that growth rests on, two for each survivor, those that a machine outlined and
   * nobody corrected.
   */
  public record MachineSizes(long uncorrected, long of) {}

  /** In one pass, since each pass over a million rows takes 50 ms. */
  public static RowCounts of(List<Transition> rows) {
    long survivors = 0, deaths = 0, recruits = 0, arrivals = 0, unknown = 0;
    long grown = 0, followed = 0, followedDeaths = 0, byMachine = 0, replicated = 0;
    var unaligned = new ArrayList<List<String>>();
    var years = new DoubleSummaryStatistics();
    for (Transition row : rows) {
      switch (row.outcome()) {
        case SURVIVED -> survivors++;
        case DIED -> deaths++;
        case RECRUIT -> recruits++;
        case ARRIVAL -> arrivals++;
        case UNKNOWN -> unknown++;
      }
      TransitionDetails details = row.details();
      if (row.showsSurvival()) {
        followed++;
        followedDeaths += row.outcome() == Outcome.DIED ? 1 : 0;
      }
      if (row.showsGrowth()) {
        grown++;
        byMachine += (details.start().byMachine() ? 1 : 0) + (details.end().byMachine() ? 1 : 0);
        replicated +=
            details.start().replicates().isEmpty() && details.end().replicates().isEmpty() ? 0 : 1;
      }
      if (details.unaligned()) {
        unaligned.add(List.of(row.site(), row.plot(), row.period()));
      }
      if (row.years() > 0) {
        years.accept(row.years());
      }
    }
    return new RowCounts(
        rows.size(),
        recruits,
        unknown,
        new Unaligned(Set.copyOf(unaligned).size(), unaligned.size()),
        new MachineSizes(byMachine, 2 * grown),
        survivors,
        deaths,
        arrivals,
        survivors - grown,
        followed,
        followedDeaths,
        replicated,
        years);
  }

  /** With no deaths, the survival at which all would have lived one time in twenty. */
  public double lowestPlausibleSurvival() {
    return Math.pow(0.05, 1.0 / followed);
  }
}
