package org.coralcensus.demography.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/**
 * Refits a model to clusters drawn with replacement.
 *
 * <p>From a very large table each replicate draws only m of the n clusters, and its departures are
 * shrunk by √(m/n) (Bickel, Götze and van Zwet 1997). The cost then stops growing with the table.
 *
 * @param replicates 0 turns intervals off
 * @param replicatesIfLarge those of a very large table, which needs only a standard error
 * @param alwaysWhole draw all n clusters however many there are
 * @param progress hears how many replicates are done, and of how many, from any thread
 */
public record Bootstrap(
    int replicates,
    int replicatesIfLarge,
    RandomTrials trials,
    boolean alwaysWhole,
    BiConsumer<Integer, Integer> progress) {
  public static final String OFF = "the bootstrap is off";

  /** Chosen so that 1,000 replicates take a few seconds at most. */
  private static final int ROWS_DRAWN_WHOLE = 10_000;

  /** A choice of speed. The spread is rescaled, so the intervals hardly depend on it. */
  private static final int ROWS_PER_SUBSAMPLE = 3_000;

  /** Enough for the estimate of each replicate to be near normal. */
  private static final int FEWEST_SUBSAMPLED_CLUSTERS = 100;

  /** With two, half of all resamples are the data themselves. */
  public static final int FEWEST_CLUSTERS = 3;

  public Bootstrap(int replicates, RandomTrials trials) {
    this(replicates, replicates, trials, false, (done, all) -> {});
  }

  /** For fits that also resample a second table, whose noise must not be shrunk. */
  public Bootstrap whole() {
    return new Bootstrap(replicates, replicatesIfLarge, trials, true, progress);
  }

  /** The same, but with the fewer replicates of a very large table if it has so many rows. */
  public Bootstrap wholeFor(int rows) {
    return new Bootstrap(
        rows > ROWS_DRAWN_WHOLE ? replicatesIfLarge : replicates,
        replicatesIfLarge,
        trials,
        true,
        progress);
  }

  /**
   * Keep the fits small, since all are held at once.
   *
   * @param original the fit to all the rows
   * @param refit may throw {@link UndefinedException}
   */
  public <T, R> Replicates<R> run(
      Clusters<T> clusters, R original, BiFunction<List<T>, SplittableRandom, R> refit) {
    int all = clusters.count();
    if (replicates == 0) {
      return Replicates.none(original, OFF);
    }
    if (all < FEWEST_CLUSTERS) {
      return Replicates.none(original, "fewer than three colonies or plots can be resampled");
    }
    int drawn = clustersPerReplicate(clusters);
    int count = drawn < all ? replicatesIfLarge : replicates;
    var done = new AtomicInteger();
    List<Answer<R>> fits =
        trials.run(
            count,
            random -> {
              Answer<R> fit = Answer.of(() -> refit.apply(clusters.draw(drawn, random), random));
              progress.accept(done.incrementAndGet(), count);
              return fit;
            });
    return new Replicates<>(
        original, Answer.known(fits), Math.sqrt((double) drawn / all), all, List.of());
  }

  /**
   * Shares the replicates among several ways to draw: the smallest units, and then any groupings
   * that cross one another. {@link Replicates} adds up their variances.
   */
  public <T, R> Replicates<R> runEach(
      List<Clusters<T>> schemes, R original, BiFunction<List<T>, SplittableRandom, R> refit) {
    if (schemes.size() == 1) {
      return run(schemes.get(0), original, refit);
    }

    int total =
        replicates < Replicates.FEWEST_REPLICATES
            ? replicates
            : Math.max(replicates, Replicates.FEWEST_REPLICATES * schemes.size());
    var each = new ArrayList<Replicates<R>>();
    for (int i = 0; i < schemes.size(); i++) {
      int before = total * i / schemes.size();
      int count = total * (i + 1) / schemes.size() - before;
      each.add(
          new Bootstrap(
                  count,
                  count,
                  new RandomTrials(trials.seed() + ((long) i << 32), trials.threads()),
                  true,
                  (done, all) -> progress.accept(before + done, total))
              .run(schemes.get(i), original, refit));
    }
    return each.get(0).crossedBy(each.subList(1, each.size()));
  }

  /** All of them, unless the table is very large. */
  public int clustersPerReplicate(Clusters<?> clusters) {
    int rows = clusters.rows().size();
    if (alwaysWhole || rows <= ROWS_DRAWN_WHOLE) {
      return clusters.count();
    }
    int wanted = (int) ((long) clusters.count() * ROWS_PER_SUBSAMPLE / rows);
    return Math.min(clusters.count(), Math.max(FEWEST_SUBSAMPLED_CLUSTERS, wanted));
  }
}
