package org.coralcensus.demography.classes;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.coralcensus.demography.fit.ChiSquared;

/** How many colonies grew into a larger class, stayed, shrank and died (Nelsen 2008, chapter 2). */
public record FateCounts(double growth, double stasis, double shrinkage, double death) {
  public static final List<String> NAMES = List.of("growth", "stasis", "shrinkage", "death");

  /**
   * By a key such as the site, in the keys' order. Survivors that were not measured are shared out
   * as the measured ones are, so that they do not inflate the share of deaths.
   */
  public static <K extends Comparable<K>> SortedMap<K, FateCounts> by(
      List<Move> moves, Function<Move, K> key) {
    var tallies = new TreeMap<K, double[]>();
    for (Move move : moves) {
      if (!move.isRecruit()) {
        int fate =
            move.died()
                ? 3
                : move.to() == Move.NONE ? 4 : 1 - Integer.signum(move.to() - move.from());
        tallies.computeIfAbsent(key.apply(move), unused -> new double[5])[fate]++;
      }
    }
    var counts = new TreeMap<K, FateCounts>();
    tallies.forEach(
        (name, n) -> {
          double measured = n[0] + n[1] + n[2];
          if (measured > 0 || n[4] == 0) {
            double scale = n[4] == 0 ? 1 : 1 + n[4] / measured;
            counts.put(name, new FateCounts(n[0] * scale, n[1] * scale, n[2] * scale, n[3]));
          }
        });
    return counts;
  }

  /** Whether the sets differ in their fates. */
  public static ChiSquared compare(Collection<FateCounts> sets) {
    return ChiSquared.pearson(sets.stream().map(FateCounts::counts).toList());
  }

  /** Whether the sets differ in one fate, numbered as in {@link #NAMES}, against all the others. */
  public static ChiSquared compare(Collection<FateCounts> sets, int fate) {
    return ChiSquared.pearson(
        sets.stream()
            .map(set -> new double[] {set.counts()[fate], set.total() - set.counts()[fate]})
            .toList());
  }

  public double[] counts() {
    return new double[] {growth, stasis, shrinkage, death};
  }

  public double total() {
    return growth + stasis + shrinkage + death;
  }
}
