package org.coralcensus.tracking.pattern;

import org.coralcensus.imaging.geometry.Pixel;

/**
 * The top of a square of scores, to a fraction of a step.
 *
 * @param offset from the middle of the square
 */
public record Peak(Pixel offset, double height) {
  public static Peak of(double[] scores, int side) {
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    int column = best % side;
    int row = best / side;
    double middle = (side - 1) / 2.0;
    return new Peak(
        new Pixel(
            column - middle + (column % (side - 1) == 0 ? 0 : vertex(scores, best, 1)),
            row - middle + (row % (side - 1) == 0 ? 0 : vertex(scores, best, side))),
        scores[best]);
  }

  /** The top of the parabola through a maximum and its two neighbours. */
  private static double vertex(double[] values, int at, int step) {
    double bend = values[at - step] - 2 * values[at] + values[at + step];
    return bend < 0 ? (values[at - step] - values[at + step]) / (2 * bend) : 0;
  }
}
