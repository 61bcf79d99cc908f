package org.coralcensus.demography.vital;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;

/**
 * A transition made ready for fitting, so that resamples need not convert it again. It repeats what
 * fits ask of its row, since the rows of one group lie scattered through memory.
 *
 * @param size the first size as measured
 * @param z the same on the model's scale
 * @param steps the time steps that it spans
 * @param covariates those of any formulas, coded as numbers
 */
public record ScaledTransition(
    Transition row,
    Outcome outcome,
    boolean showsGrowth,
    double size,
    double z,
    double zNext,
    double steps,
    double[] covariates) {
  private static final double[] NO_COVARIATES = {};

  /** Leaves out rows that inform no rate, such as unknown fates. */
  public static List<ScaledTransition> allOf(
      List<Transition> rows, SizeScale scale, TimeStep step) {
    var all = new ArrayList<ScaledTransition>(rows.size());
    for (Transition row : rows) {
      if (row.showsSurvival() || row.outcome() == Outcome.RECRUIT) {
        all.add(
            new ScaledTransition(
                row,
                row.outcome(),
                row.showsGrowth(),
                row.size(),
                scale.apply(row.size()),
                row.sizeNext() > 0 ? scale.apply(row.sizeNext()) : Double.NaN,
                step.stepsIn(row),
                NO_COVARIATES));
      }
    }
    return all;
  }

  public static List<ScaledTransition> those(
      List<ScaledTransition> all, Predicate<ScaledTransition> wanted) {
    var chosen = new ArrayList<ScaledTransition>(all.size());
    for (int i = 0; i < all.size(); i++) {
      ScaledTransition one = all.get(i);
      if (wanted.test(one)) {
        chosen.add(one);
      }
    }
    return chosen;
  }

  public boolean showsSurvival() {
    return outcome != Outcome.RECRUIT;
  }

  public boolean survived() {
    return outcome == Outcome.SURVIVED;
  }

  public ScaledTransition with(double[] codes) {
    return new ScaledTransition(row, outcome, showsGrowth, size, z, zNext, steps, codes);
  }

  /** With another next size; NaN keeps it out of growth. */
  public ScaledTransition endingAt(double otherZ) {
    return new ScaledTransition(
        row, outcome, showsGrowth && !Double.isNaN(otherZ), size, z, otherZ, steps, covariates);
  }
}
