package org.coralcensus.editing.edits;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.CsvWriter;
import org.coralcensus.tables.grid.Row;
import org.coralcensus.tables.grid.Table;

/** Changes to a text table that people also edit, which keep its other cells and columns. */
final class TableEdits {
  private TableEdits() {}

  /** A table that lacks a column is written anew, as plain CSV. */
  static Table widened(Table table, List<String> needed) {
    List<String> lacking = needed.stream().filter(name -> !table.column(name).isPresent()).toList();
    if (lacking.isEmpty()) {
      return table;
    }
    var csv =
        new CsvWriter(
            Stream.concat(table.columns().stream().map(Column::name), lacking.stream()).toList());
    for (Row row : table.rows()) {
      csv.row(
          Stream.concat(table.columns().stream().map(row::text), lacking.stream().map(name -> ""))
              .toList());
    }
    csv.write(table.file());
    return Table.read(table.file());
  }

  /**
   * Sets a column in some rows, in the file's own separator and encoding. That takes two writes, so
   * they go to a copy, which then takes the file's place.
   */
  static void set(Table table, Set<Integer> rows, Column column, String value) {
    try {
      Path copy = Files.createTempFile("coralcensus", "." + FileNames.extension(table.file()));
      try {
        Files.write(copy, Files.readAllBytes(table.file()));
        Table draft = Table.read(copy);
        int first = Collections.min(rows);
        List<Row> rewritten = draft.rows().subList(first, draft.rows().size());
        List<Map<Column, String>> cells = new ArrayList<>();
        for (Row row : rewritten) {
          Map<Column, String> own = new HashMap<>();
          draft.columns().forEach(each -> own.put(each, row.text(each)));
          own.put(column, rows.contains(first + cells.size()) ? value : row.text(column));
          cells.add(own);
        }
        draft.remove(rewritten.stream().map(Row::line).collect(Collectors.toSet()));
        draft.append(cells);
        AtomicFile.write(table.file(), Files.readAllBytes(copy));
      } finally {
        Files.deleteIfExists(copy);
      }
    } catch (IOException e) {
      throw FileNames.unreadable(table.file(), e);
    }
  }
}
