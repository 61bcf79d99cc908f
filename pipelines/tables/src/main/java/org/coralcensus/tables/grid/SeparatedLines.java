package org.coralcensus.tables.grid;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coralcensus.imaging.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into records as RFC 4180 does, and also takes any line ending, spaces around quotes,
 * and stray quotes within a cell, which Commons CSV refuses. A space as separator stands for any
 * run of spaces.
 */
final class SeparatedLines implements Lines {
  private static final int END = -1;

  private final Path file;
  private final Reader text;
  private final char separator;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder cell = new StringBuilder();
  private int position;
  private int available;
  private int line = 1;

  SeparatedLines(Path file, Reader text, char separator) {
    this.file = file;
    this.text = text;
    this.separator = separator;
  }

  @Override
  public @Nullable SourceLine next() throws IOException {
    while (peek() != END) {
      var record = new SourceLine(line, readCells());
      if (record.filled() > 0) {
        return record;
      }
    }
    return null;
  }

  private List<String> readCells() throws IOException {
    List<String> cells = new ArrayList<>();
    int ending;
    do {
      String plain = plainCell();
      cells.add(plain == null ? readCell() : plain);
      Limits.require(file, 0, cells.size(), 0);
      ending = read();
    } while (ending == separator);
    return cells;
  }

  /** Nearly every cell has no quote or space and lies within the buffer. Null for any other. */
  private @Nullable String plainCell() {
    for (int end = position; end < available; end++) {
      char c = buffer[end];
      if ((c == separator && c != ' ') || c == '\n' || c == '\r') {
        String plain = end == position ? "" : String.valueOf(buffer, position, end - position);
        position = end;
        return plain;
      }
      if (c <= '\'' || c > '~') {
        break;
      }
    }
    return null;
  }

  private String readCell() throws IOException {
    cell.setLength(0);
    int start = line;
    while (peek() == ' ') {
      position++;
    }
    if (peek() == '"') {
      position++;
      readQuoted(start);
    }
    for (int c = peek(); c != separator && c != '\n' && c != '\r' && c != END; c = peek()) {
      append(buffer[position++], start);
    }
    return CsvWriter.unguarded(SourceLine.stripped(cell));
  }

  private void readQuoted(int start) throws IOException {
    for (int c = read(); c != '"' || peek() == '"'; c = read()) {
      if (c == END) {
        throw unclosedQuote(start);
      }
      append((char) (c == '"' ? read() : c), start);
    }
    // Text after the closing quote of a cell of several lines: two stray quotes swallowed rows.
    if (line > start && peek() > ' ' && peek() != separator) {
      throw unclosedQuote(start);
    }
  }

  private InputException unclosedQuote(int start) {
    return new InputException(
        file, "line " + start, "a quote is opened and never closed", "Close or remove it");
  }

  private void append(char c, int start) {
    if (c == 0) {
      throw new InputException(
          file,
          "line " + line,
          "is not text, or is damaged",
          "Save the table as CSV or xlsx, or give --encoding");
    }
    if (cell.length() == Limits.MAX_CELL_CHARS) {
      throw new InputException(
          file,
          "line " + start,
          "a cell is over the limit of 100,000 characters",
          "Look for a quote that is never closed");
    }
    cell.append(c);
  }

  /** Every kind of line ending comes back as one line feed. */
  private int read() throws IOException {
    int c = peek();
    position += c == END ? 0 : 1;
    if (c == '\r' && peek() == '\n') {
      position++;
    }
    if (c == '\r' || c == '\n') {
      line++;
      return '\n';
    }
    return c;
  }

  private int peek() throws IOException {
    if (position == available) {
      available = Math.max(0, text.read(buffer));
      position = 0;
    }
    return available == 0 ? END : buffer[position];
  }
}
