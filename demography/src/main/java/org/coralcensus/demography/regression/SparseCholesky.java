package org.coralcensus.demography.regression;

import java.util.Arrays;
import org.coralcensus.demography.estimate.UndefinedException;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/**
 * A sparse positive definite matrix whose pattern is fixed, and whose values are set many times.
 */
final class SparseCholesky {
  private final DMatrixSparseCSC upper;
  private final CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();

  /** Each entry on or above the diagonal is coded as column × size + row, and may be repeated. */
  SparseCholesky(int size, long[] entries) {
    long[] sorted = entries.clone();
    Arrays.sort(sorted);
    upper = new DMatrixSparseCSC(size, size, sorted.length);
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        upper.nz_rows[upper.nz_length++] = (int) (sorted[i] % size);
        upper.col_idx[(int) (sorted[i] / size) + 1] = upper.nz_length;
      }
    }
    cholesky.setStructureLocked(true);
  }

  /** Where an entry stands among {@link #identity}'s values. */
  int place(int row, int column) {
    return find(upper, row, column);
  }

  /** Resets the matrix, and returns its values to be added to. */
  double[] identity() {
    Arrays.fill(upper.nz_values, 0, upper.nz_length, 0);
    for (int j = 1; j <= upper.numCols; j++) {
      upper.nz_values[upper.col_idx[j] - 1] = 1;
    }
    return upper.nz_values;
  }

  /** Factors the present values, and returns the log of their determinant. */
  double factor() {
    UndefinedException.unless(
        cholesky.decompose(upper), "the groups differ too much for their variance to be found");
    DMatrixSparseCSC lower = cholesky.getL();
    double sum = 0;
    for (int j = 0; j < lower.numCols; j++) {
      sum += Math.log(lower.nz_values[lower.col_idx[j]]);
    }
    return 2 * sum;
  }

  double[] solve(double[] b) {
    double[] x = b.clone();
    TriangularSolver_DSCC.solveL(cholesky.getL(), x);
    TriangularSolver_DSCC.solveTranL(cholesky.getL(), x);
    return x;
  }

  /** The inverse at the matrix's own entries, by the recurrence of Takahashi et al. (1973). */
  double[] inverseAtEntries() {
    DMatrixSparseCSC lower = cholesky.getL();
    double[] inverse = new double[lower.nz_length];
    for (int j = lower.numCols - 1; j >= 0; j--) {
      int diagonal = lower.col_idx[j];
      int end = lower.col_idx[j + 1];
      double pivot = lower.nz_values[diagonal];
      for (int p = end - 1; p >= diagonal; p--) {
        double sum = p == diagonal ? 1 / pivot : 0;
        for (int k = diagonal + 1; k < end; k++) {
          sum -=
              lower.nz_values[k]
                  * inverse[
                      find(lower, lower.nz_rows[Math.max(k, p)], lower.nz_rows[Math.min(k, p)])];
        }
        inverse[p] = sum / pivot;
      }
    }
    double[] atEntries = new double[upper.nz_length];
    for (int j = 0; j < upper.numCols; j++) {
      for (int p = upper.col_idx[j]; p < upper.col_idx[j + 1]; p++) {
        atEntries[p] = inverse[find(lower, j, upper.nz_rows[p])];
      }
    }
    return atEntries;
  }

  private static int find(DMatrixSparseCSC matrix, int row, int column) {
    return Arrays.binarySearch(
        matrix.nz_rows, matrix.col_idx[column], matrix.col_idx[column + 1], row);
  }
}
