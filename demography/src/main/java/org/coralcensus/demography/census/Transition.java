package org.coralcensus.demography.census;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One colony over one interval. Sizes are areas in cm², or lengths in the table's own unit. Unknown
 * numbers are NaN and unknown labels are empty, which keeps a million rows small.
 *
 * @param group the taxon, or whatever else the models are fitted by
 * @param colony identifies the colony within its site and plot; empty if the row stands alone
 * @param period names the interval, the same for all colonies surveyed together ("2002-2003")
 * @param date the start of the interval, which orders the periods
 * @param years the interval's length; NaN where the table gives neither dates nor lengths
 * @param size NaN for recruits and arrivals
 * @param sizeNext NaN for the dead, the unseen, and survivors that were not measured
 * @param sizesTrusted false for cut, flagged and fused colonies, which stay out of growth fits
 * @param circularity 4π area / perimeter² at the start
 */
public record Transition(
    String group,
    String site,
    String plot,
    String colony,
    String period,
    @Nullable LocalDate date,
    double years,
    double size,
    double sizeNext,
    Outcome outcome,
    boolean sizesTrusted,
    double circularity,
    TransitionDetails details) {
  /** A row that has no details. */
  public Transition(
      String group,
      String site,
      String plot,
      String colony,
      String period,
      @Nullable LocalDate date,
      double years,
      double size,
      double sizeNext,
      Outcome outcome,
      boolean sizesTrusted,
      double circularity) {
    this(
        group,
        site,
        plot,
        colony,
        period,
        date,
        years,
        size,
        sizeNext,
        outcome,
        sizesTrusted,
        circularity,
        TransitionDetails.NONE);
  }

  /** A row of one time step that belongs to no group, plot or period. */
  public static Transition of(String colony, double size, double sizeNext, Outcome outcome) {
    return new Transition(
        "", "", "", colony, "", null, Double.NaN, size, sizeNext, outcome, true, Double.NaN);
  }

  /** Its first size and its fate are both known. */
  public boolean showsSurvival() {
    return size > 0 && (outcome == Outcome.SURVIVED || outcome == Outcome.DIED);
  }

  /** It survived, and both of its sizes can be believed. */
  public boolean showsGrowth() {
    return outcome == Outcome.SURVIVED && sizesTrusted && size > 0 && sizeNext > 0;
  }

  public Transition inPlot(String name) {
    return new Transition(
        group,
        site,
        name,
        colony,
        period,
        date,
        years,
        size,
        sizeNext,
        outcome,
        sizesTrusted,
        circularity,
        details);
  }

  public Transition during(String name, double lengthInYears) {
    return new Transition(
        group,
        site,
        plot,
        colony,
        name,
        date,
        lengthInYears,
        size,
        sizeNext,
        outcome,
        sizesTrusted,
        circularity,
        details);
  }

  public Transition as(Outcome other) {
    return new Transition(
        group,
        site,
        plot,
        colony,
        period,
        date,
        years,
        size,
        sizeNext,
        other,
        sizesTrusted,
        circularity,
        details);
  }

  public Transition with(TransitionDetails other) {
    return new Transition(
        group,
        site,
        plot,
        colony,
        period,
        date,
        years,
        size,
        sizeNext,
        outcome,
        sizesTrusted,
        circularity,
        other);
  }
}
