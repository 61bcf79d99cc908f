package org.coralcensus.models.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;
import org.coralcensus.tables.grid.Table;
import org.coralcensus.tables.grid.TableOptions;

/** A square matrix from a table, with or without labels. Rows are "to", columns "from". */
public record MatrixFile(String name, List<String> labels, Matrix matrix) {
  private static final int MOST_CLASSES = 500;
  private static final double LARGEST_ENTRY = 1e15;

  /**
   * One matrix, named by the file's stem. A file may also stack several under one header, with each
   * matrix's name in the first column and the class in the second.
   */
  public static List<MatrixFile> read(Path file, TableOptions options) {
    Table table = Table.readHeadless(file, options);
    int width = table.columns().size();
    List<Row> rows =
        table.rows().stream().dropWhile(row -> width > 2 && filled(table, row) == 1).toList();
    if (rows.isEmpty() || width > MOST_CLASSES + 1) {
      throw new InputException(
          file,
          rows.isEmpty() ? "holds no matrix" : "has over 500 classes",
          "Give a square matrix of up to 500 classes");
    }
    Row last = rows.get(rows.size() - 1);
    if (width > 2
        && rows.size() > 1
        && table.columns().stream().limit(2).allMatch(column -> isWord(last, column))) {
      return rows.stream()
          .skip(1)
          .collect(
              Collectors.groupingBy(
                  row -> row.text(table.columns().get(0)), LinkedHashMap::new, Collectors.toList()))
          .entrySet()
          .stream()
          .map(entry -> block(table, entry.getKey(), Optional.of(rows.get(0)), entry.getValue(), 2))
          .toList();
    }
    Column first = table.columns().get(0);
    boolean corner = !rows.get(0).isNumeric(first);
    boolean header = corner && rows.size() >= width;
    boolean side = corner && rows.size() <= width;
    return List.of(
        block(
            table,
            FileNames.stem(file),
            header ? Optional.of(rows.get(0)) : Optional.empty(),
            rows.subList(header ? 1 : 0, rows.size()),
            side ? 1 : 0));
  }

  private static MatrixFile block(
      Table table, String name, Optional<Row> header, List<Row> rows, int labelColumns) {
    List<Column> columns = table.columns().subList(labelColumns, table.columns().size());
    if (columns.size() != rows.size() || rows.isEmpty()) {
      throw new InputException(
          table.file(),
          "has " + rows.size() + " rows and " + columns.size() + " columns of numbers",
          "A projection matrix is square. To fit one to a census, use `model matrix`");
    }
    List<String> across = header.stream().flatMap(row -> columns.stream().map(row::text)).toList();
    List<String> down =
        labelColumns == 0
            ? across
            : rows.stream().map(row -> row.text(table.columns().get(labelColumns - 1))).toList();
    if (!down.equals(across) && Set.copyOf(down).equals(Set.copyOf(across))) {
      throw new InputException(
          table.file(),
          "lists its classes in one order down and another across",
          "Put both in the same order");
    }
    List<String> labels =
        down.isEmpty() || down.contains("")
            ? IntStream.rangeClosed(1, rows.size()).mapToObj(Integer::toString).toList()
            : down;
    return new MatrixFile(
        name, labels, Matrix.of(rows.size(), (i, j) -> entry(rows.get(i), columns.get(j))));
  }

  private static double entry(Row row, Column column) {
    double value = row.number(column);
    if (!(value >= 0 && value <= LARGEST_ENTRY)) {
      throw row.error(column, "is not a number from 0 to 1e15", "Write 0 where no colonies move");
    }
    return value;
  }

  private static boolean isWord(Row row, Column column) {
    return !row.isMissing(column) && !row.isNumeric(column);
  }

  private static long filled(Table table, Row row) {
    return table.columns().stream().filter(column -> !row.text(column).isEmpty()).count();
  }
}
