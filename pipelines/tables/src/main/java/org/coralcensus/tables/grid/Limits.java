package org.coralcensus.tables.grid;

import java.nio.file.Path;
import org.coralcensus.imaging.InputException;

/** The most that a table may hold. At these limits, a model of it fits in a heap of 2 GB. */
final class Limits {

  /** These are the limits of docs/tables.md. */
  static final int MAX_COLUMNS = 5_000;

  static final int MAX_CELL_CHARS = 100_000;
  private static final int MAX_ROWS = 2_000_000;
  private static final long MAX_CELLS = 40_000_000;
  private static final long MAX_BYTES = 300L << 20;

  private Limits() {}

  static void require(Path file, long rows, long columns, long bytes) {
    if (rows > MAX_ROWS + 1
        || columns > MAX_COLUMNS
        || rows * columns > MAX_CELLS
        || bytes > MAX_BYTES) {
      throw new InputException(
          file,
          "is over the limits for a table (2 million rows, 5,000 columns, 40 million cells, 300 MB)",
          "Split it, or leave out the columns that are not needed");
    }
  }
}
