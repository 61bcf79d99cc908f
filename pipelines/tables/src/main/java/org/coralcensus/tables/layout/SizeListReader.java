package org.coralcensus.tables.layout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;
import org.coralcensus.tables.grid.Table;

/** Gathers sizes from one or many tables. */
final class SizeListReader {
  private final LayoutOptions options;
  private final SortedMap<String, DoubleStream.Builder> groups = new TreeMap<>();
  private final Set<String> account = new LinkedHashSet<>();
  private final Set<SizeUnit> units = new LinkedHashSet<>();
  private int sizes;
  private int withoutSize;

  SizeListReader(LayoutOptions options) {
    this.options = options;
  }

  SizeList read(List<Path> filesOrFolders) {
    for (Path path : filesOrFolders) {
      if (Files.isDirectory(path)) {
        tablesIn(path).forEach(file -> add(file, false));
      } else {
        add(path, true);
      }
    }
    if (sizes == 0) {
      throw new InputException(
          filesOrFolders.get(0),
          "holds no sizes",
          "Give a table with a column such as area_cm2 or size");
    }
    account.add(
        sizes
            + " sizes"
            + (withoutSize > 0
                ? "; " + withoutSize + " rows without a living colony's size are left out."
                : "."));
    SortedMap<String, double[]> byGroup = new TreeMap<>();
    groups.forEach((group, values) -> byGroup.put(group, values.build().toArray()));
    return new SizeList(
        Collections.unmodifiableSortedMap(byGroup), units.iterator().next(), List.copyOf(account));
  }

  private static List<Path> tablesIn(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(
              file ->
                  Files.isRegularFile(file)
                      && FileNames.extension(file).matches("csv|tsv|txt|xlsx?")
                      && !FileNames.isLitter(FileNames.name(file)))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw FileNames.unreadable(folder, e);
    }
  }

  private void add(Path file, boolean named) {
    Table table = Table.read(file, options.table());
    var reading = new Reading(table, fitted(table));
    Optional<SizeColumn> found = sizeColumn(reading);
    if (found.isEmpty()) {
      if (named) {
        throw new InputException(
            file,
            "has no column of sizes under a usual name, such as area_cm2 or size",
            "Map it with --column size=NAME. Its columns are: " + table.columnNames());
      }
      account.add(FileNames.name(file) + " has no sizes, and is passed over.");
      return;
    }
    SizeColumn size = found.get();
    Optional<ImageJResults> imageJ = ImageJResults.in(table, size, options);
    Column status = reading.columns.use(Role.STATUS);
    var when = SurveyColumns.atStart(reading.columns);
    Set<String> surveys = new HashSet<>();
    for (Row row : reading.rows()) {
      double value = size.read(row, reading.words).size();
      boolean colony = imageJ.isEmpty() || imageJ.get().isColony(row);
      if (value > 0
          && colony
          && reading.words.word(row.text(status)).orElse(StatedFate.ALIVE) != StatedFate.DEAD) {
        groups
            .computeIfAbsent(reading.group(row, ""), group -> DoubleStream.builder())
            .add(imageJ.isPresent() ? imageJ.get().calibrated(row, value) : value);
        surveys.add(row.text(when.label().or(when.date()).or(when.year())));
        sizes++;
      } else {
        withoutSize++;
      }
    }
    units.add(size.unit());
    if (units.size() > 1) {
      throw new InputException(
          file,
          "has sizes in another unit than the tables before it",
          "Convert them, or give --unit");
    }
    imageJ.ifPresent(results -> account.add(results.explanation()));
    reading.account().stream()
        .filter(
            sentence ->
                imageJ.isEmpty()
                    || !imageJ.get().isScaled()
                    || !sentence.equals(size.explanation()))
        .forEach(account::add);
    if (surveys.size() > 1) {
      account.add(
          "The sizes come from "
              + surveys.size()
              + " dates or surveys, and are pooled; --where picks one.");
    }
  }

  /** Flags are often meant for a census table beside this one, whose columns may differ. */
  private LayoutOptions fitted(Table table) {
    Predicate<String> fits =
        name -> {
          boolean has =
              table.column(name).isPresent()
                  || name.equalsIgnoreCase("none")
                  || new Columns(table, Map.of()).byRole(name).isPresent();
          if (!has) {
            account.add(
                "The sizes have no column "
                    + name
                    + ", so the flag that names it does not apply to them.");
          }
          return has;
        };
    Map<String, String> columns = new TreeMap<>(options.columns());
    columns.values().removeIf(fits.negate());
    List<String> by = options.by().stream().allMatch(fits) ? options.by() : List.of("none");
    List<String> where =
        options.where().stream()
            .filter(condition -> fits.test(condition.split("!?=", 2)[0].strip()))
            .toList();
    return options.forSideTable(columns, by, where);
  }

  private static Optional<SizeColumn> sizeColumn(Reading reading) {
    Columns columns = reading.columns;
    Column anyArea =
        columns.table().columns().stream()
            .filter(column -> column.key().startsWith("area"))
            .findFirst()
            .orElse(Column.ABSENT);
    Column size = columns.start(Role.SIZE).or(anyArea);
    Column width = size.isPresent() ? Column.ABSENT : columns.use(Role.WIDTH);
    Column found = columns.use("size", size.or(columns.start(Role.LENGTH)));
    return Optional.of(reading.sizes(List.of(found), List.of(width)).get(0))
        .filter(SizeColumn::isPresent);
  }
}
