package org.coralcensus.demography.classes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;

/**
 * How recruits are credited to the classes of residents (Nelsen 2008, eqs. 3.2 to 3.5).
 *
 * @param weights the relative fecundity of each class
 * @param firstLocalClass in a semi-open population, the smallest class that buds or is budded
 * @param fecundity offspring per colony of each class, if known from elsewhere; then the counted
 *     recruits are not used
 * @param newbornClass whether offspring first spend a step unseen, surviving as the smallest class
 *     does (Linares et al. 2007)
 */
public record Parentage(
    double[] weights, int firstLocalClass, Optional<double[]> fecundity, boolean newbornClass) {
  /** Nelsen's choices: weights of 0, 1, 1.5, 2, … and budding from the third class. */
  public static Parentage standard(int classes) {
    double[] weights =
        IntStream.range(0, classes)
            .mapToDouble(i -> i == 0 && classes > 1 ? 0 : (i + 1) / 2.0)
            .toArray();
    return new Parentage(weights, Math.min(2, classes - 1), Optional.empty(), false);
  }

  LifeCycle lifeCycle(Matrix survival, MoveCounts tally, Openness openness) {
    Matrix births = births(tally, openness);
    if (!newbornClass) {
      return new LifeCycle(survival, births);
    }
    double newbornSurvival = survival.columnSums()[0];
    double[] perParent = births.columnSums();
    UndefinedException.unless(
        newbornSurvival > 0 || fecundity.isPresent(),
        "no colony of the smallest class survived, so newborns cannot be inferred");
    double perRecruit = fecundity.isPresent() ? 1 : 1 / newbornSurvival;
    int size = survival.size() + 1;
    return new LifeCycle(
        Matrix.of(
            size,
            (to, from) ->
                to == 0
                    ? 0
                    : from > 0 ? survival.get(to - 1, from - 1) : to == 1 ? newbornSurvival : 0),
        Matrix.of(size, (to, from) -> to == 0 && from > 0 ? perParent[from - 1] * perRecruit : 0));
  }

  /** The counted recruits that the residents do not account for, per step. */
  double[] fromOutside(MoveCounts tally, Openness openness, double steps) {
    double[] recruits = tally.recruits();
    Arrays.setAll(recruits, to -> isLocal(to, openness) ? 0 : recruits[to] / steps);
    return withNewborns(recruits);
  }

  /** A given fecundity, or a class of newborns, makes sense only in a closed population. */
  public List<Openness> possibleViews() {
    return fecundity.isPresent() || newbornClass
        ? List.of(Openness.CLOSED)
        : List.of(Openness.values());
  }

  /** Adds an empty class of newborns in front, if there is one. */
  public double[] withNewborns(double[] observed) {
    return newbornClass
        ? DoubleStream.concat(DoubleStream.of(0), Arrays.stream(observed)).toArray()
        : observed;
  }

  private Matrix births(MoveCounts tally, Openness openness) {
    int size = weights.length;
    if (fecundity.isPresent() && openness == Openness.CLOSED) {
      return Matrix.of(size, (to, from) -> to == 0 ? fecundity.get()[from] : 0);
    }
    double[] recruits = tally.recruits();
    double[] parents = new double[size];
    for (int i = 0; i < size; i++) {
      parents[i] = isLocal(i, openness) ? weights[i] : 0;
      recruits[i] = isLocal(i, openness) ? recruits[i] : 0;
    }
    double effort = Sample.dot(parents, tally.exposure());
    UndefinedException.unless(
        effort > 0 || Sample.sum(recruits) == 0,
        "there are recruits, but no resident in a class that reproduces");
    return Matrix.of(
        size, (to, from) -> recruits[to] == 0 ? 0 : recruits[to] * parents[from] / effort);
  }

  private boolean isLocal(int sizeClass, Openness openness) {
    return openness == Openness.CLOSED
        || (openness == Openness.SEMI_OPEN && sizeClass >= firstLocalClass);
  }
}
