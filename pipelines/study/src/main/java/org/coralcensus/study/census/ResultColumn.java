package org.coralcensus.study.census;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.CsvWriter;
import org.coralcensus.tables.grid.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A column of a run's table. Its header, its entry in {@code datapackage.json} and its cells all
 * come from here.
 *
 * @param type as Frictionless names it
 * @param unit empty where there is none
 */
record ResultColumn<R>(
    String name, String type, String unit, String meaning, Function<R, @Nullable Object> value) {
  /** Far beyond any measurement, yet short of the digits in which processors differ. */
  private static final int DIGITS = 8;

  private static final int DIGITS_OF_AN_ERROR = 4;

  static <R> ResultColumn<R> text(
      String name, String meaning, Function<R, @Nullable Object> value) {
    return new ResultColumn<>(name, "string", "", meaning, value);
  }

  static <R> ResultColumn<R> date(
      String name, String meaning, Function<R, @Nullable Object> value) {
    return new ResultColumn<>(name, "date", "", meaning, value);
  }

  static <R> ResultColumn<R> integer(
      String name, String meaning, Function<R, @Nullable Object> value) {
    return new ResultColumn<>(name, "integer", "", meaning, value);
  }

  /** NaN is an empty cell. */
  static <R> ResultColumn<R> number(
      String name, String unit, String meaning, ToDoubleFunction<R> value) {
    return new ResultColumn<>(
        name,
        "number",
        unit,
        meaning,
        row -> Numbers.significant(value.applyAsDouble(row), DIGITS));
  }

  static <R> ResultColumn<R> error(
      String name, String unit, String meaning, ToDoubleFunction<R> value) {
    return new ResultColumn<>(
        name,
        "number",
        unit,
        meaning,
        row -> Numbers.significant(value.applyAsDouble(row), DIGITS_OF_AN_ERROR));
  }

  static <R> ResultColumn<R> fixed(
      String name, String unit, int decimals, String meaning, ToDoubleFunction<R> value) {
    return new ResultColumn<>(
        name, "number", unit, meaning, row -> Numbers.fixed(value.applyAsDouble(row), decimals));
  }

  static <R> ResultColumn<R> areas(String name, String meaning, Function<R, List<Double>> value) {
    return new ResultColumn<>(
        name,
        "string",
        "cm2",
        meaning + ", separated by semicolons",
        row ->
            value.apply(row).stream()
                .map(area -> Numbers.significant(area, DIGITS))
                .collect(Collectors.joining(";")));
  }

  /** The table's own columns, then those of photos.csv. A name that is taken gets a prefix. */
  static <R> List<ResultColumn<R>> withCovariates(
      List<ResultColumn<R>> own,
      Collection<String> covariates,
      BiFunction<R, String, String> value) {
    List<ResultColumn<R>> all = new ArrayList<>(own);
    for (String covariate : covariates) {
      String name = covariate;
      while (isTaken(name, all)) {
        name = "photo_" + name;
      }
      all.add(
          text(
              name,
              "The column " + covariate + " of photos.csv, at this row's first survey",
              row -> value.apply(row, covariate)));
    }
    return all;
  }

  static <R> String csv(List<ResultColumn<R>> columns, Stream<R> rows) {
    var table = new CsvWriter(columns.stream().map(ResultColumn::name).toList());
    rows.forEachOrdered(
        row -> table.row(columns.stream().map(column -> column.value.apply(row)).toList()));
    return table.text();
  }

  private static <R> boolean isTaken(String name, List<ResultColumn<R>> columns) {
    return columns.stream()
        .anyMatch(column -> Column.keyOf(column.name).equals(Column.keyOf(name)));
  }
}
