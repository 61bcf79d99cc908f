package org.coralcensus.demography.vital;

import java.util.List;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.Autoregression;
import org.coralcensus.demography.fit.Line;

/** The next size is normal about a line, with the same sd at every size. */
public record NormalGrowth(Line mean, double sd) {
  /** The regression over the survivors whose two sizes can be believed. */
  public static Autoregression regress(List<ScaledTransition> all) {
    List<ScaledTransition> grown = ScaledTransition.those(all, ScaledTransition::showsGrowth);
    UndefinedException.unless(
        grown.size() >= 2, "fewer than two colonies were measured at both ends of an interval");
    return Autoregression.fit(
        Sample.column(grown, ScaledTransition::z),
        Sample.column(grown, ScaledTransition::zNext),
        Sample.column(grown, ScaledTransition::steps));
  }

  public static NormalGrowth fit(List<ScaledTransition> all) {
    Autoregression regression = regress(all);
    return new NormalGrowth(regression.line(), regression.sigma());
  }

  public Normal from(double z) {
    return new Normal(mean.at(z), sd);
  }

  /** How far a survivor fell from the line, scaled to one step. */
  public double residual(ScaledTransition one) {
    return Autoregression.residual(mean, one.z(), one.zNext(), one.steps());
  }
}
