package org.coralcensus.demography.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.ejml.simple.SimpleMatrix;

/**
 * The linear mixed model y = Xβ + Zu + e. β and σ are profiled out of the deviance, which leaves
 * only the relative sds θ to search for (Bates et al. 2015, section 3.4).
 */
public final class LinearMixed {
  /** What is maximised. Only ML compares different fixed effects; REML gives less biased sds. */
  public enum Criterion {
    REML,
    ML
  }

  /** With few levels the deviance can dip both near 0 and away from it, so both sides are tried. */
  private static final double[] STARTS = {0.15, 1};

  private record Profile(
      double deviance,
      SimpleMatrix weights,
      SimpleMatrix unscaled,
      double variance,
      double[][] modes) {}

  private final ColumnBasis basis;
  private final RandomDesign random;
  private final Criterion criterion;
  private final int rows;
  private final double squares;
  private final double[][] counts;

  /** The sums over cells of each basis vector, and last of the least-squares residuals. */
  private final List<double[][]> sums = new ArrayList<>();

  private LinearMixed(ColumnBasis basis, RandomDesign random, double[] y, Criterion criterion) {
    this.basis = basis;
    this.random = random;
    this.criterion = criterion;
    rows = y.length;
    double[] residuals = basis.residuals(y);
    squares = Sample.dot(residuals, residuals);
    double[] ones = new double[rows];
    Arrays.fill(ones, 1);
    counts = random.sums(ones);
    IntStream.range(0, basis.rank()).forEach(k -> sums.add(random.sums(basis.vector(k))));
    sums.add(random.sums(residuals));
  }

  /** Random slopes are on z. */
  public static RegressionFit fit(
      ColumnBasis basis, List<Grouping> terms, double[] z, double[] y, Criterion criterion) {
    var random = new RandomDesign(terms, z);
    var model = new LinearMixed(basis, random, y, criterion);
    QuasiNewton.Deviance deviance =
        QuasiNewton.Deviance.numerical(
            theta -> {
              random.set(theta);
              return model.profile().deviance();
            });
    random.settle(
        Arrays.stream(STARTS)
            .mapToObj(
                sd ->
                    Answer.of(
                        () ->
                            QuasiNewton.minimise(
                                deviance,
                                random.start(sd),
                                "the mixed model of growth does not converge; try fewer random terms")))
            .min(
                Comparator.comparingDouble(
                    found ->
                        found
                            .value()
                            .map(QuasiNewton.Minimum::deviance)
                            .orElse(Double.POSITIVE_INFINITY)))
            .orElseThrow()
            .get()
            .point());
    Profile best = model.profile();
    double[] weights = basis.project(y);
    double[] u = best.modes()[basis.rank()];
    for (int k = 0; k < weights.length; k++) {
      weights[k] += best.weights().get(k);
      Sample.addScaled(u, best.modes()[k], -best.weights().get(k));
    }
    double sigma = Math.sqrt(best.variance());
    return new RegressionFit(
        basis.coefficients(weights, best.unscaled().scale(best.variance()), 0),
        random.effects(u, sigma),
        -best.deviance() / 2,
        basis.rank() + random.parameters() + 1,
        sigma,
        false);
  }

  private Profile profile() {
    int p = basis.rank();
    double logDeterminant = random.factor(counts);
    double[][] modes = new double[p + 1][];
    // [X y]′ V⁻¹ [X y], where V⁻¹ = I − S H⁻¹ S′.
    var products = new SimpleMatrix(p + 1, p + 1);
    for (int k = 0; k <= p; k++) {
      double[] gathered = random.gather(sums.get(k));
      modes[k] = random.solve(gathered);
      for (int j = 0; j <= k; j++) {
        double product = (j != k ? 0 : k == p ? squares : rows) - Sample.dot(gathered, modes[j]);
        products.set(j, k, product);
        products.set(k, j, product);
      }
    }
    SimpleMatrix information = products.extractMatrix(0, p, 0, p).divide(rows);
    double determinant = information.determinant();
    UndefinedException.unless(
        determinant > 0, "the groups differ too much for their variance to be found");
    SimpleMatrix unscaled = information.invert().divide(rows);
    SimpleMatrix cross = products.extractMatrix(0, p, p, p + 1);
    SimpleMatrix weights = unscaled.mult(cross);
    int df = criterion == Criterion.REML ? rows - p : rows;
    double variance = (products.get(p, p) - cross.dot(weights)) / df;
    double restriction =
        criterion == Criterion.REML
            ? Math.log(determinant) + p * Math.log(rows) + 2 * basis.logScale()
            : 0;
    return new Profile(
        logDeterminant + restriction + df * (1 + Math.log(2 * Math.PI * variance)),
        weights,
        unscaled,
        variance,
        modes);
  }
}
