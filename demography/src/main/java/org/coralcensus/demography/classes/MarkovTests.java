package org.coralcensus.demography.classes;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.fit.ChiSquared;

/**
 * G-tests of what a matrix assumes: that a colony's fate depends on its class alone (Caswell 2001,
 * section 6.1). Each sums the tests of the classes, where a fate is the next class or death.
 */
public final class MarkovTests {
  private MarkovTests() {}

  /** Whether fates differ among plots. */
  public static ChiSquared plotEffect(List<Move> moves, int classes) {
    return fateAgainst(moves, classes, move -> Unit.PLOT.keyOf(move.row()));
  }

  /** Whether fates depend on the class that a colony was in one interval earlier. */
  public static ChiSquared memory(List<Move> moves, int classes) {
    var latest = new HashMap<Object, Move>();
    return fateAgainst(
        moves,
        classes,
        move ->
            Unit.COLONY
                .keyOf(move.row())
                .map(colony -> latest.put(colony, move))
                .filter(earlier -> earlier.period() == move.period() - 1)
                .map(Move::from));
  }

  /** The moves are in order of time, and each is shown to the function once. */
  private static ChiSquared fateAgainst(
      List<Move> moves, int classes, Function<Move, Optional<Object>> factor) {
    var tables = new TreeMap<Integer, Map<Object, double[]>>();
    for (Move move : moves) {
      if (!move.isRecruit() && (move.died() || move.to() != Move.NONE)) {
        factor
            .apply(move)
            .ifPresent(
                level ->
                    tables.computeIfAbsent(move.from(), unused -> new LinkedHashMap<>())
                        .computeIfAbsent(level, unused -> new double[classes + 1])[
                        move.died() ? classes : move.to()]++);
      }
    }
    return tables.values().stream()
        .map(table -> ChiSquared.likelihoodRatio(table.values()))
        .reduce(ChiSquared.NOTHING, ChiSquared::plus);
  }
}
