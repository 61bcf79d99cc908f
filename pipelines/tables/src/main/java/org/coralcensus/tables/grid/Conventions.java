package org.coralcensus.tables.grid;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.coralcensus.imaging.text.BadValueException;
import org.coralcensus.tables.grid.TableOptions.DateOrder;

/**
 * Settles cells that can be read in two ways, such as 1,234 and 01/02/2024, by the user's word or
 * by other cells that can be read in only one. Without either, it refuses.
 */
final class Conventions {
  private final TableOptions options;
  private final char separator;
  private final List<Cells> columns;
  private final Map<Integer, Set<Character>> decimalMarks = new ConcurrentHashMap<>();
  private final Map<Integer, Set<DateOrder>> dateOrders = new ConcurrentHashMap<>();
  private final Map<Integer, Boolean> pointIsSurelyDecimal = new ConcurrentHashMap<>();

  Conventions(TableOptions options, char separator, List<Cells> columns) {
    this.options = options;
    this.separator = separator;
    this.columns = columns;
  }

  Conventions of(List<Cells> otherColumns) {
    return new Conventions(options, separator, otherColumns);
  }

  /** Whether the mark before three final digits is a decimal mark, or else groups thousands. */
  boolean isDecimal(char mark, int column) {
    if (mark == '.' && separator == Workbook.CELLS) {
      return true;
    }
    if (options.decimalMark().isPresent()) {
      return options.decimalMark().get() == mark;
    }
    Set<Character> proven = decimalMarksIn(column);
    if (proven.size() == 1) {
      return proven.contains(mark);
    }
    if (proven.isEmpty()
        && mark == '.'
        && pointIsSurelyDecimal.computeIfAbsent(column, this::nothingSpeaksAgainstPoint)) {
      return true;
    }
    if (proven.isEmpty() && mark == ',') {
      Set<Character> elsewhere = inAnyColumn(this::decimalMarksIn);
      if (elsewhere.size() == 1 || (elsewhere.isEmpty() && separator == ';')) {
        return !elsewhere.contains('.');
      }
    }
    throw new BadValueException(
        "could have decimals or thousands", "Give --decimal point or --decimal comma");
  }

  Optional<DateOrder> statedDateOrder() {
    return options.dateOrder();
  }

  DateOrder dateOrder(int column) {
    Set<DateOrder> proven =
        dateOrdersIn(column).isEmpty() ? inAnyColumn(this::dateOrdersIn) : dateOrdersIn(column);
    if (proven.size() != 1) {
      throw new BadValueException(
          "could have the day or the month first",
          "Write dates as 2024-01-31, or give --date-order dmy or --date-order mdy");
    }
    return proven.iterator().next();
  }

  /** Among semicolons, 1.234 beside 987 may well be a whole number. */
  private boolean nothingSpeaksAgainstPoint(int column) {
    Set<Character> elsewhere = inAnyColumn(this::decimalMarksIn);
    if (separator == ',' || elsewhere.equals(Set.of('.'))) {
      return true;
    }
    return elsewhere.isEmpty()
        && (separator != ';'
            || columns.get(column).values().stream().noneMatch(cell -> cell.matches("[1-9]\\d*")));
  }

  private Set<Character> decimalMarksIn(int column) {
    return decimalMarks.computeIfAbsent(column, i -> proven(i, NumberReader::provenDecimalMark));
  }

  private Set<DateOrder> dateOrdersIn(int column) {
    return dateOrders.computeIfAbsent(column, i -> proven(i, DateReader::provenOrder));
  }

  private <T> Set<T> proven(int column, Function<String, Optional<T>> proof) {
    Set<T> proven = new HashSet<>();
    Optional<T> latest = Optional.empty();
    for (String cell : columns.get(column).values()) {
      Optional<T> found = proof.apply(cell);
      if (found.isPresent() && !found.equals(latest)) {
        proven.add(found.get());
        latest = found;
      }
    }
    return proven;
  }

  private <T> Set<T> inAnyColumn(IntFunction<Set<T>> proven) {
    Set<T> all = new HashSet<>();
    for (int column = 0; column < columns.size(); column++) {
      all.addAll(proven.apply(column));
    }
    return all;
  }
}
