package org.coralcensus.demography.classes;

import java.util.ArrayList;
import java.util.List;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Period;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;

/**
 * A transition in terms of classes.
 *
 * @param period the interval's place in the census
 * @param from {@link #NONE} for a recruit
 * @param to {@link #NONE} for the dead, and for survivors with no next size to believe
 * @param steps the time steps that it spans
 */
public record Move(Transition row, int period, int from, int to, double steps) {
  public static final int NONE = -1;

  /**
   * Leaves out rows that inform no rate. Where a row is not one step long, its change in log size
   * is scaled to one step before it is classed. A recruit with no size goes to the first class.
   */
  public static List<Move> allOf(List<Period> periods, SizeClasses classes, TimeStep step) {
    var moves = new ArrayList<Move>();
    for (int period = 0; period < periods.size(); period++) {
      for (Transition row : periods.get(period).rows()) {
        double steps = step.stepsIn(row);
        if (row.outcome() == Outcome.RECRUIT) {
          moves.add(
              new Move(
                  row,
                  period,
                  NONE,
                  row.sizeNext() > 0 ? classes.classOf(row.sizeNext()) : 0,
                  steps));
        } else if (row.showsSurvival()) {
          double next =
              steps == 1
                  ? row.sizeNext()
                  : row.size() * Math.pow(row.sizeNext() / row.size(), 1 / steps);
          moves.add(
              new Move(
                  row,
                  period,
                  classes.classOf(row.size()),
                  row.showsGrowth() ? classes.classOf(next) : NONE,
                  steps));
        }
      }
    }
    return moves;
  }

  public boolean isRecruit() {
    return from == NONE;
  }

  public boolean died() {
    return row.outcome() == Outcome.DIED;
  }
}
