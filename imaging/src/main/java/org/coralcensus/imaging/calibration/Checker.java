package org.coralcensus.imaging.calibration;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Pixel;

/** The squares of a chessboard or plate, across and down. */
public record Checker(int columns, int rows) {
  private static final Pattern SIZE = Pattern.compile("\\s*(\\d{1,2})\\s*[xX×*]\\s*(\\d{1,2})\\s*");
  private static final int MOST_SQUARES = 25;

  /**
   * Reads {@code 9x7}. Empty for anything else, and outside {@code fewest} to 25 squares a side.
   */
  public static Optional<Checker> parse(String text, int fewest) {
    return Optional.of(SIZE.matcher(text))
        .filter(Matcher::matches)
        .map(size -> new Checker(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2))))
        .filter(
            c ->
                Math.min(c.columns, c.rows) >= fewest
                    && Math.max(c.columns, c.rows) <= MOST_SQUARES);
  }

  /** Where the inner corners lie on the board, in squares, row by row. */
  List<Pixel> innerCorners() {
    return IntStream.range(0, rows - 1)
        .boxed()
        .flatMap(row -> IntStream.range(0, columns - 1).mapToObj(column -> new Pixel(column, row)))
        .toList();
  }

  @Override
  public String toString() {
    return columns + "x" + rows;
  }
}
