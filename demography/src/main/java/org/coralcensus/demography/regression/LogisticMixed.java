package org.coralcensus.demography.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.coralcensus.demography.estimate.Sample;

/**
 * The mixed model logit p = Xβ + Zu, by the Laplace approximation, maximised over θ and β together
 * as lme4 does. Its exact gradient follows from the modes' own equation (Skaug and Fournier 2006).
 * Separated outcomes are penalised as in {@link GeneralisedLinear}.
 */
public final class LogisticMixed {
  private static final int MOST_STEPS = 200;

  /** The middle of the sds that survival usually has on the logit scale. */
  private static final double START = 0.5;

  private final ColumnBasis basis;
  private final RandomDesign random;
  private final double[] y;
  private final double[] residuals;
  private final double[] variances;

  /** The conditional modes. Each search starts from the last. */
  private double[] u;

  private LogisticMixed(ColumnBasis basis, RandomDesign random, double[] y) {
    this.basis = basis;
    this.random = random;
    this.y = y;
    residuals = new double[y.length];
    variances = new double[y.length];
    u = new double[random.length()];
  }

  /** Random slopes are on z. The outcomes are 0 and 1, and both occur. */
  public static RegressionFit fit(
      ColumnBasis basis, List<Grouping> terms, double[] z, double[] outcomes) {
    GeneralisedLinear.Solution fixed = GeneralisedLinear.LOGISTIC.solve(basis, outcomes);
    var random = new RandomDesign(terms, z);
    var model = new LogisticMixed(basis, random, fixed.outcomes());
    double[] start =
        DoubleStream.concat(Arrays.stream(random.start(START)), Arrays.stream(fixed.weights()))
            .toArray();
    QuasiNewton.Minimum best =
        QuasiNewton.minimise(
            model::deviance,
            start,
            "the mixed model of survival does not converge; try fewer random terms");
    random.settle(best.point());
    double[] predictor = basis.combine(best.point(), random.parameters());
    double deviance = model.findModes(predictor);
    if (fixed.separated()) {
      deviance = new LogisticMixed(basis, random, outcomes).findModes(predictor);
    }
    return new RegressionFit(
        basis.coefficients(best.point(), best.covariance(), random.parameters()),
        random.effects(model.u, 1),
        -deviance / 2,
        start.length,
        Double.NaN,
        fixed.separated());
  }

  /** The parameters are θ and then β. */
  private double deviance(double[] parameters, double[] gradient) {
    random.set(parameters);
    double deviance = findModes(basis.combine(parameters, random.parameters()));
    // ln det H changes with each row's predictor, directly and through the modes.
    double[] pull = random.leverages(random.sums(variances), gradient);
    for (int i = 0; i < pull.length; i++) {
      pull[i] *= variances[i] * (1 - 2 * (y[i] - residuals[i]));
    }
    double[] response = random.solve(random.gather(random.sums(pull)));
    double[] throughModes = random.spread(response);
    for (int i = 0; i < pull.length; i++) {
      pull[i] -= 2 * residuals[i] + variances[i] * throughModes[i];
    }
    random.addChange(gradient, random.sums(pull), u);
    random.addChange(gradient, random.sums(residuals), response);
    System.arraycopy(basis.against(pull), 0, gradient, random.parameters(), basis.rank());
    return deviance;
  }

  /** Newton's method on the penalised deviance. Returns the Laplace deviance at the modes. */
  private double findModes(double[] fixed) {
    double reached = penalised(fixed, u);
    for (int i = 0; i < MOST_STEPS; i++) {
      double logDeterminant = random.factor(random.sums(variances));
      double[] score = random.gather(random.sums(residuals));
      Sample.addScaled(score, u, -1);
      double[] step = random.solve(score);
      if (Sample.dot(step, score) < 1e-17 * Math.max(100, y.length / 10.0)) {
        return reached + logDeterminant;
      }
      double before = reached;
      Sample.addScaled(u, step, 1);
      reached = penalised(fixed, u);
      for (double back = 0.5; !(reached <= before * (1 + 1e-10)) && back > 1e-9; back /= 2) {
        Sample.addScaled(u, step, -back);
        reached = penalised(fixed, u);
      }
    }
    u = new double[u.length];
    return Double.POSITIVE_INFINITY;
  }

  private double penalised(double[] fixed, double[] modes) {
    double[] predictor = random.spread(modes);
    Sample.addScaled(predictor, fixed, 1);
    return Sample.dot(modes, modes)
        - 2 * GeneralisedLinear.LOGISTIC.evaluate(predictor, y, residuals, variances);
  }
}
