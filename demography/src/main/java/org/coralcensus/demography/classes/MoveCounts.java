package org.coralcensus.demography.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.Search;
import org.coralcensus.demography.matrix.Matrix;

/** The counted moves of some intervals together. */
public final class MoveCounts {
  private final double[] start;
  private final double[] deaths;
  private final double[] recruits;
  private final double[][] movesFrom;
  private final double[] stepsSurvived;
  private final double[] stepsFollowed;
  private final List<Move> deathsOverOtherSpans = new ArrayList<>();

  private MoveCounts(int classes) {
    start = new double[classes];
    deaths = new double[classes];
    recruits = new double[classes];
    movesFrom = new double[classes][classes];
    stepsSurvived = new double[classes];
    stepsFollowed = new double[classes];
  }

  public static MoveCounts of(List<Move> moves, int classes) {
    return split(moves, classes, 1, move -> 0).get(0);
  }

  /** One tally for each part, such as each season. */
  public static List<MoveCounts> split(
      List<Move> moves, int classes, int parts, ToIntFunction<Move> partOf) {
    var tallies = new ArrayList<MoveCounts>(parts);
    for (int part = 0; part < parts; part++) {
      tallies.add(new MoveCounts(classes));
    }
    for (Move move : moves) {
      tallies.get(partOf.applyAsInt(move)).add(move);
    }
    return tallies;
  }

  private void add(Move move) {
    if (move.isRecruit()) {
      recruits[move.to()]++;
      return;
    }
    start[move.from()]++;
    stepsFollowed[move.from()] += move.steps();
    if (move.died()) {
      deaths[move.from()]++;
      if (move.steps() != 1) {
        deathsOverOtherSpans.add(move);
      }
    } else {
      stepsSurvived[move.from()] += move.steps();
      if (move.to() != Move.NONE) {
        movesFrom[move.from()][move.to()]++;
      }
    }
  }

  /** The colonies of known fate that started in each class. */
  public double[] start() {
    return start.clone();
  }

  public double[] deaths() {
    return deaths.clone();
  }

  public double[] recruits() {
    return recruits.clone();
  }

  public Matrix moves() {
    return Matrix.ofColumns(start.length, from -> movesFrom[from].clone());
  }

  /** The colonies of each class, times the steps for which they were followed. */
  public double[] exposure() {
    return stepsFollowed.clone();
  }

  /** Whether the fates of a class are known: all died, or some survivor was measured. */
  public boolean knows(int from) {
    return start[from] > 0 && (deaths[from] == start[from] || Sample.sum(movesFrom[from]) > 0);
  }

  /**
   * Survival times the measured survivors' moves.
   *
   * @param fallback gives the column of a class whose fates are not known
   */
  public Matrix survivalPart(IntFunction<double[]> fallback) {
    return Matrix.ofColumns(
        start.length,
        from ->
            knows(from)
                ? Sample.scaled(
                    movesFrom[from], survival(from) / Math.max(1, Sample.sum(movesFrom[from])))
                : fallback.apply(from));
  }

  /** The most likely s, when a colony lasts k steps with chance s^k. */
  private double survival(int from) {
    double survivors = start[from] - deaths[from];
    if (survivors == 0
        || deaths[from] == 0
        || (deathsOverOtherSpans.isEmpty() && stepsSurvived[from] == survivors)) {
      return survivors / start[from];
    }
    double[] spans =
        deathsOverOtherSpans.stream()
            .filter(move -> move.from() == from)
            .mapToDouble(Move::steps)
            .toArray();
    double logHazard =
        Search.root(
            log -> {
              double hazard = Math.exp(log);
              double pull = (deaths[from] - spans.length) / Math.expm1(hazard);
              for (double span : spans) {
                pull += span / Math.expm1(hazard * span);
              }
              return Math.log(Math.max(1e-300, pull) / stepsSurvived[from]);
            },
            -40,
            40);
    return Math.exp(-Math.exp(logHazard));
  }
}
