package org.coralcensus.tables.grid;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A sheet's merged ranges. Only the first cell of each holds the value that all of it shows. */
final class MergedCells {
  private record Range(int top, int left, int bottom, int right) {}

  private final List<Range> ranges;
  private final Map<Integer, List<Range>> wideByRow = new HashMap<>();

  private MergedCells(List<Range> ranges) {
    this.ranges = ranges;
  }

  static MergedCells of(XmlTags sheet) throws IOException {
    List<Range> ranges = new ArrayList<>();
    while (sheet.find("mergeCell", "")) {
      String[] corners = sheet.attribute("ref").replace("$", "").split(":", -1);
      String last = corners[corners.length - 1];
      ranges.add(
          new Range(
              rowOf(corners[0]),
              SheetLines.columnOf(corners[0]),
              rowOf(last),
              Math.min(Limits.MAX_COLUMNS - 1, SheetLines.columnOf(last))));
    }
    ranges.sort(Comparator.comparingInt(Range::top));
    return new MergedCells(ranges);
  }

  boolean any() {
    return !ranges.isEmpty();
  }

  /** The lines, with each range's value repeated down its first column. */
  Lines filledDown(Lines lines) {
    Deque<Range> waiting = new ArrayDeque<>(ranges);
    Map<Range, String> open = new HashMap<>();
    return () -> {
      SourceLine line = lines.next();
      if (line == null) {
        return null;
      }
      List<String> cells = line.cells();
      while (!waiting.isEmpty() && waiting.getFirst().top <= line.number()) {
        Range range = waiting.removeFirst();
        if (range.top == line.number() && range.left < cells.size()) {
          open.put(range, cells.get(range.left));
        }
      }
      open.keySet().removeIf(range -> range.bottom < line.number());
      open.forEach(
          (range, value) -> {
            SourceLine.put(cells, range.left, value);
            if (range.right > range.left) {
              wideByRow.computeIfAbsent(line.number(), row -> new ArrayList<>()).add(range);
            }
          });
      return line;
    };
  }

  /** Only for rows of data, since a title that spans the table would then look like its header. */
  SourceLine filledAcross(SourceLine line) {
    List<String> cells = new ArrayList<>(line.cells());
    for (Range range : wideByRow.getOrDefault(line.number(), List.of())) {
      IntStream.rangeClosed(range.left + 1, range.right)
          .forEach(column -> SourceLine.put(cells, column, cells.get(range.left)));
    }
    return new SourceLine(line.number(), cells);
  }

  private static int rowOf(String cell) {
    return Integer.parseInt(cell.replaceAll("\\D", ""));
  }
}
