package org.coralcensus.demography.vital;

import java.util.List;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.fit.Logistic;

/**
 * The chance of surviving one step, logistic in size.
 *
 * @param logit infinite if no colony died
 */
public record Survival(Line logit) implements SurvivalRate {
  public static final Survival CERTAIN = new Survival(new Line(Double.POSITIVE_INFINITY, 0));

  /** The regression over the colonies whose fate is known. */
  public static Logistic regress(List<ScaledTransition> all) {
    List<ScaledTransition> followed = ScaledTransition.those(all, ScaledTransition::showsSurvival);
    double[] survived = Sample.column(followed, one -> one.survived() ? 1 : 0);
    UndefinedException.unless(survived.length > 0, "no colony has both a size and a known fate");
    UndefinedException.unless(Sample.sum(survived) < survived.length, "no colony died");
    UndefinedException.unless(Sample.sum(survived) > 0, "every colony died");
    return Logistic.fit(
        Sample.column(followed, ScaledTransition::z),
        survived,
        Sample.column(followed, ScaledTransition::steps));
  }

  /** With no deaths the most likely survival is 1 at every size. */
  public static Survival fit(List<ScaledTransition> all) {
    for (ScaledTransition one : all) {
      if (one.outcome() == Outcome.DIED) {
        return new Survival(regress(all).fitted().line());
      }
    }
    UndefinedException.unless(
        all.stream().anyMatch(ScaledTransition::survived),
        "no colony has both a size and a known fate");
    return CERTAIN;
  }

  @Override
  public double at(double z) {
    return Logistic.chance(logit.at(z));
  }
}
