package org.coralcensus.demography.fit;

import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.UndefinedException;

/** Student's two-sided test of a coefficient against zero. */
public record SlopeTest(double se, double t, double p) {
  public static SlopeTest of(double coefficient, double se, int df) {
    UndefinedException.unless(
        df > 0 && se > 0 && Double.isFinite(se), "the points leave no scatter to test against");
    return new SlopeTest(se, coefficient / se, Distributions.twoSidedT(coefficient / se, df));
  }
}
