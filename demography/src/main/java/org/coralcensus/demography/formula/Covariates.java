package org.coralcensus.demography.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.vital.ScaledTransition;

/**
 * The columns that some formulas use, coded as numbers once so that resamples need not read them
 * again. Each has a slot in {@link ScaledTransition#covariates}, which holds its value, or the
 * number of its level, or NaN where the cell is empty.
 */
public final class Covariates {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

  /** One column, or the several whose combinations are the groups of a random term. */
  private record Slot(List<String> columns, boolean isFactor, List<String> levels) {}

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Slot> slots = new ArrayList<>();
  private final List<ScaledTransition> coded;

  /** The given columns are numbers, and all others factors. */
  public Covariates(List<Formula> formulas, Set<String> numeric, List<ScaledTransition> census) {
    var values = new ArrayList<double[]>();
    for (Formula formula : formulas) {
      formula.terms().stream()
          .flatMap(List::stream)
          .filter(variable -> !variable.isSize())
          .forEach(
              variable ->
                  add(
                      variable.source(),
                      List.of(variable.column()),
                      variable.asFactor() || !numeric.contains(variable.column()),
                      census,
                      values));
      formula.random().forEach(term -> add(keyOf(term), term.columns(), true, census, values));
    }
    coded =
        slots.isEmpty()
            ? census
            : IntStream.range(0, census.size())
                .mapToObj(i -> census.get(i).with(Sample.column(values, column -> column[i])))
                .toList();
  }

  /**
   * The formulas' columns in which every filled cell is a number. Throws {@link FormulaException}
   * for a column that cannot mean what its formula says.
   */
  public static Set<String> numericColumns(List<Formula> formulas, List<Transition> rows) {
    var numeric = new HashSet<String>();
    for (Formula formula : formulas) {
      for (String column : formula.positions().keySet()) {
        if (column.equals(Variable.SIZE)) {
          continue;
        }
        List<Transition> filled =
            rows.stream().filter(row -> row.size() > 0 && !cell(row, column).isEmpty()).toList();
        if (filled.isEmpty()) {
          throw formula.mistakeAt(
              column,
              "names " + column + ", which is missing from the table, or empty for every colony");
        }
        if (!Formula.ROLES.contains(column)
            && filled.stream()
                .map(row -> cell(row, column))
                .distinct()
                .allMatch(Covariates::isNumber)) {
          numeric.add(column);
          DoubleSummaryStatistics ratio =
              filled.stream()
                  .mapToDouble(row -> Double.parseDouble(cell(row, column)) / row.size())
                  .summaryStatistics();
          if (filled.size() > 2 && ratio.getMax() - ratio.getMin() < 1e-6 * ratio.getMin()) {
            throw formula.mistakeAt(
                column,
                "names the column of sizes, which would be held at its mean. Write size, in lower case");
          }
        }
      }
      for (Variable variable : formula.terms().stream().flatMap(List::stream).toList()) {
        if (variable.power() > 1 && !variable.isSize() && !numeric.contains(variable.column())) {
          throw formula.mistakeAt(
              variable.column(),
              "takes a power of " + variable.column() + ", which is not a column of numbers");
        }
      }
    }
    return numeric;
  }

  /** A column's different values, as {@code --at} must spell them. */
  public static List<String> valuesOf(String column, List<Transition> rows) {
    return sorted(
        labels(
            List.of(column),
            rows.stream()
                .filter(row -> row.showsSurvival() || row.outcome() == Outcome.RECRUIT)
                .toList()));
  }

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** The census, with its covariates filled in. */
  public List<ScaledTransition> census() {
    return coded;
  }

  /** Whether a row has every covariate of the formulas. */
  public Predicate<ScaledTransition> completeFor(List<Formula> formulas) {
    int[] needed =
        formulas.stream()
            .flatMapToInt(
                formula ->
                    IntStream.concat(
                        formula.terms().stream()
                            .flatMap(List::stream)
                            .filter(variable -> !variable.isSize())
                            .mapToInt(this::slotOf),
                        formula.random().stream().mapToInt(this::slotOf)))
            .distinct()
            .toArray();
    return one -> {
      for (int slot : needed) {
        if (Double.isNaN(one.covariates()[slot])) {
          return false;
        }
      }
      return true;
    };
  }

  /** The levels of a column, or nothing if it holds numbers. */
  public List<String> levelsOf(String column) {
    return slots.stream()
        .filter(slot -> slot.columns().equals(List.of(column)))
        .flatMap(slot -> slot.levels().stream())
        .distinct()
        .toList();
  }

