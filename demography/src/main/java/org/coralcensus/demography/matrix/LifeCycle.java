package org.coralcensus.demography.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A projection matrix in its two parts.
 *
 * @param survival the moves of colonies that were already there
 * @param births the new colonies that each gives rise to
 */
public record LifeCycle(Matrix survival, Matrix births) {
  /** Printed matrices are rounded, so a column may sum to a little over 1. */
  private static final double ROUNDING = 1.002;

  /**
   * Takes the first row as births. Its first entry is stasis, unless more colonies would then
   * survive the first class than entered it.
   */
  public static LifeCycle birthsInFirstRow(Matrix whole) {
    boolean firstBreeds = whole.columnSums()[0] > ROUNDING && whole.get(0, 0) > 0;
    return withBirths(
        whole,
        Matrix.of(whole.size(), (i, j) -> i == 0 && (j > 0 || firstBreeds) ? whole.get(i, j) : 0));
  }

  public static LifeCycle birthsInRows(Matrix whole, Set<Integer> rows) {
    return withBirths(
        whole, Matrix.of(whole.size(), (i, j) -> rows.contains(i) ? whole.get(i, j) : 0));
  }

  public static LifeCycle withBirths(Matrix whole, Matrix births) {
    return new LifeCycle(
        Matrix.of(whole.size(), (i, j) -> Math.max(0, whole.get(i, j) - births.get(i, j))), births);
  }

  public static LifeCycle mean(List<LifeCycle> cycles) {
    return new LifeCycle(
        Matrix.mean(cycles.stream().map(LifeCycle::survival).toList()),
        Matrix.mean(cycles.stream().map(LifeCycle::births).toList()));
  }

  public Matrix matrix() {
    return survival.plus(births);
  }

  /** Whether what is taken as births could all be survivors, since no column sums to over 1. */
  public boolean couldLackBirths() {
    return births.sum() > 0
        && Arrays.stream(matrix().columnSums()).allMatch(sum -> sum <= ROUNDING);
  }

  public double lambda() {
    return Eigen.lambdaOf(matrix());
  }

  public int size() {
    return survival.size();
  }

  /** The classes from which more colonies survive than there were. */
  public List<Integer> classesSurvivingAboveOne() {
    double[] sums = survival.columnSums();
    return IntStream.range(0, sums.length).filter(j -> sums[j] > ROUNDING).boxed().toList();
  }

  public List<Integer> classesThatNeverDie() {
    double[] sums = survival.columnSums();
    return IntStream.range(0, sums.length)
        .filter(j -> sums[j] > 1 - 1e-12 && sums[j] <= ROUNDING)
        .boxed()
        .toList();
  }

  /** Whether the first class holds only newborns: no survivor stays in it or shrinks into it. */
  public boolean startsWithNewborns() {
    return IntStream.range(0, size()).allMatch(j -> survival.get(0, j) == 0);
  }
}
