package org.coralcensus.demography.estimate;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** The tail areas and quantiles that tests and intervals need. */
public final class Distributions {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  private Distributions() {}

  public static double normalDensity(double z) {
    return Math.exp(-z * z / 2) / ROOT_TWO_PI;
  }

  /** The chance that a standard normal value lies below z. */
  public static double normalBelow(double z) {
    return z > 9 ? 1 : z < -30 ? 0 : Erf.erfc(-z / ROOT_TWO) / 2;
  }

  public static double normalQuantile(double p) {
    return ROOT_TWO * Erf.erfInv(2 * p - 1);
  }

  public static double twoSidedNormal(double z) {
    return 2 * normalBelow(-Math.abs(z));
  }

  public static double twoSidedT(double t, double df) {
    return Beta.regularizedBeta(df / (df + t * t), df / 2, 0.5);
  }

  /** The t that leaves 2.5% in each tail. */
  public static double criticalT(double df) {
    return df > 10_000 ? ConfidenceInterval.Z : Search.root(t -> twoSidedT(t, df) - 0.05, 1.9, 13);
  }

  public static double chiSquaredAbove(double statistic, int df) {
    return Gamma.regularizedGammaQ(df / 2.0, Math.max(0, statistic) / 2);
  }

  public static double betaBelow(double x, double shape1, double shape2) {
    return x <= 0 ? 0 : x >= 1 ? 1 : Beta.regularizedBeta(x, shape1, shape2);
  }
}
