package org.coralcensus.demography.matrix;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * How far a population can stray from steady growth at λ, because it does not start at the stable
 * structure (Stott et al. 2011). Each index is a total over what steady growth would give, for the
 * most or least favourable class to start from: after one step, at any time, and in the long run.
 */
public record Transients(
    double reactivity,
    double firstStepAttenuation,
    Answer<Double> maxAmplification,
    Answer<Double> maxAttenuation,
    Answer<Double> inertiaUpper,
    Answer<Double> inertiaLower,
    Optional<FromObserved> observed) {
  /**
   * After so many steps the stride doubles, so that a very slow approach to the limit still ends.
   */
  private static final int STEPS_PER_STRIDE = 5000;

  private static final int MOST_DOUBLINGS = 30;

  /** The same indices for the structure that was seen. */
  public record FromObserved(
      double reactivity,
      Answer<Double> maxAmplification,
      Answer<Double> maxAttenuation,
      Answer<Double> inertia) {}

  /** The totals reached from any one class, and from the observed structure, at all times. */
  private record Reach(DoubleSummaryStatistics fromClasses, DoubleSummaryStatistics fromObserved) {
    void accept(double[] totals, double[] start) {
      for (double total : totals) {
        fromClasses.accept(total);
      }
      fromObserved.accept(Sample.dot(totals, start));
    }
  }

  /** Undefined if λ is 0. */
  public static Transients of(Matrix matrix, Eigen eigen, Optional<double[]> counts) {
    UndefinedException.unless(eigen.lambda() > 0, "λ is 0");
    Matrix steady = matrix.times(1 / eigen.lambda());
    Optional<double[]> observed = counts.filter(found -> Sample.sum(found) > 0).map(Sample::shares);
    double[] start = observed.orElse(new double[matrix.size()]);
    double[] first = steady.columnSums();
    Answer<double[]> limit =
        Answer.of(
            () -> {
              UndefinedException.unless(eigen.period() == 1, "the structure cycles for ever");
              double[] value = eigen.reproductiveShares();
              return Sample.scaled(value, 1 / Sample.dot(value, eigen.stableStructure()));
            });
    Answer<Reach> reach = limit.map(value -> follow(steady, value, start));
    return new Transients(
        Arrays.stream(first).max().orElseThrow(),
        Arrays.stream(first).min().orElseThrow(),
        reach.map(found -> found.fromClasses().getMax()),
        reach.map(found -> found.fromClasses().getMin()),
        limit.map(value -> Arrays.stream(value).max().orElseThrow()),
        limit.map(value -> Arrays.stream(value).min().orElseThrow()),
        observed.map(
            shares ->
                new FromObserved(
                    Sample.dot(first, shares),
                    reach.map(found -> found.fromObserved().getMax()),
                    reach.map(found -> found.fromObserved().getMin()),
                    limit.map(value -> Sample.dot(value, shares)))));
  }

  private static Reach follow(Matrix steady, double[] limit, double[] start) {
    var reach = new Reach(new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
    reach.accept(limit, start);
    double near = 1e-8 * reach.fromClasses().getMax();
    double[] totals = new double[limit.length];
    Arrays.fill(totals, 1);
    Matrix stride = steady.transposed();
    for (int step = 1; step <= STEPS_PER_STRIDE * MOST_DOUBLINGS; step++) {
      reach.accept(totals, start);
      double[] now = totals;
      if (IntStream.range(0, limit.length).allMatch(i -> Math.abs(now[i] - limit[i]) <= near)) {
        return reach;
      }
      totals = stride.times(totals);
      stride = step % STEPS_PER_STRIDE == 0 ? stride.times(stride) : stride;
    }
    throw new UndefinedException("the structure settles too slowly to be followed");
  }
}
