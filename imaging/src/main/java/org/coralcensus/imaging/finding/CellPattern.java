package org.coralcensus.imaging.finding;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.coralcensus.imaging.geometry.Pixel;

/**
 * A grid of black and white cells that should be in the photo. Detectors report success with wrong
 * corners, so nothing is believed until the pixels show the pattern where it is claimed to be.
 *
 * @param white by column and row
 */
public record CellPattern(int columns, int rows, BiPredicate<Integer, Integer> white) {
  private static final double[] SPOTS = {0.15, 0.32, 0.5, 0.68, 0.85};

  /** In grey levels of 255. A choice, a few times the noise of a JPEG. */
  private static final double LEAST_CONTRAST = 15;

  /** Real plates carry cable ties, scratches and sand, but no cell may be mostly wrong. */
  private static final double LEAST_OF_CELL = 0.55;

  /** A choice: on average, 22 of the 25 spots of a cell have its colour. */
  private static final double LEAST_OF_ALL = 0.88;

  public static CellPattern checker(int columns, int rows, boolean firstIsWhite) {
    return new CellPattern(
        columns, rows, (column, row) -> ((column + row) % 2 == 0) == firstIsWhite);
  }

  /**
   * Whether the photo shows this pattern.
   *
   * @param toPhoto from positions in cells, with the pattern's corner at (0, 0)
   */
  public boolean isShown(Greys greys, UnaryOperator<Pixel> toPhoto) {
    double[][] cells = new double[columns * rows][];
    Arrays.setAll(cells, cell -> levels(greys, toPhoto, cell % columns, cell / columns));
    double[] medians = Arrays.stream(cells).mapToDouble(CellPattern::median).toArray();
    double total = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      double light = typicalNear(cell, medians, true);
      double dark = typicalNear(cell, medians, false);
      boolean isWhite = isWhite(cell);
      double margin = (isWhite ? 0.05 : -0.05) * (light - dark);
      double threshold = (light + dark) / 2 + margin;
      double agreeing =
          Arrays.stream(cells[cell]).filter(v -> isWhite ? v > threshold : v < threshold).count()
              / (double) cells[cell].length;
      if (!(light - dark >= LEAST_CONTRAST) || agreeing < LEAST_OF_CELL) {
        return false;
      }
      total += agreeing;
    }
    return total / cells.length >= LEAST_OF_ALL;
  }

  private boolean isWhite(int cell) {
    return white.test(cell % columns, cell / columns);
  }

  /** Light falls unevenly, so a cell is judged against the four nearest of each colour. */
  private double typicalNear(int cell, double[] medians, boolean ofWhite) {
    return median(
        IntStream.range(0, medians.length)
            .filter(other -> isWhite(other) == ofWhite)
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    other ->
                        Math.abs(other % columns - cell % columns)
                            + Math.abs(other / columns - cell / columns)))
            .limit(4)
            .mapToDouble(other -> medians[other])
            .toArray());
  }

  private static double[] levels(Greys greys, UnaryOperator<Pixel> toPhoto, int column, int row) {
    double[] levels = new double[SPOTS.length * SPOTS.length];
    Arrays.setAll(
        levels,
        i ->
            greys.at(
                toPhoto.apply(
                    new Pixel(column + SPOTS[i % SPOTS.length], row + SPOTS[i / SPOTS.length]))));
    return levels;
  }

  static double median(double[] values) {
    return new Median().evaluate(values);
  }
}
