package org.coralcensus.models.growth;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.BetaFit;
import org.coralcensus.demography.fit.FittedLine;
import org.coralcensus.demography.fit.LeastSquares;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.fit.QuantileErrors;
import org.coralcensus.demography.fit.QuantileRegression;
import org.coralcensus.demography.fit.SlopeTest;
import org.coralcensus.demography.growth.Increment;
import org.coralcensus.demography.growth.RadialGrowth;
import org.coralcensus.models.report.Summary;

/**
 * The fits as Madin et al. tabulate them: radii in metres, against log10 area in m², and tested by
 * resampling rows.
 */
record PublishedUnits(List<Increment> increments, double tau, Replicates<RadialGrowth> pairs) {
  private static final double CM_PER_M = 100;

  /** The log10 area in cm² of one square metre. */
  private static final double SQUARE_METRE = 4;

  void addTo(Summary summary) {
    RadialGrowth fit = pairs.original();
    double[] x = Sample.column(increments, one -> one.logArea() - SQUARE_METRE);
    double[] y = Sample.column(increments, one -> one.addedRadius() / CM_PER_M);
    double level = fit.potential() / CM_PER_M;
    summary
        .put(
            "intercept_only",
            new Summary()
                .put("radial_growth_m", level)
                .put("check_loss", QuantileRegression.loss(x, y, tau, new Line(level, 0)))
                .put("unique", QuantileRegression.levelIsUnique(y, tau))
                .compute(
                    "boot",
                    () ->
                        test(
                            SlopeTest.of(
                                level,
                                pairs.standardError(RadialGrowth::potential) / CM_PER_M,
                                x.length - 1))))
        .put(
            "with_slope",
            fit.bySize()
                .map(
                    line ->
                        withSlope(
                            x,
                            y,
                            new Line(line.at(SQUARE_METRE) / CM_PER_M, line.slope() / CM_PER_M))))
        .put("beta_retained", fit.kept().map(this::retained))
        .compute("logit_lost", () -> lost(fit.logitLost(increments)));
  }

  SlopeTest slopeTest() {
    ToDoubleFunction<RadialGrowth> slope = one -> one.bySize().get().slope() / CM_PER_M;
    return SlopeTest.of(
        slope.applyAsDouble(pairs.original()), pairs.standardError(slope), increments.size() - 2);
  }

  private Summary withSlope(double[] x, double[] y, Line line) {
    var errors = new QuantileErrors(x, y, tau, line);
    return new Summary()
        .put("intercept", line.intercept())
        .put("slope", line.slope())
        .put("check_loss", QuantileRegression.loss(x, y, tau, line))
        .put("df", x.length - 2)
        .compute("slope_boot", () -> test(slopeTest()))
        .compute("slope_nid", () -> test(errors.nid()))
        .compute("slope_iid", () -> test(errors.iid()))
        .compute("slope_ker", () -> test(errors.ker()));
  }

  private Summary retained(BetaFit beta) {
    double[] whole =
        increments.stream()
            .mapToDouble(one -> one.shareKept(pairs.original().potential()))
            .filter(share -> share >= RadialGrowth.WHOLE_SHARE)
            .toArray();
    return new Summary()
        .put("n_used", increments.size() - whole.length)
        .put("n_above_1", Arrays.stream(whole).filter(share -> share > 1 + 1e-9).count())
        .put("n_equal_1", Arrays.stream(whole).filter(share -> Math.abs(share - 1) <= 1e-9).count())
        .put("n_dropped", whole.length)
        .put("shape1", beta.shape1())
        .put("shape2", beta.shape2())
        .put("loglik", beta.logLikelihood())
        .put("mean", beta.mean());
  }

  private static Summary lost(LeastSquares fit) {
    FittedLine fitted = fit.fitted();
    return new Summary()
        .put("intercept", fit.line().at(SQUARE_METRE))
        .put("slope", fit.line().slope())
        .put("intercept_se", fitted.seAt(SQUARE_METRE))
        .put("slope_se", fitted.slopeSe())
        .compute("slope_p", () -> fitted.slopeTest().p())
        .compute("sigma", fit::sigma);
  }

  private static Summary test(SlopeTest test) {
    return new Summary().put("se", test.se()).put("t", test.t()).put("p", test.p());
  }
}
