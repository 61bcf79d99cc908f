package org.coralcensus.tables.grid;

import java.util.Optional;
import java.util.Set;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.text.BadValueException;
import org.coralcensus.imaging.text.Spelling;

/** One row of a table. Whatever cannot be read throws an error that names its line and column. */
public final class Row {
  private static final int QUOTED_CHARS = 60;
  private static final Set<String> NO_LABEL =
      Set.of("NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "-");

  private final Table table;
  private final int index;

  Row(Table table, int index) {
    this.table = table;
    this.index = index;
  }

  /** The line of the file on which the row starts, counting from 1. */
  public int line() {
    return table.line(index);
  }

  /** The cell as written, without the spaces around it. */
  public String text(Column column) {
    return table.text(index, column);
  }

  /** As {@link #text}, but empty for NA and its cousins. */
  public String label(Column column) {
    String text = text(column);
    return !text.isEmpty() && text.length() <= 4 && NO_LABEL.contains(text) ? "" : text;
  }

  /** As {@link #label}, for a name that ties rows together, where look-alikes must be equal. */
  public String name(Column column) {
    return Spelling.uniform(label(column));
  }

  /** Whether the cell is empty, or NA or one of its cousins. */
  public boolean isMissing(Column column) {
    return NumberReader.isMissing(text(column));
  }

  /** Whether the cell is written like a number. */
  public boolean isNumeric(Column column) {
    return !isMissing(column) && NumberReader.looksNumeric(text(column));
  }

  /** A finite number, or NaN when the cell is missing. */
  public double number(Column column) {
    try {
      return table.number(text(column), column);
    } catch (BadValueException e) {
      throw error(column, e.problem(), e.remedy());
    }
  }

  /** As {@link #name}, but in a column of nothing but numbers, written with a decimal point. */
  public String covariate(Column column) {
    return table.holdsOnlyNumbers(column) ? Numbers.exact(number(column)) : name(column);
  }

  /** Empty when the cell is missing. */
  public Optional<TableDate> date(Column column) {
    String text = text(column);
    try {
      return NumberReader.isMissing(text)
          ? Optional.empty()
          : Optional.of(table.date(text, column));
    } catch (BadValueException e) {
      throw error(column, e.problem(), e.remedy());
    }
  }

  /** A fault in a cell. The problem reads on from the cell's quoted text, as in "is negative". */
  public InputException error(Column column, String problem, String remedy) {
    String name =
        column.name().isEmpty() ? Integer.toString(column.index() + 1) : shortened(column.name());
    return new InputException(
        table.file(),
        "line " + line() + ", column " + name,
        "\"" + shortened(text(column)) + "\" " + problem,
        remedy);
  }

  /** A fault in the row as a whole. */
  public InputException error(String problem, String remedy) {
    return new InputException(table.file(), "line " + line(), problem, remedy);
  }

  static String shortened(String text) {
    String shown = text.length() > QUOTED_CHARS ? text.substring(0, QUOTED_CHARS) + "…" : text;
    return shown.replaceAll("\\p{Cntrl}", " ");
  }
}
