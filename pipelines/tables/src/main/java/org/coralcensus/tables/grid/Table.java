package org.coralcensus.tables.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.text.BadValueException;
import org.coralcensus.imaging.text.Spelling;

/**
 * A table from CSV, TSV or xlsx, whatever its encoding, separator and titles. Cells stay text until
 * a {@link Row} is asked for a number or a date.
 */
public final class Table {
  private static final int ZIP = 0x504b0304;
  private static final int OLD_OFFICE = 0xd0cf11e0;
  private static final int DATES_REMEMBERED = 50_000;

  private final Path file;
  private final List<Column> columns;
  private final List<Cells> cells;
  private final int[] lines;
  private final BitSet overlong;
  private final Conventions conventions;
  private final Optional<Dialect> dialect;
  private final List<String> notes;
  private final List<String> titles;
  private final Map<Integer, Boolean> numeric = new ConcurrentHashMap<>();
  private final List<Map<String, TableDate>> dates;

  Table(
      Path file,
      List<String> names,
      List<String> titles,
      List<Cells> cells,
      int[] lines,
      BitSet overlong,
      Conventions conventions,
      Optional<Dialect> dialect,
      List<String> notes) {
    this.dialect = dialect;
    this.file = file;
    this.columns =
        IntStream.range(0, names.size()).mapToObj(i -> new Column(i, names.get(i))).toList();
    this.cells = cells;
    this.dates =
        Stream.<Map<String, TableDate>>generate(ConcurrentHashMap::new)
            .limit(cells.size())
            .toList();
    this.titles = titles;
    this.lines = lines;
    this.overlong = overlong;
    this.conventions = conventions;
    this.notes = List.copyOf(notes);
  }

  public static Table read(Path file) {
    return read(file, TableOptions.DETECT);
  }

  public static Table read(Path file, TableOptions options) {
    return read(file, options, true);
  }

  /**
   * Every line as a row, under nameless columns, for tables such as matrices that may lack names.
   */
  public static Table readHeadless(Path file, TableOptions options) {
    return read(file, options, false);
  }

