package org.coralcensus.demography.matrix;

import java.util.Arrays;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Sample;

/** λ and the stable structure alone, found quickly enough to repeat for every resample. */
public record StableGrowth(double lambda, Answer<double[]> structure) {
  /**
   * Projects an even structure until it changes by less than 1e-8. If that is slow, {@link Eigen}
   * takes over.
   */
  public static StableGrowth of(Matrix matrix) {
    double[] structure = new double[matrix.size()];
    Arrays.fill(structure, 1.0 / structure.length);
    for (int step = 0; step < 4 * matrix.size(); step++) {
      double[] next = matrix.times(structure);
      double lambda = Sample.sum(next);
      double change = 0;
      for (int i = 0; i < next.length; i++) {
        next[i] /= lambda;
        change += Math.abs(next[i] - structure[i]);
      }
      structure = next;
      if (change < 1e-8) {
        return new StableGrowth(lambda, Answer.known(structure));
      }
    }
    var eigen = new Eigen(matrix);
    return new StableGrowth(eigen.lambda(), Answer.of(eigen::stableStructure));
  }
}
