package org.coralcensus.demography.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * A {@link SinhArcsinh} whose μ, ln σ, ε and ln δ are each linear in their own columns, fitted
 * together by maximum likelihood (Rigby and Stasinopoulos 2005).
 *
 * @param parts in that order; only the first two for a normal
 */
public record ShapeRegression(List<Coefficients> parts, double logLikelihood, int parameters) {
  /** Takes two bases for a normal, and four for a sinh–arcsinh. Each begins with its intercept. */
  public static ShapeRegression fit(List<ColumnBasis> bases, double[] y) {
    int count = bases.stream().mapToInt(ColumnBasis::rank).sum();
    UndefinedException.unless(y.length > count, "growth has as many parameters as there are rows");
    // The search runs on the least-squares residuals over their sd, and so starts at 0.
    ColumnBasis location = bases.get(0);
    double[] residuals = location.residuals(y);
    double unit = ColumnBasis.rootMeanSquare(residuals);
    double[] standard = Sample.scaled(residuals, 1 / unit);
    double[] start = new double[location.rank() + bases.get(1).rank()];
    QuasiNewton.Minimum best = climb(bases.subList(0, 2), standard, start);
    if (bases.size() > 2) {
      best = climb(bases, standard, Arrays.copyOf(best.point(), count));
    }
    double[] weights = best.point().clone();
    double[] line = location.project(y);
    for (int k = 0; k < line.length; k++) {
      weights[k] = line[k] + unit * weights[k];
    }
    weights[line.length] += Math.log(unit);
    var parts = new ArrayList<Coefficients>();
    int offset = 0;
    for (ColumnBasis basis : bases) {
      parts.add(
          basis.coefficients(
              weights, best.covariance().scale(offset == 0 ? unit * unit : 1), offset));
      offset += basis.rank();
    }
    return new ShapeRegression(parts, -best.deviance() / 2 - y.length * Math.log(unit), count);
  }

  private static QuasiNewton.Minimum climb(List<ColumnBasis> bases, double[] y, double[] start) {
    return QuasiNewton.minimise(
        (weights, gradient) -> deviance(bases, y, weights, gradient),
        start,
        "the shape of growth has no best fit, as when a level has very few survivors or many sizes repeat exactly; try simpler formulas");
  }

  private static double deviance(
      List<ColumnBasis> bases, double[] y, double[] weights, double[] gradient) {
    double[][] parts = new double[4][];
    int offset = 0;
    for (int part = 0; part < 4; part++) {
      parts[part] =
          part < bases.size() ? bases.get(part).combine(weights, offset) : new double[y.length];
      offset += part < bases.size() ? bases.get(part).rank() : 0;
    }
    double[] derivatives = new double[4];
    double logLikelihood = 0;
    for (int i = 0; i < y.length; i++) {
      logLikelihood +=
          new SinhArcsinh(parts[0][i], Math.exp(parts[1][i]), parts[2][i], Math.exp(parts[3][i]))
              .logDensity(y[i], derivatives);
      for (int part = 0; part < 4; part++) {
        parts[part][i] = -2 * derivatives[part];
      }
    }
    offset = 0;
    for (int part = 0; part < bases.size(); part++) {
      System.arraycopy(
          bases.get(part).against(parts[part]), 0, gradient, offset, bases.get(part).rank());
      offset += bases.get(part).rank();
    }
    return -2 * logLikelihood;
  }
}
