package org.coralcensus.tables.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.DateReader;
import org.coralcensus.tables.grid.Table;

/**
 * Makes sense of a header whose names repeat. Where the colony's id repeats with its size, the
 * surveys are separate lists that stand side by side, and a row's cells have nothing in common.
 * Otherwise, titles above the names may tell them apart.
 */
final class RepeatedColumns {
  /** What R, readr and pandas add to a repeated name. */
  private static final Pattern RENAMED = Pattern.compile("\\.(\\.\\.)?\\d+$");

  private RepeatedColumns() {}

  static Table resolved(Table table, LayoutOptions options) {
    Map<String, List<Column>> byName =
        table.columns().stream()
            .filter(column -> !column.name().isEmpty())
            .collect(
                Collectors.groupingBy(
                    column -> Column.keyOf(plainName(column)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<List<Column>> repeated =
        byName.values().stream().filter(alike -> alike.size() > 1).toList();
    if (repeated.isEmpty()) {
      return table;
    }
    List<Column> ids = withRole(repeated, options, Role.COLONY);
    boolean sizesRepeat =
        !withRole(repeated, options, Role.SIZE).isEmpty()
            || !withRole(repeated, options, Role.LENGTH).isEmpty();
    boolean equalBlocks = repeated.stream().allMatch(alike -> alike.size() == ids.size());
    if (sizesRepeat && equalBlocks && !isWideTable(table, ids)) {
      boolean timed =
          Stream.of(Role.DATE, Role.YEAR, Role.SURVEY)
              .anyMatch(role -> !withRole(repeated, options, role).isEmpty());
      return stacked(table, List.copyOf(byName.values()), ids.size(), timed, repeated.get(0));
    }
    return table.renamed(
        column ->
            isTwin(column, table) && !table.titleAbove(column).isEmpty()
                ? column.name() + " " + table.titleAbove(column)
                : column.name());
  }

  /** Renamed columns whose ids agree along each row are an ordinary wide table. */
  private static boolean isWideTable(Table table, List<Column> ids) {
    return ids.stream().noneMatch(column -> isTwin(column, table))
        && table.rows().stream()
            .allMatch(
                row ->
                    ids.stream().map(row::label).filter(id -> !id.isEmpty()).distinct().count()
                        < 2);
  }

  private static Table stacked(
      Table table,
      List<List<Column>> columns,
      int blocks,
      boolean timed,
      List<Column> firstOfEachBlock) {
    List<String> titles = firstOfEachBlock.stream().map(table::titleAbove).toList();
    List<String> surveys =
        timed
            ? List.of()
            : titles.stream().distinct().count() == blocks
                ? titles
                : IntStream.rangeClosed(1, blocks).mapToObj(Integer::toString).toList();
    boolean dated = surveys.stream().allMatch(title -> DateReader.unambiguous(title).isPresent());
    return table.stacked(
        columns, blocks, RepeatedColumns::plainName, dated ? "date" : "survey", surveys);
  }

  private static List<Column> withRole(
      List<List<Column>> repeated, LayoutOptions options, Role role) {
    String stated = options.columns().get(role.word());
    List<String> keys =
        stated == null ? role.usualNames() : List.of(Heading.of(new Column(0, stated)).key());
    return repeated.stream()
        .filter(alike -> keys.contains(Heading.of(new Column(0, plainName(alike.get(0)))).key()))
        .findFirst()
        .orElse(List.of());
  }

  private static boolean isTwin(Column column, Table table) {
    return table.columns().stream().filter(other -> other.name().equals(column.name())).count() > 1;
  }

  private static String plainName(Column column) {
    return RENAMED.matcher(column.name()).replaceFirst("");
  }
}
