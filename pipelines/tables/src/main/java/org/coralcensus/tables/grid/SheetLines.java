package org.coralcensus.tables.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a workbook's sheet, with each cell as text. Formulas give their saved values. */
final class SheetLines implements Lines {
  private static final LocalDate DAY_ZERO_1900 = LocalDate.of(1899, 12, 30);
  private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);

  private final Path file;
  private final WorkbookParts book;
  private final XmlTags xml;
  private int row;

  SheetLines(Path file, WorkbookParts book, WorkbookParts.Sheet sheet) throws IOException {
    this.file = file;
    this.book = book;
    xml = book.open(sheet.path());
  }

  /** From 0, for a cell's name such as AB12. */
  static int columnOf(String cell) {
    int column = 0;
    for (int i = 0; i < cell.length() && Character.isLetter(cell.charAt(i)); i++) {
      column = 26 * column + Character.toUpperCase(cell.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  @Override
  public @Nullable SourceLine next() throws IOException {
    while (xml.find("row", "")) {
      row = xml.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(xml.attribute("r"));
      List<String> cells = new ArrayList<>();
      for (int column = 0; xml.find("c", "row"); column++) {
        column = xml.attribute("r").isEmpty() ? column : columnOf(xml.attribute("r"));
        String cell = cell();
        if (!cell.isEmpty()) {
          Limits.require(file, 0, column + 1L, 0);
          SourceLine.put(cells, column, cell);
        }
      }
      if (!cells.isEmpty()) {
        return new SourceLine(row, cells);
      }
    }
    return null;
  }

  private String cell() throws IOException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    boolean formula = false;
    String value = null;
    for (String tag = xml.nextWithin("c"); !tag.isEmpty(); tag = xml.nextWithin("c")) {
      formula |= tag.equals("f");
      if (tag.equals("v") || tag.equals("is")) {
        value = tag.equals("v") ? SourceLine.stripped(xml.text()) : xml.runsWithin("is");
      }
    }
    if (formula && isStale(type, value)) {
      return Workbook.UNCALCULATED;
    }
    if (value == null || value.isEmpty()) {
      return "";
    }
    return switch (type) {
      case "s" -> book.strings().get(Integer.parseInt(value));
      case "b" -> String.valueOf(value.equals("1") || value.equalsIgnoreCase("true"));
      case "d" -> value.split("T", 2)[0];
      case "", "n" ->
          number(Double.parseDouble(value), style.isEmpty() ? 0 : Integer.parseInt(style));
      default -> value;
    };
  }

  /** Programs that cannot calculate save no value, or save 0 and ask for a recalculation. */
  private boolean isStale(String type, @Nullable String value) {
    return value == null
        || (value.isEmpty()
            ? book.recalculates() || !type.equals("str")
            : book.recalculates() && value.equals("0"));
  }

  private String number(double value, int style) {
    // A moment short of midnight is a rounding error of the next day.
    return book.dateStyles().get(style)
        ? (book.from1904() ? DAY_ZERO_1904 : DAY_ZERO_1900)
            .plusDays((long) Math.floor(value + 1e-8))
            .toString()
        : Numbers.exact(value);
  }
}
