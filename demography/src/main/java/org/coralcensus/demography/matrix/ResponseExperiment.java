package org.coralcensus.demography.matrix;

import java.util.List;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * A fixed-design life table response experiment: each entry's difference times the sensitivity
 * midway between the two matrices (Caswell 2001, section 10.1).
 */
public record ResponseExperiment(
    Matrix contributions, double sum, double lambdaDifference, @Omitted double fromRecruitment) {
  /** A row of the table of comparisons. */
  public record Difference(
      @Meaning("What is compared with the reference") String name,
      @Meaning("Its λ less that of the reference") double lambdaDifference,
      @Meaning("The part due to survival and growth") double fromSurvivalAndGrowth,
      @Meaning("The part due to recruitment") double fromRecruitment) {}

  public static ResponseExperiment of(LifeCycle treatment, LifeCycle reference) {
    UndefinedException.unless(
        treatment.size() == reference.size(), "the two have different classes");
    Matrix midway = midwaySensitivity(treatment.matrix(), reference.matrix());
    Matrix contributions = treatment.matrix().minus(reference.matrix()).weightedBy(midway);
    return new ResponseExperiment(
        contributions,
        contributions.sum(),
        Eigen.lambdaOf(treatment.matrix()) - Eigen.lambdaOf(reference.matrix()),
        treatment.births().minus(reference.births()).weightedBy(midway).sum());
  }

  public static Matrix midwaySensitivity(Matrix one, Matrix other) {
    return new Eigen(Matrix.mean(List.of(one, other))).sensitivity();
  }

  public Difference named(String name) {
    return new Difference(name, lambdaDifference, sum - fromRecruitment, fromRecruitment);
  }
}