  private static Table read(Path file, TableOptions options, boolean headed) {
    try {
      if (!Files.isRegularFile(file)) {
        throw new IOException("it is not a plain file");
      }
      int signature;
      try (InputStream in = Files.newInputStream(file)) {
        signature = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(4), 4)).getInt();
      }
      if (signature == OLD_OFFICE) {
        throw new InputException(
            file,
            "is an old or password-protected Excel file",
            "Save it as xlsx without a password, or as CSV");
      }
      return signature == ZIP
          ? Workbook.read(file, options, headed)
          : TextTable.read(file, options, headed);
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    }
  }

  public Path file() {
    return file;
  }

  /** How the file was read, in sentences. */
  public List<String> notes() {
    return notes;
  }

  /** A warning, if the file is in a code page that had to be guessed. */
  public Optional<String> encodingDoubt() {
    return notes.stream().filter(TextTable.CODE_PAGE_DOUBT::equals).findFirst();
  }

  public List<Column> columns() {
    return columns;
  }

  /** The title that stands over a column or its group of columns, as a year may. Empty without. */
  public String titleAbove(Column column) {
    return titles.stream()
        .limit(column.index() + 1L)
        .filter(title -> !title.isEmpty())
        .reduce((left, nearer) -> nearer)
        .orElse("");
  }

  public Table renamed(Function<Column, String> name) {
    return new Table(
        file,
        columns.stream().map(name).toList(),
        titles,
        cells,
        lines,
        overlong,
        conventions,
        Optional.empty(),
        notes);
  }

  /**
   * Blocks of columns that stand side by side, put under each other.
   *
   * @param sources for each new column, either one column that all blocks share or one from each
   * @param labels one for each block, or none, to go in a further column named {@code labelName}
   */
  public Table stacked(
      List<List<Column>> sources,
      int blocks,
      Function<Column, String> name,
      String labelName,
      List<String> labels) {
    List<String> names =
        new ArrayList<>(sources.stream().map(from -> name.apply(from.get(0))).toList());
    if (!labels.isEmpty()) {
      names.add(labelName);
    }
    List<Cells> stacked = names.stream().map(any -> new Cells()).toList();
    IntStream.Builder numbers = IntStream.builder();
    for (int i = 0; i < blocks * lines.length; i++) {
      int block = i / lines.length;
      int row = i % lines.length;
      if (sources.stream()
          .anyMatch(from -> from.size() > 1 && !text(row, from.get(block)).isEmpty())) {
        for (int c = 0; c < names.size(); c++) {
          stacked
              .get(c)
              .add(
                  c < sources.size()
                      ? text(row, sources.get(c).get(block % sources.get(c).size()))
                      : labels.get(block));
        }
        numbers.add(lines[row]);
      }
    }
    String note =
        "The columns repeat in " + blocks + " blocks side by side, which are read as one list.";
    return new Table(
        file,
        names,
        List.of(),
        stacked,
        numbers.build().toArray(),
        new BitSet(),
        conventions.of(stacked),
        Optional.empty(),
        Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  /** The rows that hold anything. They are made on demand. */
  public List<Row> rows() {
    return new AbstractList<>() {
      @Override
      public Row get(int index) {
        return new Row(Table.this, Objects.checkIndex(index, lines.length));
      }

      @Override
      public int size() {
        return lines.length;
      }
    };
  }

  /**
   * The column with the first of these names that any has, in any case and spacing, or {@link
   * Column#ABSENT}. Two columns of that name must agree.
   */
  public Column column(String... names) {
    for (String name : names) {
      String key = Column.keyOf(name);
      List<Column> found =
          columns.stream()
              .filter(
                  column -> key.isEmpty() ? column.name().equals(name) : column.key().equals(key))
              .toList();
      if (!found.isEmpty()) {
        return only(found, name);
      }
    }
    return Column.ABSENT;
  }

  /** As {@link #column}, but its absence is an error that suggests the nearest name. */
  public Column require(String name, String... otherNames) {
    Column column = column(name).or(column(otherNames));
    if (!column.isPresent()) {
      List<String> names =
          columns.stream().map(Column::name).filter(text -> !text.isEmpty()).toList();
      String nearest =
          Spelling.nearest(name, names)
              .filter(near -> Spelling.edits(near, name) <= 2)
              .map(near -> "The nearest is \"" + near + "\". ")
              .orElse("");
      throw new InputException(
          file, "has no column \"" + name + "\"", nearest + "Its columns are: " + columnNames());
    }
    return column;
  }

  /** The first few dozen names, for messages. */
  public String columnNames() {
    return columns.stream()
        .map(column -> Row.shortened(column.name()))
        .filter(name -> !name.isEmpty())
        .limit(40)
        .collect(Collectors.joining(", "));
  }

  /** Adds rows to the end of the file, atomically and in its own encoding and separator. */
  public void append(List<Map<Column, String>> rows) {
    Dialect text =
        dialect.orElseThrow(
            () ->
                new InputException(
                    file,
                    "is a workbook, to which rows cannot be added",
                    "Save it as CSV, or add them yourself"));
    try {
      text.append(
          file,
          rows.stream()
              .map(row -> columns.stream().map(column -> row.getOrDefault(column, "")).toList())
              .toList());
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    }
  }

  /** Takes the rows that start on these lines out of a text file, atomically. Other bytes stay. */
  public void remove(Set<Integer> starts) {
    if (starts.isEmpty()) {
      return;
    }
    var dropped = new BitSet();
    Dialect text =
        dialect.orElseThrow(
            () ->
                new InputException(
                    file, "is a workbook, from which rows cannot be taken", "Save it as CSV"));
    for (int row = 0; row < lines.length; row++) {
      if (starts.contains(lines[row])) {
        dropped.set(
            lines[row],
            row + 1 < lines.length ? lines[row + 1] : lines[row] + (int) file.toFile().length());
      }
    }
    try {
      text.removeLines(file, dropped);
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    }
  }

  private Column only(List<Column> found, String name) {
    Column first = found.get(0);
    for (Column other : found.subList(1, found.size())) {
      if (IntStream.range(0, lines.length)
          .anyMatch(
              row ->
                  !cells.get(first.index()).get(row).equals(cells.get(other.index()).get(row)))) {
        List<Column> exact = found.stream().filter(column -> column.name().equals(name)).toList();
        if (exact.size() == 1) {
          return exact.get(0);
        }
        throw new InputException(
            file,
            "columns " + (first.index() + 1) + " and " + (other.index() + 1),
            "both are called \"" + name + "\", and they differ",
            "Rename one of them");
      }
    }
    return first;
  }

  int line(int row) {
    return lines[row];
  }

  String text(int row, Column column) {
    if (overlong.get(row)) {
      throw new InputException(
          file,
          "line " + lines[row],
          "has more cells than there are columns",
          "Put quotes around any cell that holds the separator, such as a decimal comma");
    }
    if (!column.isPresent()) {
      return "";
    }
    String text = cells.get(column.index()).get(row);
    if (text.equals(Workbook.UNCALCULATED)) {
      throw new InputException(
          file,
          "line " + lines[row] + ", column " + column.name(),
          "is a formula that has never been calculated",
          "Open the workbook in a spreadsheet, let it recalculate, and save it");
    }
    return text;
  }

  boolean holdsOnlyNumbers(Column column) {
    return column.isPresent()
        && numeric.computeIfAbsent(
            column.index(),
            index ->
                cells.get(index).values().stream()
                    .allMatch(cell -> NumberReader.isMissing(cell) || isNumber(cell, column)));
  }

  private boolean isNumber(String cell, Column column) {
    try {
      return !Double.isNaN(number(cell, column));
    } catch (BadValueException e) {
      return false;
    }
  }

  double number(String cell, Column column) {
    return cell.isEmpty()
        ? Double.NaN
        : NumberReader.read(cell, mark -> conventions.isDecimal(mark, column.index()));
  }

  TableDate date(String cell, Column column) {
    Map<String, TableDate> known = dates.get(column.index());
    TableDate date = known.get(cell);
    if (date == null) {
      date =
          DateReader.read(
              cell, conventions.statedDateOrder(), () -> conventions.dateOrder(column.index()));
      if (known.size() < DATES_REMEMBERED) {
        known.put(cell, date);
      }
    }
    return date;
  }
}
