package org.coralcensus.tables.grid;

import java.util.List;

/** The cells of one record, stripped of spaces, and the line of the file on which it starts. */
record SourceLine(int number, List<String> cells) {
  /** Sets a cell of a line that is being made, lengthening the line if need be. */
  static void put(List<String> cells, int column, String cell) {
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, cell);
  }

  int filled() {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    return filled;
  }

  boolean isAllWords() {
    return cells.stream().noneMatch(SourceLine::isValue);
  }

  /** Whether every cell could name a column, as words and years do. */
  boolean couldBeNames() {
    return cells.stream().allMatch(cell -> !isValue(cell) || cell.matches("(19|20)\\d\\d"));
  }

  /** A number, or a date in figures. */
  private static boolean isValue(String cell) {
    return NumberReader.looksNumeric(cell) || cell.matches("\\d[-\\d/.: ]+");
  }

  /** Also strips the no-break spaces and byte-order marks that pasting leaves. */
  static String stripped(CharSequence cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.subSequence(start, end).toString();
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
  }
}
