package org.coralcensus.demography.matrix;

import java.util.Optional;
import org.coralcensus.demography.estimate.RandomTrials;

/**
 * Solves (σI − A) x = b for a non-negative A. Elimination needs no pivoting here, and its pivots
 * are all positive exactly when σ exceeds A's dominant eigenvalue. Zeros in x are exact. The
 * pivoting LU of EJML gives neither.
 */
public final class Resolvent {
  private final double[][] factors;

  private Resolvent(double[][] factors) {
    this.factors = factors;
  }

  /** Empty unless σ exceeds the dominant eigenvalue. */
  public static Optional<Resolvent> of(Matrix matrix, double sigma) {
    RandomTrials.stopIfInterrupted();
    int n = matrix.size();
    double[][] rows = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        rows[i][j] = (i == j ? sigma : 0) - matrix.get(i, j);
      }
    }
    for (int k = 0; k < n; k++) {
      if (!(rows[k][k] > 0)) {
        return Optional.empty();
      }
      for (int i = k + 1; i < n; i++) {
        eliminate(rows[i], rows[k], k);
      }
    }
    return Optional.of(new Resolvent(rows));
  }

  private static void eliminate(double[] row, double[] pivotRow, int k) {
    double factor = row[k] / pivotRow[k];
    row[k] = factor;
    if (factor != 0) {
      for (int j = k + 1; j < row.length; j++) {
        row[j] -= factor * pivotRow[j];
      }
    }
  }

  public double[] solve(double[] b) {
    double[] x = b.clone();
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < i; j++) {
        x[i] -= factors[i][j] * x[j];
      }
    }
    for (int i = x.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < x.length; j++) {
        x[i] -= factors[i][j] * x[j];
      }
      x[i] /= factors[i][i];
    }
    return x;
  }

  public Matrix inverse() {
    Matrix identity = Matrix.identity(factors.length);
    return Matrix.ofColumns(factors.length, j -> solve(identity.column(j)));
  }
}
