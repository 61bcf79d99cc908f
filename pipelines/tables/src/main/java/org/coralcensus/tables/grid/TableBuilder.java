package org.coralcensus.tables.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coralcensus.imaging.InputException;

/** Makes a table of records: finds the header, and squares the rows against it. */
final class TableBuilder {
  private final Path file;
  private final TableOptions options;
  private final Optional<Dialect> dialect;
  private final char separator;

  private final List<String> notes = new ArrayList<>();
  private final List<Cells> columns = new ArrayList<>();
  private final IntStream.Builder lineNumbers = IntStream.builder();
  private final BitSet overlong = new BitSet();
  private final LineTally shortRows = new LineTally();
  private final LineTally repeatedHeaders = new LineTally();
  private int lines;
  private int rows;
  private long characters;

  TableBuilder(Path file, TableOptions options, Optional<Dialect> dialect) {
    this.dialect = dialect;
    this.file = file;
    this.options = options;
    this.separator = dialect.map(Dialect::separator).orElse(Workbook.CELLS);
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  /** {@code asData} prepares each line below the header. */
  Table build(Lines source, boolean headed, UnaryOperator<SourceLine> asData) throws IOException {
    List<SourceLine> sample =
        source.take(HeaderFinder.SAMPLE_LINES + options.headerLine().orElse(0));
    if (sample.isEmpty()) {
      throw new InputException(file, "is empty", "Give a table whose first line names its columns");
    }
    int header = headed ? header(sample) : -1;
    List<SourceLine> body = sample.subList(header + 1, sample.size());
    List<String> names =
        headed
            ? names(sample.get(header), body)
            : Collections.nCopies(
                sample.stream().mapToInt(line -> line.cells().size()).max().orElseThrow(), "");

    names.forEach(name -> columns.add(new Cells()));
    body.forEach(line -> add(asData.apply(line), names));
    for (SourceLine line = source.next(); line != null; line = source.next()) {
      add(asData.apply(line), names);
    }
    columns.forEach(Cells::trim);
    if (header > 0) {
      note("The columns are named on line " + sample.get(header).number() + ", below a title.");
    }
    if (repeatedHeaders.any()) {
      note("The header is repeated, and passed over, in " + repeatedHeaders + ".");
    }
    if (shortRows.any() && separator != Workbook.CELLS) {
      note("The last cells are missing, and taken as empty, in " + shortRows + ".");
    }
    return new Table(
        file,
        names,
        header > 0 && sample.get(header - 1).filled() > 1
            ? sample.get(header - 1).cells()
            : List.of(),
        columns,
        lineNumbers.build().toArray(),
        overlong,
        new Conventions(options, separator, columns),
        dialect,
        notes);
  }

  private int header(List<SourceLine> sample) {
    if (options.headerLine().isEmpty()) {
      return HeaderFinder.find(sample);
    }
    int wanted = options.headerLine().getAsInt();
    return IntStream.range(0, sample.size())
        .filter(i -> sample.get(i).number() == wanted)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    "line " + wanted,
                    "is empty",
                    "Give --header-line the line that names the columns"));
  }

  private List<String> names(SourceLine header, List<SourceLine> body) {
    List<String> names = new ArrayList<>(header.cells());
    if (hasRowNames(header, body)) {
      names.add(0, "");
      note("The first cell of each row is taken as R's row name.");
    }
    return names;
  }

  /** R writes no name for its column of row numbers. */
  private boolean hasRowNames(SourceLine header, List<SourceLine> body) {
    return separator != Workbook.CELLS
        && !body.isEmpty()
        && body.stream()
            .allMatch(
                line ->
                    line.cells().size() == header.cells().size() + 1
                        && line.cells().get(0).matches("\\d+"))
        && body.stream().anyMatch(line -> !line.cells().get(header.cells().size()).isEmpty())
        && (separator != ','
            || body.stream()
                .anyMatch(
                    line -> line.cells().stream().anyMatch(cell -> cell.matches("\\d+\\.\\d+"))));
  }

  private void add(SourceLine line, List<String> names) {
    List<String> cells = line.cells();
    // A small workbook can repeat one long text in every cell.
    Limits.require(file, ++lines, columns.size(), separator == Workbook.CELLS ? 4 * characters : 0);
    if (cells.equals(names)) {
      repeatedHeaders.add(line.number());
      return;
    }
    for (int i = 0; i < Math.max(cells.size(), columns.size()); i++) {
      String cell = i < cells.size() ? cells.get(i) : "";
      characters += cell.length();
      if (i < columns.size()) {
        columns.get(i).add(cell);
      } else if (!cell.isEmpty() && separator != Workbook.CELLS) {
        overlong.set(rows);
      }
    }
    if (cells.size() < columns.size()) {
      shortRows.add(line.number());
    }
    lineNumbers.add(line.number());
    rows++;
  }
}
