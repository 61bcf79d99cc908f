package org.coralcensus.demography.vital;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * Recruits against what the residents could have produced. Residents of unknown fate are left out,
 * since recruits beside them went unseen too.
 *
 * @param output the residents' summed output, times the steps for which each was followed
 */
public record RecruitCount(double recruits, double output) {
  /** The output of one resident in one step can be its size, its embryos or just 1. */
  public static RecruitCount of(
      List<ScaledTransition> all, ToDoubleFunction<ScaledTransition> outputPerStep) {
    double recruits = 0;
    double output = 0;
    for (ScaledTransition one : all) {
      if (one.outcome() == Outcome.RECRUIT) {
        recruits++;
      } else {
        output += outputPerStep.applyAsDouble(one) * one.steps();
      }
    }
    return new RecruitCount(recruits, output);
  }

  /** Su's (2014) q: recruits per unit of colony size and step. */
  public static double perUnitSize(List<ScaledTransition> all) {
    return of(all, ScaledTransition::size).rate();
  }

  /** The mean of the plots' {@link #rates}. */
  public static double meanRate(List<RecruitCount> plots) {
    return Sample.mean(rates(plots));
  }

  /**
   * As Elahi et al. (2016) count them: a plot with no output is 0, or left out if it has recruits.
   */
  public static double[] rates(List<RecruitCount> plots) {
    UndefinedException.unless(pooled(plots).output() > 0, "no plot holds a colony that reproduces");
    return plots.stream()
        .filter(plot -> plot.output() > 0 || plot.recruits() == 0)
        .mapToDouble(plot -> plot.recruits() == 0 ? 0 : plot.rate())
        .toArray();
  }

  public static RecruitCount pooled(List<RecruitCount> plots) {
    return new RecruitCount(
        Sample.sum(Sample.column(plots, RecruitCount::recruits)),
        Sample.sum(Sample.column(plots, RecruitCount::output)));
  }

  public double rate() {
    UndefinedException.unless(output > 0, "no resident colony could have produced recruits");
    return recruits / output;
  }
}
