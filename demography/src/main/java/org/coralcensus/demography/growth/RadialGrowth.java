package org.coralcensus.demography.growth;

import java.util.Arrays;
import java.util.List;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.BetaFit;
import org.coralcensus.demography.fit.LeastSquares;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.fit.OrderInterval;
import org.coralcensus.demography.fit.QuantileRegression;

/**
 * Potential growth, the upper quantile of added radius, and the partial mortality that keeps most
 * colonies below it.
 *
 * @param potential in cm per year, the same at every size
 * @param bySize the same quantile against log10 area in cm²
 * @param kept the distribution of the share of the potential area that a colony keeps
 */
public record RadialGrowth(double potential, Answer<Line> bySize, Answer<BetaFit> kept) {
  /** Shares from here up are at or above potential growth, where a beta has no density. */
  public static final double WHOLE_SHARE = 0.999;

  /** Undefined with fewer than three increments. */
  public static RadialGrowth fit(List<Increment> increments, double quantile) {
    RadialGrowth quantiles = fitQuantiles(increments, quantile);
    return new RadialGrowth(
        quantiles.potential,
        quantiles.bySize,
        Answer.of(() -> kept(increments, quantiles.potential)));
  }

  /** Without partial mortality, for resamples that only test the quantiles. */
  public static RadialGrowth fitQuantiles(List<Increment> increments, double quantile) {
    double[] added = new double[increments.size()];
    double[] logAreas = new double[added.length];
    for (int i = 0; i < added.length; i++) {
      Increment increment = increments.get(i);
      added[i] = increment.addedRadius();
      logAreas[i] = increment.logArea();
    }
    return new RadialGrowth(
        level(added, quantile),
        Answer.of(() -> QuantileRegression.fit(logAreas, added, quantile)),
        Answer.undefined("it was not fitted"));
  }

  /**
   * The bootstrap's interval allows for repeated colonies, and that of the order statistics for a
   * quantile beyond the data. This spans both.
   */
  public static Estimate potentialWithInterval(
      List<Increment> increments, double quantile, Replicates<RadialGrowth> replicates) {
    Estimate resampled = replicates.estimate(RadialGrowth::potential);
    return new Estimate(
        resampled.value(),
        resampled
            .interval()
            .map(
                interval ->
                    interval.spanning(
                        OrderInterval.of(
                            Sample.column(increments, Increment::addedRadius), quantile))));
  }

  /** The mean share kept. Its interval also spans the shares at both limits of potential growth. */
  public static Estimate keptWithInterval(
      List<Increment> increments, Estimate potential, Replicates<RadialGrowth> replicates) {
    Estimate resampled = replicates.estimate(one -> one.kept().get().mean());
    Answer<ConfidenceInterval> atLimits =
        potential.interval().map(limits -> limits.map(growth -> kept(increments, growth).mean()));
    return new Estimate(
            resampled.value(),
            resampled
                .interval()
                .map(interval -> interval.spanning(atLimits.value().orElse(interval))))
        .within(0, 1);
  }

  public static double potential(List<Increment> increments, double quantile) {
    return level(Sample.column(increments, Increment::addedRadius), quantile);
  }

  private static double level(double[] addedRadii, double quantile) {
    UndefinedException.unless(
        addedRadii.length >= 3,
        "fewer than three colonies were measured at both ends of an interval");
    return QuantileRegression.level(addedRadii, quantile);
  }

  public static BetaFit kept(List<Increment> increments, double potential) {
    double[] shares = new double[increments.size()];
    int count = 0;
    for (Increment increment : increments) {
      shares[count] = increment.shareKept(potential);
      count += shares[count] < WHOLE_SHARE ? 1 : 0;
    }
    return BetaFit.of(Arrays.copyOf(shares, count));
  }

  /** The authors' later variant: the logit of the share lost, against log10 area in cm². */
  public LeastSquares logitLost(List<Increment> increments) {
    List<Increment> below =
        increments.stream().filter(one -> one.shareKept(potential) < WHOLE_SHARE).toList();
    return LeastSquares.fit(
        Sample.column(below, Increment::logArea),
        Sample.column(below, one -> logitOfLoss(one.shareKept(potential))));
  }

  /** NaN for a colony that lost nothing. */
  public static double logitOfLoss(double shareKept) {
    return shareKept < WHOLE_SHARE ? Math.log(1 / shareKept - 1) : Double.NaN;
  }

  /** Residual added radius against circularity. A slope means that the disc is a biased shape. */
  public LeastSquares circularityBias(List<Increment> increments) {
    List<Increment> shaped =
        increments.stream().filter(one -> one.row().circularity() > 0).toList();
    UndefinedException.unless(shaped.size() >= 3, "the table gives no circularity");
    return LeastSquares.fit(
        Sample.column(shaped, one -> one.row().circularity()),
        Sample.column(shaped, one -> one.addedRadius() - potential));
  }
}
