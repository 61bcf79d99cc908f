package org.coralcensus.demography.vital;

import java.util.List;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.fit.Autoregression;
import org.coralcensus.demography.fit.FittedLine;
import org.coralcensus.demography.fit.Line;

/** The line of next size on size, over the survivors whose two sizes can be believed. */
public record GrowthRegression(
    @Key("growth_n") int n,
    @Key("growth_coef") Answer<Line> line,
    @Key("growth_sigma") Answer<Double> sigma,
    @Key("growth_se") Answer<double[]> errors,
    @Omitted Answer<FittedLine> fitted,
    @Omitted boolean atBound) {
  public static GrowthRegression of(List<ScaledTransition> census) {
    List<ScaledTransition> grown = ScaledTransition.those(census, ScaledTransition::showsGrowth);
    Answer<Autoregression> fit = Answer.of(() -> NormalGrowth.regress(grown));
    boolean atBound = fit.value().filter(Autoregression::atBound).isPresent();
    Answer<Double> sigma = fit.map(Autoregression::sigma);
    return new GrowthRegression(
        grown.size(),
        fit.map(Autoregression::line),
        sigma,
        atBound
            ? Answer.undefined("the slope is at its bound")
            : sigma.map(unused -> fit.get().fitted().standardErrors()),
        fit.map(Autoregression::fitted),
        atBound);
  }

  public NormalGrowth growth() {
    return new NormalGrowth(line.get(), sigma.get());
  }
}
