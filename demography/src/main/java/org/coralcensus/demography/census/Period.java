package org.coralcensus.demography.census;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Sample;

/**
 * One interval of a census, with the colonies followed over it.
 *
 * @param years the median length, or NaN
 */
public record Period(String name, double years, List<Transition> rows) {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,15}");

  /** In order of date; without dates, of the first number in their names; else as they come. */
  public static List<Period> allOf(List<Transition> rows) {
    var byName = new LinkedHashMap<String, List<Transition>>();
    for (Transition row : rows) {
      byName.computeIfAbsent(row.period(), unused -> new ArrayList<>()).add(row);
    }
    List<Period> periods =
        byName.entrySet().stream()
            .map(
                entry ->
                    new Period(entry.getKey(), medianYears(entry.getValue()), entry.getValue()))
            .toList();
    double[] days = Sample.column(periods, Period::startDay);
    double[] order =
        Double.isNaN(Sample.sum(days)) ? Sample.column(periods, Period::firstNumber) : days;
    if (Double.isNaN(Sample.sum(order))) {
      return periods;
    }
    return IntStream.range(0, order.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> order[i]))
        .map(periods::get)
        .toList();
  }

  /** The mean start in days since 1970, or NaN without dates. */
  public double startDay() {
    return rows.stream()
        .map(Transition::date)
        .filter(Objects::nonNull)
        .mapToLong(LocalDate::toEpochDay)
        .average()
        .orElse(Double.NaN);
  }

  /** Whether it starts when the other ends, give or take half its length. Undated ones do. */
  public boolean follows(Period earlier) {
    double gap = (startDay() - earlier.startDay()) / 365.25 - earlier.years();
    return Double.isNaN(gap) || Math.abs(gap) <= earlier.years() / 2;
  }

  private double firstNumber() {
    Matcher number = NUMBER.matcher(name);
    return number.find() ? Double.parseDouble(number.group()) : Double.NaN;
  }

  private static double medianYears(List<Transition> rows) {
    double[] lengths = TimeStep.knownLengths(rows);
    return lengths.length == 0 ? Double.NaN : Sample.quantile(lengths, 0.5);
  }
}