  /** The values of a column of numbers among the colonies of known fate. */
  public DoubleSummaryStatistics rangeOf(String column) {
    return IntStream.range(0, slots.size())
        .filter(slot -> !isFactor(slot) && slots.get(slot).columns().contains(column))
        .boxed()
        .flatMapToDouble(
            slot ->
                coded.stream()
                    .filter(one -> one.showsSurvival())
                    .mapToDouble(one -> one.covariates()[slot]))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  int slotOf(Variable variable) {
    return Objects.requireNonNull(numbers.get(variable.source()));
  }

  int slotOf(Formula.RandomTerm term) {
    return Objects.requireNonNull(numbers.get(keyOf(term)));
  }

  boolean isFactor(int slot) {
    return slots.get(slot).isFactor();
  }

  List<String> levels(int slot) {
    return slots.get(slot).levels();
  }

  /** Each slot's code where the user has set all of its columns, and NaN elsewhere. */
  double[] codes(Map<String, String> setting) {
    return Sample.column(
        slots,
        slot -> {
          if (!setting.keySet().containsAll(slot.columns())) {
            return Double.NaN;
          }
          String value = slot.columns().stream().map(setting::get).collect(Collectors.joining(":"));
          if (!slot.isFactor()) {
            return Double.parseDouble(value);
          }
          int level = indexOf(value, slot.levels());
          UndefinedException.unless(
              level >= 0,
              "no colony of this group has " + String.join(":", slot.columns()) + " " + value);
          return level;
        });
  }

  /** Levels that are numbers match by value, so that 7.0 finds 7. Gives −1 if none matches. */
  public static int indexOf(String value, List<String> levels) {
    int exact = levels.indexOf(value);
    return exact >= 0 || !isNumber(value)
        ? exact
        : IntStream.range(0, levels.size())
            .filter(
                i ->
                    isNumber(levels.get(i))
                        && Double.parseDouble(levels.get(i)) == Double.parseDouble(value))
            .findFirst()
            .orElse(-1);
  }

  private static String keyOf(Formula.RandomTerm term) {
    return "|" + term.name();
  }

  private void add(
      String key,
      List<String> columns,
      boolean isFactor,
      List<ScaledTransition> census,
      List<double[]> values) {
    if (numbers.putIfAbsent(key, slots.size()) != null) {
      return;
    }
    List<String> cells = labels(columns, census.stream().map(ScaledTransition::row).toList());
    List<String> levels = isFactor ? sorted(cells) : List.of();
    var codes = new HashMap<String, Double>();
    levels.forEach(level -> codes.put(level, (double) codes.size()));
    slots.add(new Slot(columns, isFactor, levels));
    values.add(
        Sample.column(
            cells,
            cell ->
                isFactor
                    ? codes.getOrDefault(cell, Double.NaN)
                    : isNumber(cell) ? Double.parseDouble(cell) : Double.NaN));
  }

  /** In order of value if all are numbers, as R sorts them. */
  private static List<String> sorted(List<String> cells) {
    List<String> levels =
        cells.stream().filter(cell -> !cell.isEmpty()).distinct().sorted().toList();
    return levels.stream().allMatch(Covariates::isNumber)
        ? levels.stream().sorted(Comparator.comparingDouble(Double::parseDouble)).toList()
        : levels;
  }

  private static List<String> labels(List<String> columns, List<Transition> census) {
    List<Function<Transition, String>> readers =
        columns.stream().map(column -> reader(column, census)).toList();
    return census.stream()
        .map(
            one -> {
              List<String> parts = readers.stream().map(reader -> reader.apply(one)).toList();
              return parts.contains("") ? "" : String.join(":", parts);
            })
        .toList();
  }

  /** Plot 1 of one site is not plot 1 of another, so names that recur get their place in front. */
  private static Function<Transition, String> reader(String column, List<Transition> census) {
    Function<Transition, String> own = row -> cell(row, column);
    if (!column.equals("plot") && !column.equals("colony")) {
      return own;
    }
    Function<Transition, String> place =
        row ->
            (row.site().isEmpty() ? "" : row.site() + "/")
                + (column.equals("plot") || row.plot().isEmpty() ? "" : row.plot() + "/");
    var places = new HashMap<String, String>();
    for (Transition one : census) {
      String name = own.apply(one);
      String here = place.apply(one);
      if (!name.isEmpty() && !places.computeIfAbsent(name, unused -> here).equals(here)) {
        return row -> own.apply(row).isEmpty() ? "" : place.apply(row) + own.apply(row);
      }
    }
    return own;
  }

  private static String cell(Transition row, String column) {
    return switch (column) {
      case "site" -> row.site();
      case "plot" -> row.plot();
      case "colony" -> row.colony();
      case "period" -> row.period();
      default -> row.details().covariates().getOrDefault(column, "");
    };
  }
}
