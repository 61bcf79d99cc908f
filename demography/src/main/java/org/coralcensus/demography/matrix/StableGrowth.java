package org.coralcensus.demography.matrix;

import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Sample;

/** λ and the stable structure alone, found quickly enough to repeat for every resample. */
public record StableGrowth(double lambda, Answer<double[]> structure) {
  /**
   * Projects from a guess at the structure. If that is slow to settle, {@link Eigen} takes over.
   */
  public static StableGrowth of(Matrix matrix, double[] guess) {
    double[] structure = guess;
    for (int step = 0; step < 10 * matrix.size(); step++) {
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
