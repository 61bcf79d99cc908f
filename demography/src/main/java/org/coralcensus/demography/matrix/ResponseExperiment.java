package org.coralcensus.demography.matrix;

import java.util.List;

/**
 * A fixed-design life table response experiment: each entry's difference times the sensitivity
 * midway between the two matrices (Caswell 2001, section 10.1).
 */
public record ResponseExperiment(
    Matrix contributions, double lambdaDifference, Matrix sensitivity) {
  public static ResponseExperiment of(Matrix treatment, Matrix reference) {
    Matrix midway = new Eigen(Matrix.mean(List.of(treatment, reference))).sensitivity();
    return new ResponseExperiment(
        treatment.minus(reference).weightedBy(midway),
        Eigen.lambdaOf(treatment) - Eigen.lambdaOf(reference),
        midway);
  }

  /** What one part of the difference, such as that in births, adds to λ. */
  public double contributionOf(Matrix difference) {
    return difference.weightedBy(sensitivity).sum();
  }
}
