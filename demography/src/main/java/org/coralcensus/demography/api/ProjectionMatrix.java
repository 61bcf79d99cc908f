package org.coralcensus.demography.api;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.LifeHistory;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.ResponseExperiment;
import org.coralcensus.demography.matrix.Transients;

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

  /**
   * The transient indices of Stott et al. (2011), under the keys of summary.json. Those that are
   * undefined are left out.
   */
  public Map<String, Double> transients() {
    Transients found = Transients.of(cycle.matrix(), eigen, Optional.empty());
    var all = new LinkedHashMap<String, Double>();
    all.put("reactivity", found.reactivity());
    all.put("first_step_attenuation", found.firstStepAttenuation());
    found.maxAmplification().ifDefined(value -> all.put("max_amplification", value));
    found.maxAttenuation().ifDefined(value -> all.put("max_attenuation", value));
    found.inertiaUpper().ifDefined(value -> all.put("inertia_upper", value));
    found.inertiaLower().ifDefined(value -> all.put("inertia_lower", value));
    return all;
  }

  /**
   * A life table response experiment: what each entry adds to the difference in λ from another
   * matrix of the same classes.
   */
  public double[][] contributionsAgainst(ProjectionMatrix reference) {
    return ResponseExperiment.of(cycle, reference.cycle).contributions().rows();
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
