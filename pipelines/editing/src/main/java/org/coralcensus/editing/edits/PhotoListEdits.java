package org.coralcensus.editing.edits;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.folder.Study;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;
import org.coralcensus.tables.grid.Table;

/**
 * The photo list as a table to edit. Rows that cannot be used are in it too, so that they can be
 * mended.
 */
public record PhotoListEdits(Study study, History history) {
  /** The other names that the list's reader knows its columns by. */
  private static final Map<String, List<String>> ALIASES =
      Map.of(
          "photo", List.of("image", "file", "filename"),
          "plot", List.of("quadrat"),
          "date", List.of("year"),
          "taxon", List.of("species"),
          "mm_per_px", List.of("mm_per_pixel", "mm/px", "mm/pixel"));

  /**
   * The list as it is written.
   *
   * @param columns all that mean something, present or not, and then the study's own
   */
  public record Cells(List<String> columns, List<Line> lines) {}

  /**
   * One row.
   *
   * @param fault why it cannot be used, or empty
   */
  public record Line(List<String> cells, Optional<Path> photo, String fault) {}

  public Cells read() {
    Table table = Table.read(study.listFile());
    List<Column> known = PhotoList.COLUMNS.stream().map(name -> columnOf(table, name)).toList();
    List<Column> own =
        table.columns().stream()
            .filter(column -> !known.contains(column) && !column.name().isEmpty())
            .toList();
    List<Column> all = Stream.concat(known.stream(), own.stream()).toList();
    Map<Integer, String> faults = new HashMap<>();
    study
        .photos()
        .rejected()
        .forEach(
            row -> faults.put(row.line(), row.reason().replaceFirst("^.*?line \\d+[,:] ", "")));
    List<Line> lines = new ArrayList<>();
    for (Row row : table.rows()) {
      List<String> cells = cellsOf(row, all);
      Optional<Path> photo =
          Optional.of(cells.get(0)).filter(name -> !name.isEmpty()).flatMap(this::located);
      String missing = photo.isEmpty() && !cells.get(0).isEmpty() ? "There is no such file." : "";
      lines.add(new Line(cells, photo, faults.getOrDefault(row.line(), missing)));
    }
    return new Cells(
        Stream.concat(PhotoList.COLUMNS.stream(), own.stream().map(Column::name)).toList(), lines);
  }

  /** Sets a column in some rows, counted from 0. A column that the list lacks is added. */
  public void set(Set<Integer> rows, String column, String value) {
    edit(
        "setting " + column + " in the photo list",
        table -> {
          Table wide =
              columnOf(table, column).isPresent()
                  ? table
                  : TableEdits.widened(table, List.of(column));
          TableEdits.set(wide, rows, columnOf(wide, column), value.strip());
        });
  }

  /** Adds a column of the study's own, such as depth. */
  public void addColumn(String name) {
    if (Column.keyOf(name).isEmpty()) {
      throw new InputException("Type the new column's name first, such as depth.");
    }
    edit(
        "adding the column " + name.strip(),
        table -> TableEdits.widened(table, List.of(name.strip())));
  }

  /** Takes rows out of the list. Their photos and outlines stay where they are. */
  public void remove(Set<Integer> rows) {
    edit(
        "removing rows from the photo list",
        table ->
            table.remove(
                rows.stream()
                    .map(row -> table.rows().get(row).line())
                    .collect(Collectors.toSet())));
  }

  private void edit(String what, Consumer<Table> change) {
    Path file = study.listFile();
    if (FileNames.extension(file).equals("xlsx")) {
      throw new InputException(
          "This study's photo list is a workbook, which is only read. Change it in your spreadsheet, then press Refresh.");
    }
    history.edit(what, List.of(file), () -> change.accept(Table.read(file)));
  }

  private Optional<Path> located(String photo) {
    try {
      return Optional.of(PhotoList.locate(study.folder(), photo.replace('\\', '/')))
          .filter(Files::exists);
    } catch (InvalidPathException toldByTheRowsFault) {
      return Optional.empty();
    }
  }

  private static List<String> cellsOf(Row row, List<Column> columns) {
    try {
      return columns.stream().map(row::text).toList();
    } catch (InputException toldByTheRowsFault) {
      return Collections.nCopies(columns.size(), "");
    }
  }

  private static Column columnOf(Table table, String name) {
    return table
        .column(name)
        .or(table.column(ALIASES.getOrDefault(name, List.of()).toArray(String[]::new)));
  }
}
