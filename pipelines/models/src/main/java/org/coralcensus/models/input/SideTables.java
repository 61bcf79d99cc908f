package org.coralcensus.models.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.ipm.FecundityEvidence;
import org.coralcensus.demography.vital.RecruitCount;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;
import org.coralcensus.tables.grid.Table;
import org.coralcensus.tables.grid.TableOptions;
import org.coralcensus.tables.layout.LayoutOptions;
import org.coralcensus.tables.layout.SizeList;

/**
 * The small tables that go with a census. Each is split into groups as the census is, or serves
 * all.
 */
public final class SideTables {
  private SideTables() {}

  /** Rows by group. A table with no groups of its own serves every group. */
  public record ByGroup<T>(Path file, Map<String, List<T>> rows) {
    public List<T> of(String group) {
      List<T> found = rows.getOrDefault(group, rows.getOrDefault("", List.of()));
      if (group.equals(Census.ALL) && rows.size() == 1) {
        return rows.values().iterator().next();
      }
      UndefinedException.unless(
          !found.isEmpty(), FileNames.name(file) + " has no rows for this group");
      return found;
    }
  }

  /** A survey of sizes, one colony to a row. */
  public static ByGroup<Double> sizes(Path file, LayoutOptions layout) {
    var rows = new TreeMap<String, List<Double>>();
    SizeList.read(List.of(file), applicable(file, layout))
        .byGroup()
        .forEach((group, sizes) -> rows.put(group, Arrays.stream(sizes).boxed().toList()));
    return new ByGroup<>(file, rows);
  }

  /** The census's options, less those about columns that this table lacks. */
  private static LayoutOptions applicable(Path file, LayoutOptions layout) {
    Optional<Table> table =
        Files.isDirectory(file) ? Optional.empty() : Optional.of(read(file, layout));
    Predicate<String> present =
        name -> table.filter(found -> found.column(name).isPresent()).isPresent();
    var columns = new TreeMap<>(layout.columns());
    columns.values().removeIf(present.negate());
    return new LayoutOptions(
        dialect(layout),
        Optional.empty(),
        columns,
        layout.unit(),
        layout.by().stream().filter(name -> name.equals("none") || present.test(name)).toList(),
        layout.where().stream()
            .filter(condition -> present.test(condition.split("!?=", -1)[0]))
            .toList(),
        layout.codes(),
        layout.scaleLengthCm(),
        layout.recruitLimit(),
        layout.covariates());
  }

  private static Table read(Path file, LayoutOptions layout) {
    return Table.read(file, dialect(layout));
  }

  /** A sheet or a header line belongs to the census's own file. */
  private static TableOptions dialect(LayoutOptions layout) {
    TableOptions own = layout.table();
    return new TableOptions(
        own.encoding(),
        own.separator(),
        own.decimalMark(),
        own.dateOrder(),
        Optional.empty(),
        OptionalInt.empty());
  }

  /** Colonies with their embryos. */
  public static ByGroup<FecundityEvidence.Brood> broods(
      Path file, LayoutOptions layout, SizeScale scale) {
    Table table = read(file, layout);
    Column size = table.require("area_cm2", "size", "area");
    Column embryos = table.require("embryos", "offspring", "fecundity", "eggs", "larvae");
    return pairs(
        table,
        layout,
        size,
        embryos,
        (row, x, y) -> {
          if (x == 0) {
            throw row.error(size, "is no size", "Give each colony's size, or leave the row out");
          }
          return new FecundityEvidence.Brood(scale.apply(x), y);
        });
  }

  /** Plots with their summed embryos and their recruits. */
  public static ByGroup<RecruitCount> plots(Path file, LayoutOptions layout) {
    Table table = read(file, layout);
    return pairs(
        table,
        layout,
        table.require("recruits"),
        table.require("embryos", "offspring", "eggs", "larvae"),
        (row, x, y) -> new RecruitCount(x, y));
  }

  /** Single measurements on the model's scale, in sets of one colony and date. */
  public static ByGroup<double[]> replicates(Path file, LayoutOptions layout, SizeScale scale) {
    Table table = read(file, layout);
    Column size = table.column(layout.columns().getOrDefault("size", "size"));
    Column sizes =
        size.isPresent()
            ? size
            : table.require(
                "area_cm2", "size", "area", "height", "height_cm", "length", "diameter");
    List<Column> key =
        Stream.of(
                table.require("colony", "id", "tag"),
                table.require("date", "year", "survey"),
                table.column("site"),
                table.column("plot", "quadrat"))
            .filter(Column::isPresent)
            .toList();
    var groups = new TreeMap<String, List<double[]>>();
    pairs(
            table,
            layout,
            sizes,
            sizes,
            (row, x, unused) -> {
              if (x == 0 || row.isMissing(key.get(0))) {
                throw row.error(
                    x == 0 ? sizes : key.get(0),
                    "is no measurement of a known colony",
                    "Fill it in, or leave the row out");
              }
              return Map.entry(key.stream().map(row::label).toList(), scale.apply(x));
            })
        .rows()
        .forEach(
            (group, rows) ->
                groups.put(
                    group,
                    rows.stream()
                        .collect(
                            Collectors.groupingBy(
                                Map.Entry::getKey, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(set -> Sample.column(set, Map.Entry::getValue))
                        .toList()));
    return new ByGroup<>(file, groups);
  }

  /** Makes something of a row's two numbers. */
  public interface PairReader<T> {
    T read(Row row, double first, double second);
  }

  /** Two columns of numbers that cannot be negative. Rows that lack either are left out. */
  public static <T> ByGroup<T> pairs(
      Table table, LayoutOptions layout, Column first, Column second, PairReader<T> reader) {
    List<Column> by =
        layout.by().isEmpty()
            ? List.of(table.column("taxon", "species"))
            : layout.by().stream().map(table::column).toList();
    var rows = new TreeMap<String, List<T>>();
    for (Row row : table.rows()) {
      double x = row.number(first);
      double y = row.number(second);
      if (x < 0 || y < 0) {
        throw row.error(
            x < 0 ? first : second, "is negative", "Leave the cell empty if it is unknown");
      }
      if (!Double.isNaN(x + y)) {
        String group =
            by.stream().filter(Column::isPresent).map(row::label).collect(Collectors.joining(" "));
        rows.computeIfAbsent(group, unused -> new ArrayList<>()).add(reader.read(row, x, y));
      }
    }
    return new ByGroup<>(table.file(), rows);
  }
}
