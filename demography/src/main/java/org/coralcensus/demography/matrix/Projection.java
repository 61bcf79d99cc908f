package org.coralcensus.demography.matrix;

import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/** A population followed forward from a given start, with no recruits from outside. */
public record Projection(Matrix matrix, double[] start) {
  /** A structure counts as stable once fewer than this share of colonies are in the wrong class. */
  public static final double SETTLED = 0.01;

  /** In steps. A choice, beyond any span that a census can speak of. */
  private static final int HORIZON = 10_000;

  public static Projection ofNewborns(Matrix matrix, double count) {
    return new Projection(matrix, Sample.scaled(Matrix.identity(matrix.size()).column(0), count));
  }

  /** The colonies in each class at the start and after each step. */
  public List<double[]> counts(int steps) {
    return Stream.iterate(start, matrix::times).limit(steps + 1L).toList();
  }

  /** The steps after which Keyfitz's distance from the stable structure stays under 1%. */
  public int stepsToStableStructure(Eigen eigen) {
    double[] stable = eigen.stableStructure();
    UndefinedException.unless(eigen.period() == 1, "the structure cycles for ever");
    UndefinedException.unless(
        Sample.dot(eigen.reproductiveShares(), start) > 0,
        "these colonies never lead to the stable structure");
    double[] structure = Sample.shares(start);
    int settled = 0;
    for (int step = 0; step < HORIZON; step++) {
      double distance = 0;
      for (int i = 0; i < stable.length; i++) {
        distance += Math.abs(structure[i] - stable[i]) / 2;
      }
      if (distance < SETTLED * 1e-4) {
        return settled;
      }
      settled = distance < SETTLED ? settled : step + 1;
      structure = Sample.shares(matrix.times(structure));
    }
    throw new UndefinedException("the structure has not settled after 10,000 steps");
  }

  /** The first step with less than one colony left. */
  public int stepsToCollapse() {
    UndefinedException.unless(Eigen.lambdaOf(matrix) < 1, "λ is not below 1");
    double[] counts = start;
    for (int step = 0; step <= HORIZON; step++) {
      if (Sample.sum(counts) < 1) {
        return step;
      }
      counts = matrix.times(counts);
    }
    throw new UndefinedException("colonies remain after 10,000 steps");
  }
}
