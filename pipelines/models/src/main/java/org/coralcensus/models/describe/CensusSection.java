package org.coralcensus.models.describe;

import java.util.List;
import java.util.function.UnaryOperator;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.models.option.Sampling;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/** States what a group's rows hold, the time step, and how intervals were found. */
public final class CensusSection {
  private CensusSection() {}

  public static void describe(Findings findings, List<Transition> rows, TimeStep step) {
    long untrusted =
        rows.stream()
            .filter(row -> row.outcome() == Outcome.SURVIVED && !row.showsGrowth())
            .count();
    findings
        .summary()
        .put("transitions", rows.size())
        .put("recruits", count(rows, Outcome.RECRUIT))
        .put("censored", count(rows, Outcome.UNKNOWN));
    if (!rows.isEmpty()) {
      findings.note(
          "Of "
              + rows.size()
              + " rows, "
              + count(rows, Outcome.SURVIVED)
              + " are survivors, "
              + count(rows, Outcome.DIED)
              + " deaths and "
              + count(rows, Outcome.RECRUIT)
              + " recruits. Left out are "
              + count(rows, Outcome.UNKNOWN)
              + " unknown fates and "
              + count(rows, Outcome.ARRIVAL)
              + " arrivals too large to be recruits. Survivors that are unmeasured, cut, flagged or fused ("
              + untrusted
              + ") stay out of growth fits.");
    }
    describeStep(findings, step);
    var lengths =
        rows.stream().mapToDouble(Transition::years).filter(years -> years > 0).summaryStatistics();
    if (lengths.getMax() > lengths.getMin() || (lengths.getCount() > 0 && step.rescales())) {
      findings.note(
          "Intervals run from "
              + Words.number(lengths.getMin())
              + " to "
              + Words.number(lengths.getMax())
              + " years"
              + (step.rescales()
                  ? ". Growth is scaled to one step, and survival and recruitment allow for each interval's length."
                  : "."));
    }
    findings.warnIf(
        lengths.getCount() > 0
            && lengths.getCount()
                < rows.stream().filter(row -> row.outcome() != Outcome.UNKNOWN).count(),
        "Some rows give no interval length, and count as one step.");
  }

  public static void describeStep(Findings findings, TimeStep step) {
    findings
        .summary()
        .put(
            "time_step_years",
            step.isKnown()
                ? step.years()
                : Answer.undefined("the input gives no dates or years; --time-step sets it"));
    findings.note(
        step.isKnown()
            ? "The time step is " + Words.duration(1, step) + "."
            : "The time step is one census interval, whose length the input does not give.");
  }

  public static void describeBootstrap(
      Findings findings, Sampling sampling, Replicates<?> replicates) {
    if (replicates.count() > 0) {
      findings.note(
          "Intervals come from "
              + replicates.count()
              + " resamples of whole "
              + (sampling.unit() == Unit.PLOT ? "plots" : "colonies")
              + (replicates.subsampled()
                  ? ", each a part of this very large table, with their spread scaled to the whole."
                  : "."));
    }
  }

  /**
   * Qualifies λ where the census lacks deaths or recruits, which no resample can then contain.
   *
   * @param recruitsCounted whether recruitment comes from these rows
   */
  public static UnaryOperator<Estimate> caution(
      Findings findings, List<Transition> rows, boolean recruitsCounted) {
    boolean barren = recruitsCounted && count(rows, Outcome.RECRUIT) == 0;
    long followed = rows.stream().filter(Transition::showsSurvival).count();
    long deaths =
        rows.stream().filter(row -> row.showsSurvival() && row.outcome() == Outcome.DIED).count();
    UndefinedException.unless(
        deaths > 0 || !barren, "the table records neither deaths nor recruits");
    warnIfBarren(findings, rows, recruitsCounted);
    findings.warnIf(
        followed < 30,
        "Only "
            + Words.count(followed, "fate is", "fates are")
            + " known, so every figure is rough.");
    if (deaths > 0) {
      findings.warnIf(
          deaths < 5,
          "Survival rests on "
              + Words.count(deaths, "death", "deaths")
              + ", and the intervals may be too narrow.");
      return UnaryOperator.identity();
    }
    findings.warn(
        "No colony died, so survival is taken as 1 and λ is an upper bound. "
            + Words.count(followed, "survivor", "survivors")
            + " would also fit a survival of "
            + Words.rate(Math.pow(0.05, 1.0 / followed))
            + ".");
    return estimate ->
        estimate.withoutInterval(
            "no colony died, so resampling cannot show how uncertain survival is");
  }

  public static void warnIfBarren(
      Findings findings, List<Transition> rows, boolean recruitsCounted) {
    findings.warnIf(
        recruitsCounted && count(rows, Outcome.RECRUIT) == 0,
        "The table holds no recruits, so λ shows only how fast the present colonies are lost.");
  }

  private static long count(List<Transition> rows, Outcome outcome) {
    return rows.stream().filter(row -> row.outcome() == outcome).count();
  }
}
