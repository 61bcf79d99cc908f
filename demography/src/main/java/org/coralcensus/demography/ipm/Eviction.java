package org.coralcensus.demography.ipm;

import org.coralcensus.demography.estimate.Sample;

/** What becomes of colonies that grow or shrink out of the range (Williams et al. 2012). */
public enum Eviction {
  /** They go to the end cell nearer the size that they started from, as in Elahi et al. */
  EDGE,
  /** They go to the end cell that they passed. This differs only when growth is very wide. */
  TAILS,
  /** The sizes inside the range are scaled up to make good the loss. */
  RENORMALISE,
  /** They are lost, as if dead. */
  NONE;

  /** The chance of each cell for a colony that starts in the given one, times a factor. */
  double[] place(CellChances spread, int from, double factor) {
    double inside = Sample.sum(spread.inside());
    if (this == RENORMALISE && inside > 1e-200) {
      return Sample.scaled(spread.inside(), factor / inside);
    }
    double[] cells = Sample.scaled(spread.inside(), factor);
    if (this == EDGE) {
      cells[2 * (from + 1) > cells.length ? cells.length - 1 : 0] += factor * spread.outside();
    } else if (this != NONE) {
      cells[0] += factor * spread.below();
      cells[cells.length - 1] += factor * spread.above();
    }
    return cells;
  }
}
