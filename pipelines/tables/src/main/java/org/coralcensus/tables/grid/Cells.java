package org.coralcensus.tables.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One column's cells, packed end to end so that a million rows take little more than their text.
 */
final class Cells {
  private final StringBuilder text = new StringBuilder();
  private int[] ends;
  private int count;

  Cells(int expected) {
    ends = new int[Math.max(16, expected)];
  }

  void add(String cell) {
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, count + count / 2);
    }
    ends[count++] = text.append(cell).length();
  }

  void trim() {
    text.trimToSize();
  }

  String get(int row) {
    int start = row == 0 ? 0 : ends[row - 1];
    return start == ends[row] ? "" : text.substring(start, ends[row]);
  }

  Stream<String> stream() {
    return IntStream.range(0, count).mapToObj(this::get);
  }
}
