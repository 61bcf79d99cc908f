package org.coralcensus.tables.grid;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Tells the line that names the columns from the titles above it. */
final class HeaderFinder {
  /** Enough lines to see the table's shape below any title. */
  static final int SAMPLE_LINES = 120;

  private HeaderFinder() {}

  /** The header's place in the first lines of a table, of which there is at least one. */
  static int find(List<SourceLine> sample) {
    int width = usual(sample, line -> line.cells().size());
    int filled = usual(sample, SourceLine::filled);
    int header = -1;
    for (int i = 0; i < sample.size(); i++) {
      SourceLine line = sample.get(i);
      boolean wide =
          line.filled() >= filled
              || (line.filled() >= 2
                  && 2 * line.filled() > filled
                  && line.cells().size() >= width - 1);
      if (header < 0) {
        header = wide ? i : header;
      } else if (outranks(line, sample.get(header))) {
        header = i;
      } else if (wide) {
        break;
      }
    }
    return Math.max(0, header);
  }

  /** A title can have commas too, but fewer cells than the names below it. */
  private static boolean outranks(SourceLine later, SourceLine earlier) {
    boolean comment = earlier.cells().get(0).matches("#.+");
    boolean alone =
        earlier.cells().size() == 1
            && later.isAllWords()
            && !NumberReader.isMissing(later.cells().get(0));
    // A header may leave its column of row numbers unnamed, and a row may have a stray note.
    int allowance = earlier.cells().get(0).isEmpty() || !later.isAllWords() ? 1 : 0;
    return later.couldBeNames()
        && (comment || alone || later.filled() > earlier.filled() + allowance);
  }

  /** The commonest value, and the largest of equally common ones. */
  static int usual(List<SourceLine> lines, ToIntFunction<SourceLine> value) {
    Map<Integer, Long> counts =
        lines.stream().collect(Collectors.groupingBy(value::applyAsInt, Collectors.counting()));
    return counts.entrySet().stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }
}
