package org.coralcensus.demography.regression;

import java.util.List;
import org.ejml.simple.SimpleMatrix;

/**
 * A fitted regression.
 *
 * @param parameters all that were estimated, variances included
 * @param sigma the residual sd; NaN if the model has none
 * @param penalised the likelihood has no maximum, so the coefficients are those of a penalised fit
 */
public record RegressionFit(
    Coefficients fixed,
    List<GroupEffects> random,
    double logLikelihood,
    int parameters,
    double sigma,
    boolean penalised) {
  /** Ordinary least squares, with σ² = RSS/(n − p). */
  public static RegressionFit leastSquares(ColumnBasis basis, double[] y) {
    int n = y.length;
    double meanSquare = Math.pow(ColumnBasis.rootMeanSquare(basis.residuals(y)), 2);
    double variance = meanSquare * n / (n - basis.rank());
    return new RegressionFit(
        basis.coefficients(
            basis.project(y), SimpleMatrix.identity(basis.rank()).scale(variance / n), 0),
        List.of(),
        -n * (Math.log(2 * Math.PI * meanSquare) + 1) / 2,
        basis.rank() + 1,
        Math.sqrt(variance),
        false);
  }

  /** Akaike's (1974) information criterion. */
  public double aic() {
    return 2 * parameters - 2 * logLikelihood;
  }
}
