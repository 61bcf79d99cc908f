package org.coralcensus.demography.estimate;

import java.util.List;
import java.util.SplittableRandom;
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
 */
public record Bootstrap(
    int replicates, int replicatesIfLarge, RandomTrials trials, boolean alwaysWhole) {
  /** Chosen so that 1,000 replicates take a few seconds at most. */
  private static final int ROWS_DRAWN_WHOLE = 10_000;

  private static final int ROWS_PER_SUBSAMPLE = 3_000;

  /** Enough for the estimate of each replicate to be near normal. */
  private static final int FEWEST_SUBSAMPLED_CLUSTERS = 100;

  private static final int FEWEST_CLUSTERS = 3;

  public Bootstrap(int replicates, RandomTrials trials) {
    this(replicates, replicates, trials, false);
  }

  /** For fits that also resample a second table, whose noise must not be shrunk. */
  public Bootstrap whole() {
    return new Bootstrap(replicates, replicatesIfLarge, trials, true);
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
      return Replicates.none(original, "the bootstrap is off");
    }
    if (all < FEWEST_CLUSTERS) {
      return Replicates.none(original, "fewer than three colonies or plots can be resampled");
    }
    int drawn = clustersPerReplicate(clusters);
    List<Answer<R>> fits =
        trials.run(
            drawn < all ? replicatesIfLarge : replicates,
            random -> Answer.of(() -> refit.apply(clusters.draw(drawn, random), random)));
    double spread = Math.sqrt((double) drawn / all);
    // Few clusters give too narrow a spread, and an uncertain one (Hesterberg 2015).
    double widening =
        Math.sqrt(all / (all - 1.0)) * Distributions.criticalT(all - 1) / ConfidenceInterval.Z;
    return new Replicates<>(original, Answer.known(fits), spread, widening);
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
