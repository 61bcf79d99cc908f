package org.coralcensus.models.describe;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.vital.RowCounts;
import org.coralcensus.models.option.Sampling;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/** States what a group's rows hold, the time step, and how intervals were found. */
public record CensusSection(Findings findings, RowCounts rows) {
  /** Under this many fates, the measured coverage of the intervals falls below 93%. */
  private static final int FEW_FATES = 30;

  /** The usual least count for a normal approximation (Cochran 1954). */
  private static final int FEW_DEATHS = 5;

  public static CensusSection describe(
      Findings findings, List<Transition> transitions, TimeStep step) {
    RowCounts rows = findings.add(RowCounts.of(transitions));
    if (rows.transitions() > 0) {
      findings.note(
          "Of {} rows, {} are survivors, {} deaths and {} recruits. Left out are {} unknown fates and {} arrivals too large to be recruits. Survivors that are unmeasured, cut, flagged or fused ({}) stay out of growth fits.",
          rows.transitions(),
          rows.survivors(),
          rows.deaths(),
          rows.recruits(),
          rows.censored(),
          rows.arrivals(),
          rows.unmeasured());
    }
    findings.warnIf(
        rows.unaligned().colonies() > 0,
        "The photos of {} could not be aligned, which leaves out {}. Alignment fails most where most has changed, so these may be the worst years. If so, survival, growth and λ are too high. Align them in the review.",
        Words.count(rows.unaligned().intervals(), "interval", "intervals"),
        Words.count(rows.unaligned().colonies(), "colony", "colonies"));
    findings.warnIf(
        rows.machineSizes().uncorrected() > 0,
        "Of the {} sizes behind growth, {} are machine outlines that were never corrected. Their error widens the scatter of growth, and raises potential growth.",
        rows.machineSizes().of(),
        rows.machineSizes().uncorrected());
    describeStep(findings, step);
    DoubleSummaryStatistics years = rows.years();
    if (years.getMax() > years.getMin() || (years.getCount() > 0 && step.rescales())) {
      findings.note(
          "Intervals run from {} to {} years.{}",
          years.getMin(),
          years.getMax(),
          step.rescales()
              ? " Growth is scaled to one step, and survival and recruitment allow for each interval's length."
              : "");
    }
    findings.warnIf(
        years.getCount() > 0 && years.getCount() < rows.transitions() - rows.censored(),
        "Some rows give no interval length, and count as one step.");
    return new CensusSection(findings, rows);
  }

  public static void describeStep(Findings findings, TimeStep step) {
    findings.put(
        "time_step_years",
        step.isKnown()
            ? step.years()
            : Answer.undefined("the input gives no dates or years; --time-step sets it"));
    findings.note(
        "The time step is {}.",
        step.isKnown()
            ? Words.duration(1, step)
            : "one census interval, whose length the input does not give");
  }

  public void describeBootstrap(Sampling sampling, Replicates<?> replicates) {
    if (replicates.count() > 0) {
      findings.note(
          "Intervals come from {} resamples of whole {}{}.",
          replicates.count(),
          sampling.unit() == Unit.PLOT ? "plots" : "colonies",
          replicates.subsampled()
              ? ", each a part of this very large table, with their spread scaled to the whole"
              : "");
    }
  }

  /**
   * Qualifies λ where the census lacks deaths or recruits, which no resample can then contain.
   *
   * @param recruitsCounted whether recruitment comes from these rows
   */
  public UnaryOperator<Estimate> caution(boolean recruitsCounted) {
    long deaths = rows.followedDeaths();
    UndefinedException.unless(
        deaths > 0 || !recruitsCounted || rows.recruits() > 0,
        "the table records neither deaths nor recruits");
    checkRecruits(recruitsCounted);
    findings.warnIf(
        rows.followed() < FEW_FATES,
        "Only {} known, so every figure is rough.",
        Words.count(rows.followed(), "fate is", "fates are"));
    if (deaths > 0) {
      findings.warnIf(
          deaths < FEW_DEATHS,
          "Survival rests on {}, and the intervals may be too narrow.",
          Words.count(deaths, "death", "deaths"));
      return UnaryOperator.identity();
    }
    findings.warn(
        "No colony died, so survival is taken as 1 and λ is an upper bound. {} would also fit a survival of {}.",
        Words.count(rows.followed(), "survivor", "survivors"),
        Words.rate(rows.lowestPlausibleSurvival()));
    return estimate ->
        estimate.withoutInterval(
            "no colony died, so resampling cannot show how uncertain survival is");
  }

  public void checkRecruits(boolean recruitsCounted) {
    findings.warnIf(
        recruitsCounted && rows.recruits() == 0,
        "The table holds no recruits, so λ shows only how fast the present colonies are lost.");
  }
}
