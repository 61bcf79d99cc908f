package org.coralcensus.demography.viability;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.Matrix;

/**
 * How soon a population first falls under a share of its starting size, when each year's matrix is
 * drawn at random. It starts from the mean matrix's stable structure.
 *
 * @param cumulative the share of runs that have fallen by the end of step 1, 2, …
 */
public record QuasiExtinction(
    int runs,
    double threshold,
    Answer<Integer> medianYear,
    @Key("years_of_95_percent") Answer<ConfidenceInterval> span,
    @Key("cdf") double[] cumulative) {
  /** A row of the extinction curve. */
  public record Risk(
      @Meaning(value = "Time since the start", unit = "steps") int step,
      @Meaning("Share of futures that have fallen by then") double probability) {}

  private static final int RUNS_PER_TRIAL = 500;

  public static QuasiExtinction simulate(
      List<Matrix> years, double threshold, int runs, int steps, RandomTrials trials) {
    double[] start = new Eigen(Matrix.mean(years)).stableStructure();
    YearSequences futures = YearSequences.of(years);
    List<int[]> batches =
        trials.run(
            (runs + RUNS_PER_TRIAL - 1) / RUNS_PER_TRIAL,
            random -> {
              int[] falls = new int[RUNS_PER_TRIAL];
              for (int run = 0; run < falls.length; run++) {
                falls[run] = stepOfFall(futures, start, threshold, steps, random);
              }
              return falls;
            });
    int[] counts = new int[steps + 1];
    for (int run = 0; run < runs; run++) {
      counts[batches.get(run / RUNS_PER_TRIAL)[run % RUNS_PER_TRIAL]]++;
    }
    Arrays.parallelPrefix(counts, Integer::sum);
    double[] fallen =
        IntStream.range(0, steps).mapToDouble(step -> (double) counts[step] / runs).toArray();
    return new QuasiExtinction(
        runs,
        threshold,
        Answer.of(() -> stepOfShare(fallen, 0.5)),
        Answer.of(
            () -> new ConfidenceInterval(stepOfShare(fallen, 0.025), stepOfShare(fallen, 0.975))),
        fallen);
  }

  public List<Risk> curve() {
    return IntStream.range(0, cumulative.length)
        .mapToObj(i -> new Risk(i + 1, cumulative[i]))
        .toList();
  }

  /** The first step by which this share of runs has fallen. */
  private static int stepOfShare(double[] cumulative, double share) {
    return 1
        + IntStream.range(0, cumulative.length)
            .filter(step -> cumulative[step] >= share)
            .findFirst()
            .orElseThrow(
                () ->
                    new UndefinedException(
                        "too few runs fall that low within " + cumulative.length + " steps"));
  }

  /** Counted from 0; the number of steps if it never falls. */
  private static int stepOfFall(
      YearSequences years, double[] start, double threshold, int steps, SplittableRandom random) {
    double[] counts = start;
    for (int step = 0; step < steps; step += years.length()) {
      YearSequences.Run run = years.draw(random);
      int fall = run.fallsUnder(threshold, counts);
      if (fall >= 0) {
        return Math.min(steps, step + fall);
      }
      counts = run.product().times(counts);
    }
    return steps;
  }
}
