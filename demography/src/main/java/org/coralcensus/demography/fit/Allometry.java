package org.coralcensus.demography.fit;

import java.util.Arrays;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/** The power law ln y = a + b ln x, by least squares and by reduced major axis. */
public record Allometry(
    @Omitted FittedLine fitted,
    @Omitted Estimate leastSquaresSlope,
    @Omitted Estimate reducedMajorSlope,
    int n,
    @Key("coef") Line leastSquares,
    @Key("rma_coef") Line reducedMajorAxis,
    Answer<Double> t,
    Answer<Double> p,
    double r2) {
  /** What least squares predicts. */
  public record Prediction(
      @Meaning("The value to predict from") double x,
      @Meaning("The median that the power law predicts") Estimate y) {}

  /** All values are positive. Undefined with fewer than three pairs, or when either is constant. */
  public static Allometry fit(double[] x, double[] y) {
    UndefinedException.unless(x.length >= 3, "it needs at least three pairs of positive values");
    double[] logX = Arrays.stream(x).map(Math::log).toArray();
    var fit = LeastSquares.fit(logX, Arrays.stream(y).map(Math::log).toArray());
    double r = fit.correlation();
    UndefinedException.unless(Math.abs(r) > 1e-12, "the two measures are uncorrelated");
    Line line = fit.line();
    double criticalT = Distributions.criticalT(x.length - 2);
    // The reduced major axis passes through the means. Its interval is Jolicoeur and Mosimann's
    // (1968).
    double major = line.slope() / Math.abs(r);
    double centre = Sample.mean(logX);
    double b = criticalT * criticalT * Math.max(0, 1 - r * r) / (x.length - 2);
    Answer<SlopeTest> test = Answer.of(fit.fitted()::slopeTest);
    return new Allometry(
        fit.fitted(),
        Estimate.of(
            line.slope(),
            ConfidenceInterval.around(line.slope(), criticalT * fit.fitted().slopeSe())),
        Estimate.of(
            major,
            ConfidenceInterval.around(Math.sqrt(b + 1), Math.sqrt(b))
                .map(factor -> major * factor)),
        x.length,
        line,
        new Line(line.at(centre) - major * centre, major),
        test.map(SlopeTest::t),
        test.map(SlopeTest::p),
        r * r);
  }

  public Prediction predict(double x) {
    double logY = leastSquares.at(Math.log(x));
    return new Prediction(
        x,
        Estimate.of(
                logY,
                ConfidenceInterval.around(
                    logY, Distributions.criticalT(n - 2) * fitted.seAt(Math.log(x))))
            .map(Math::exp));
  }
}
