package org.coralcensus.demography.vital;

import java.util.List;
import java.util.Optional;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.fit.FittedLine;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.fit.Logistic;

/** The logistic regression of survival on size, over the colonies whose fate is known. */
public record SurvivalRegression(
    @Key("survival_n") int n,
    long deaths,
    @Key("survival_coef") Answer<Line> logit,
    @Key("survival_se") Answer<double[]> errors,
    @Key("survival_p") Answer<Double> slopeP,
    @Key("survival_deviance") Answer<Double> deviance,
    @Key("survival_coef_penalised") Optional<Line> penalised,
    @Omitted Answer<FittedLine> fitted) {
  public static SurvivalRegression of(List<ScaledTransition> census) {
    List<ScaledTransition> followed =
        ScaledTransition.those(census, ScaledTransition::showsSurvival);
    Answer<Logistic> any = Answer.of(() -> Survival.regress(census));
    Optional<Line> penalised =
        any.value().filter(Logistic::separated).map(found -> found.fitted().line());
    Answer<Logistic> fit =
        penalised.isEmpty()
            ? any
            : Answer.undefined(
                "size separates the dead from the survivors perfectly, so the likelihood has no maximum");
    return new SurvivalRegression(
        followed.size(),
        ScaledTransition.those(followed, one -> !one.survived()).size(),
        fit.map(found -> found.fitted().line()),
        fit.map(found -> found.fitted().standardErrors()),
        fit.map(Logistic::slopeP),
        fit.map(Logistic::deviance),
        penalised,
        any.map(Logistic::fitted));
  }

  /** The fitted chance at a size, moved by some standard errors of its logit. */
  public double chanceAt(double z, double standardErrors) {
    return Logistic.chance(fitted.get().line().at(z) + standardErrors * fitted.get().seAt(z));
  }
}
