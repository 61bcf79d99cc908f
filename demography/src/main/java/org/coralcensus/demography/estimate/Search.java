package org.coralcensus.demography.estimate;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Roots and minima of functions of one number. */
public final class Search {
  private static final int EVALUATIONS = 1000;

  /** A choice. Two dips within one step of the grid are taken for one. */
  private static final int GRID = 24;

  private Search() {}

  /** The function must have opposite signs at the two ends. */
  public static double root(DoubleUnaryOperator function, double low, double high) {
    return new BrentSolver(1e-14, 1e-14).solve(EVALUATIONS, function::applyAsDouble, low, high);
  }

  /** Where the function is least. A coarse grid comes first, in case it dips more than once. */
  public static double minimum(DoubleUnaryOperator function, double low, double high) {
    double step = (high - low) / GRID;
    double best = low;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= GRID; i++) {
      double value = function.applyAsDouble(low + i * step);
      if (value < least) {
        least = value;
        best = low + i * step;
      }
    }
    return new BrentOptimizer(1e-9, 1e-11)
        .optimize(
            new MaxEval(EVALUATIONS),
            new UnivariateObjectiveFunction(function::applyAsDouble),
            GoalType.MINIMIZE,
            new SearchInterval(Math.max(low, best - step), Math.min(high, best + step)))
        .getPoint();
  }
}
