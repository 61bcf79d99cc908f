package org.coralcensus.demography.growth;

import java.util.Arrays;
import java.util.List;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.BetaFit;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.fit.QuantileErrors;
import org.coralcensus.demography.fit.QuantileRegression;
import org.coralcensus.demography.fit.SlopeTest;

/**
 * The fits as Madin et al. tabulate them: radii in metres, against log10 area in m², and tested by
 * resampling rows.
 */
public record MadinTable(
    Level interceptOnly,
    Answer<Sloped> withSlope,
    Answer<Retained> betaRetained,
    Answer<LogitLost> logitLost) {
  private static final double CM_PER_M = 100;

  /** The log10 area in cm² of one square metre. */
  private static final double SQUARE_METRE = 4;

  /** The quantile of added radius at all sizes. */
  public record Level(
      @Key("radial_growth_m") double metres,
      double checkLoss,
      boolean unique,
      Answer<SlopeTest> boot) {}

  /** The quantile against size, with quantreg's four tests of its slope. */
  public record Sloped(
      double intercept,
      double slope,
      double checkLoss,
      int df,
      Answer<SlopeTest> slopeBoot,
      Answer<SlopeTest> slopeNid,
      Answer<SlopeTest> slopeIid,
      Answer<SlopeTest> slopeKer) {}

  /** The beta of the shares kept, and the shares that it leaves out. */
  public record Retained(
      @Key("n_used") int used,
      @Key("n_above_1") long aboveOne,
      @Key("n_equal_1") long equalToOne,
      @Key("n_dropped") int dropped,
      double shape1,
      double shape2,
      double loglik,
      double mean) {}

  /** The logit of the share lost, against size. */
  public record LogitLost(
      double intercept,
      double slope,
      Answer<Double> interceptSe,
      Answer<Double> slopeSe,
      Answer<Double> slopeP,
      Answer<Double> sigma) {}

  /** The replicates draw single rows. */
  public static MadinTable of(
      List<Increment> increments, double tau, Replicates<RadialGrowth> pairs) {
    RadialGrowth fit = pairs.original();
    double[] x = Sample.column(increments, one -> one.logArea() - SQUARE_METRE);
    double[] y = Sample.column(increments, one -> one.addedRadius() / CM_PER_M);
    double level = fit.potential() / CM_PER_M;
    return new MadinTable(
        new Level(
            level,
            QuantileRegression.loss(x, y, tau, new Line(level, 0)),
            QuantileRegression.levelIsUnique(y, tau),
            Answer.of(
                () ->
                    SlopeTest.of(
                        level,
                        pairs.standardError(RadialGrowth::potential) / CM_PER_M,
                        x.length - 1))),
        fit.bySize()
            .map(
                inCm -> {
                  var line = new Line(inCm.at(SQUARE_METRE) / CM_PER_M, inCm.slope() / CM_PER_M);
                  var errors = new QuantileErrors(x, y, tau, line);
                  return new Sloped(
                      line.intercept(),
                      line.slope(),
                      QuantileRegression.loss(x, y, tau, line),
                      x.length - 2,
                      Answer.of(
                          () ->
                              SlopeTest.of(
                                  line.slope(),
                                  pairs.standardError(one -> one.bySize().get().slope() / CM_PER_M),
                                  x.length - 2)),
                      Answer.of(errors::nid),
                      Answer.of(errors::iid),
                      Answer.of(errors::ker));
                }),
        fit.kept().map(beta -> retained(increments, fit.potential(), beta)),
        Answer.of(() -> fit.logitLost(increments))
            .map(
                lost ->
                    new LogitLost(
                        lost.line().at(SQUARE_METRE),
                        lost.line().slope(),
                        Answer.known(lost.fitted().seAt(SQUARE_METRE)),
                        Answer.known(lost.fitted().slopeSe()),
                        Answer.of(() -> lost.fitted().slopeTest().p()),
                        Answer.of(lost::sigma))));
  }

  private static Retained retained(List<Increment> increments, double potential, BetaFit beta) {
    double[] whole =
        increments.stream()
            .mapToDouble(one -> one.shareKept(potential))
            .filter(share -> share >= RadialGrowth.WHOLE_SHARE)
            .toArray();
    return new Retained(
        increments.size() - whole.length,
        Arrays.stream(whole).filter(share -> share > 1 + 1e-9).count(),
        Arrays.stream(whole).filter(share -> Math.abs(share - 1) <= 1e-9).count(),
        whole.length,
        beta.shape1(),
        beta.shape2(),
        beta.logLikelihood(),
        beta.mean());
  }
}
