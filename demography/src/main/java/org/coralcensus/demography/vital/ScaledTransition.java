package org.coralcensus.demography.vital;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;

/**
 * A transition made ready for fitting, so that resamples need not convert it again.
 *
 * @param z the first size on the model's scale
 * @param steps the time steps that it spans
 * @param covariates those of any formulas, coded as numbers
 */
public record ScaledTransition(
    Transition row, double z, double zNext, double steps, double[] covariates) {
  private static final double[] NO_COVARIATES = {};

  /** Leaves out rows that inform no rate, such as unknown fates. */
  public static List<ScaledTransition> allOf(
      List<Transition> rows, SizeScale scale, TimeStep step) {
    return rows.stream()
        .filter(row -> row.showsSurvival() || row.outcome() == Outcome.RECRUIT)
        .map(
            row ->
                new ScaledTransition(
                    row,
                    scale.apply(row.size()),
                    scale.apply(row.sizeNext()),
                    step.stepsIn(row),
                    NO_COVARIATES))
        .toList();
  }

  public static List<ScaledTransition> those(
      List<ScaledTransition> all, Predicate<Transition> wanted) {
    var chosen = new ArrayList<ScaledTransition>(all.size());
    for (ScaledTransition observation : all) {
      if (wanted.test(observation.row())) {
        chosen.add(observation);
      }
    }
    return chosen;
  }

  public boolean survived() {
    return row.outcome() == Outcome.SURVIVED;
  }

  public ScaledTransition with(double[] codes) {
    return new ScaledTransition(row, z, zNext, steps, codes);
  }
}
