package org.coralcensus.tables.grid;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.coralcensus.imaging.files.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * Builds CSV that R, pandas and spreadsheets take as it is. Text that a spreadsheet would run as a
 * formula gets a leading apostrophe, which {@link Table} removes again. Commons CSV cannot quote
 * the separators of other dialects, or guard formulas, which leaves it nothing to do here.
 */
public final class CsvWriter {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?(E[-+]\\d+)?");

  private final StringBuilder text = new StringBuilder();
  private final int width;

  public CsvWriter(String... header) {
    this(List.of(header));
  }

  public CsvWriter(List<String> header) {
    width = header.size();
    row(header);
  }

  /** See {@link #row(List)}. */
  public CsvWriter row(@Nullable Object... cells) {
    return row(Arrays.asList(cells));
  }

  /**
   * Adds a row of text, numbers, dates, enums (in lower case), booleans (1 and 0) or optionals of
   * them. Null, NaN and an empty optional are empty cells. Doubles keep every digit; round them
   * with {@link Numbers}.
   */
  public CsvWriter row(List<? extends @Nullable Object> cells) {
    if (cells.size() != width) {
      throw new IllegalArgumentException(cells.size() + " cells for " + width + " columns");
    }
    for (int i = 0; i < width; i++) {
      text.append(cell(textOf(cells.get(i)))).append(i < width - 1 ? ',' : '\n');
    }
    return this;
  }

  public String text() {
    return text.toString();
  }

  /** Saves atomically, as UTF-8. */
  public void write(Path file) {
    AtomicFile.write(file, text());
  }

  static String cell(String text) {
    return quoted(guarded(text));
  }

  static String unguarded(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  private static String guarded(String cell) {
    return needsGuard(cell) && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
  }

  /** Text that already looks guarded is guarded again, or it would lose its own apostrophe. */
  private static boolean needsGuard(String cell) {
    int first = 0;
    while (first < cell.length() && cell.charAt(first) == '\'') {
      first++;
    }
    return first < cell.length() && FORMULA_STARTS.indexOf(cell.charAt(first)) >= 0;
  }

  private static String textOf(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Numbers.exact(number);
    }
    if (cell instanceof OptionalDouble number) {
      return Numbers.exact(number.orElse(Double.NaN));
    }
    if (cell instanceof Optional<?> optional) {
      return textOf(optional.orElse(null));
    }
    if (cell instanceof Boolean yes) {
      return yes ? "1" : "0";
    }
    return cell instanceof Enum<?> word
        ? word.name().toLowerCase(Locale.ROOT)
        : Objects.toString(cell, "");
  }

  /** Semicolons and tabs are quoted too, since some spreadsheets would split at them. */
  private static String quoted(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == ',' || c == '"' || c == ';' || c == '|' || c == '\n' || c == '\r' || c == '\t') {
        return '"' + cell.replace("\"", "\"\"") + '"';
      }
    }
    return cell;
  }
}
