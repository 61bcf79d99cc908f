package org.coralcensus.demography.regression;

import org.apache.commons.math3.util.FastMath;
import org.coralcensus.demography.estimate.Distributions;

/**
 * The distribution of Jones and Pewsey (2009), in the form that Miller and Ellner (2025) recommend
 * for growth: P(y) = Φ(sinh(δ asinh((y − μ)/(σδ)) − ε)). With ε = 0 and δ = 1 it is the normal.
 *
 * @param skew ε; below 0, the long tail is that of shrinkage
 * @param tail δ; below 1, the tails are heavy
 */
public record SinhArcsinh(double location, double scale, double skew, double tail) {
  public static SinhArcsinh normal(double mean, double sd) {
    return new SinhArcsinh(mean, sd, 0, 1);
  }

  public double below(double y) {
    return Distributions.normalBelow(normalScore(y));
  }

  /** The standard normal value that has the same share below it. */
  public double normalScore(double y) {
    return Math.sinh(tail * FastMath.asinh((y - location) / (scale * tail)) - skew);
  }

  /** The inverse of {@link #normalScore}. */
  public double atScore(double score) {
    return skew == 0 && tail == 1
        ? location + scale * score
        : location + scale * tail * Math.sinh((FastMath.asinh(score) + skew) / tail);
  }

  /** Fills in the derivatives by μ, ln σ, ε and ln δ. */
  double logDensity(double y, double[] derivatives) {
    double x = (y - location) / (scale * tail);
    double root = Math.sqrt(1 + x * x);
    double asinh = Math.copySign(Math.log(Math.abs(x) + root), x);
    double exp = Math.exp(tail * asinh - skew);
    double sinh = (exp - 1 / exp) / 2;
    double cosh = exp - sinh;
    double byAngle = sinh / cosh - sinh * cosh;
    double byX = (byAngle * tail - x / root) / root;
    derivatives[0] = -byX / (scale * tail);
    derivatives[1] = -byX * x - 1;
    derivatives[2] = -byAngle;
    derivatives[3] = byAngle * tail * asinh - byX * x;
    return Math.log(cosh / (root * scale * Math.sqrt(2 * Math.PI))) - sinh * sinh / 2;
  }
}
