package org.coralcensus.demography.api;

import java.util.Arrays;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.LifeHistory;
import org.coralcensus.demography.matrix.Matrix;

/** An immutable projection matrix. Rows are the class moved to, columns the class moved from. */
public final class ProjectionMatrix {
  private final LifeCycle cycle;
  private final Eigen eigen;

  ProjectionMatrix(LifeCycle cycle) {
    this.cycle = cycle;
    eigen = new Eigen(cycle.matrix());
  }

  /** Takes the first row as births, but for stasis in the first class. */
  public static ProjectionMatrix of(double[][] rows) {
    return new ProjectionMatrix(LifeCycle.birthsInFirstRow(checked(rows, rows.length)));
  }

  /** The sum of a survival part and a birth part. */
  public static ProjectionMatrix of(double[][] survival, double[][] births) {
    return new ProjectionMatrix(
        new LifeCycle(checked(survival, survival.length), checked(births, survival.length)));
  }

  public double[][] rows() {
    return cycle.matrix().rows();
  }

  /** The long-run multiplication rate per step. */
  public double lambda() {
    return eigen.lambda();
  }

  public double dampingRatio() {
    return eigen.dampingRatio();
  }

  /** Sums to 1. */
  public double[] stableStructure() {
    return eigen.stableStructure();
  }

  /** Starts at 1. */
  public double[] reproductiveValue() {
    return eigen.reproductiveValue();
  }

  public double[][] sensitivity() {
    return eigen.sensitivity().rows();
  }

  public double[][] elasticity() {
    return eigen.elasticity().rows();
  }

  /** R0, the offspring that a colony leaves over its life. */
  public double netReproductiveRate() {
    return LifeHistory.of(cycle).netReproductiveRate();
  }

  /** ln R0 / ln λ, in steps. */
  public double generationTime() {
    return LifeHistory.of(cycle).generationTime(eigen);
  }

  private static Matrix checked(double[][] rows, int size) {
    if (size == 0
        || rows.length != size
        || Arrays.stream(rows).anyMatch(row -> row.length != size)) {
      throw new IllegalArgumentException("The matrix must be square, and both parts of one size.");
    }
    if (!Arrays.stream(rows)
        .flatMapToDouble(Arrays::stream)
        .allMatch(entry -> entry >= 0 && Double.isFinite(entry))) {
      throw new IllegalArgumentException("Every entry must be a finite number of 0 or more.");
    }
    return Matrix.ofRows(rows);
  }
}
