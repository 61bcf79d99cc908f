package org.coralcensus.tables.grid;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coralcensus.imaging.text.BadValueException;
import org.coralcensus.tables.grid.TableDate.Precision;
import org.coralcensus.tables.grid.TableOptions.DateOrder;

/** Reads dates in their common spellings. A time of day is dropped. */
public final class DateReader {
  private static final int LONGEST = 60;

  /** A choice. A year beyond these is a slip, or no year at all. */
  private static final int FIRST_YEAR = 1800;

  private static final int LAST_YEAR = 2200;

  /** Two-digit years from here on are in the 1900s. */
  private static final int PIVOT = 50;

  private static final LocalDate EXCEL_DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final Pattern TIME = Pattern.compile("(?i)(?:,?\\h+|T)\\d\\d?:\\d\\d.*$");
  private static final Pattern NUMERIC =
      Pattern.compile("(\\d{1,4}) ?([-/._: ]) ?(\\d\\d?) ?\\2 ?(\\d{1,4})\\.?");
  private static final Pattern YEAR_MONTH =
      Pattern.compile("(\\d{4})[-/](\\d\\d?)|(\\d\\d?)[-/.](\\d{4})");
  private static final Pattern WORD_OR_NUMBER = Pattern.compile("\\p{L}+|\\d{1,9}");
  private static final Pattern FILLER =
      Pattern.compile(
          "st|nd|rd|th|er|of|de|del|(mon|tues?|wed(nes)?|thur?s?|fri|sat(ur)?|sun)(day)?");

  /** In English, German, French, Spanish, Portuguese, Italian and Dutch. */
  private static final List<String> MONTHS =
      List.of(
          "january januar janvier enero janeiro gennaio januari",
          "february februar fevrier febrero fevereiro febbraio februari",
          "march marz mrz mars marzo marco maart mrt",
          "april avril abril aprile",
          "may mai mayo maio maggio mei",
          "june juni juin junio junho giugno",
          "july juli juillet julio julho luglio",
          "august aout agosto augustus",
          "september septembre septiembre setembro settembre",
          "october oktober octobre octubre outubro ottobre",
          "november novembre noviembre novembro",
          "december dezember decembre diciembre dezembro dicembre");

  private DateReader() {}

  /** The month, from 1, that a name or its first three or more letters stand for. */
  public static OptionalInt month(String word) {
    String start = " " + Column.keyOf(word);
    int[] months =
        IntStream.rangeClosed(1, 12)
            .filter(month -> (" " + MONTHS.get(month - 1)).contains(start))
            .toArray();
    return start.length() > 3 && months.length == 1
        ? OptionalInt.of(months[0])
        : OptionalInt.empty();
  }

  /** A date that can be read in only one way, such as a column's name or a flag's value. */
  public static Optional<TableDate> unambiguous(String text) {
    try {
      return Optional.of(
          read(
              text,
              Optional.empty(),
              () -> {
                throw notADate();
              }));
    } catch (BadValueException e) {
      return Optional.empty();
    }
  }

  /** {@code proven} is asked only where day and month both fit and nothing is stated. */
  static TableDate read(String cell, Optional<DateOrder> stated, Supplier<DateOrder> proven) {
    if (cell.length() > LONGEST) {
      throw notADate();
    }
    String text = TIME.matcher(cell).replaceFirst("");
    try {
      TableDate date = spelled(text, stated, proven);
      if (date.day().getYear() < FIRST_YEAR || date.day().getYear() > LAST_YEAR) {
        throw notADate();
      }
      return date;
    } catch (DateTimeException e) {
      throw new BadValueException(
          "is not a day of the calendar" + stated.map(order -> " in the order " + order).orElse(""),
          "Write it as 2024-01-31");
    }
  }

  /** The order of day and month, if the cell is a date in which one of them is over 12. */
  static Optional<DateOrder> provenOrder(String cell) {
    if (cell.length() < 6 || cell.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher date = NUMERIC.matcher(TIME.matcher(cell).replaceFirst(""));
    if (!date.matches() || date.group(1).length() > 2 || !yearIsLast(date)) {
      return Optional.empty();
    }
    boolean firstIsDay = Integer.parseInt(date.group(1)) > 12;
    boolean secondIsDay = Integer.parseInt(date.group(3)) > 12;
    return firstIsDay == secondIsDay
        ? Optional.empty()
        : Optional.of(firstIsDay ? DateOrder.DMY : DateOrder.MDY);
  }

  private static boolean yearIsLast(Matcher date) {
    return date.group(4).length() == 4
        || (date.group(4).length() == 2 && "/.".contains(date.group(2)));
  }

  private static TableDate spelled(
      String text, Optional<DateOrder> stated, Supplier<DateOrder> proven) {
    Matcher numeric = NUMERIC.matcher(text);
    if (numeric.matches()) {
      return numeric(numeric, stated, proven);
    }
    if (text.matches("\\d{4}([.,]0+)?")) {
      return TableDate.ofYear(Integer.parseInt(text.substring(0, 4)));
    }
    if (text.matches("\\d{5}([.,]\\d+)?")) {
      return new TableDate(
          EXCEL_DAY_ZERO.plusDays(Integer.parseInt(text.substring(0, 5))), Precision.DAY);
    }
    if (text.matches("\\d{8}([T_ ]\\d{4,6}Z?)?")) {
      return day(
          text.substring(0, 4), Integer.parseInt(text.substring(4, 6)), text.substring(6, 8));
    }
    Matcher month = YEAR_MONTH.matcher(text);
    if (month.matches()) {
      boolean yearFirst = month.group(1) != null;
      return firstOf(
          month.group(yearFirst ? 1 : 4), Integer.parseInt(month.group(yearFirst ? 2 : 3)));
    }
    return worded(text, stated);
  }

  private static TableDate numeric(
      Matcher date, Optional<DateOrder> stated, Supplier<DateOrder> proven) {
    String first = date.group(1);
    String second = date.group(3);
    String third = date.group(4);
    Optional<DateOrder> applicable =
        stated.filter(order -> order != DateOrder.YMD || third.length() <= 2);
    DateOrder order;
    if (first.length() == 4) {
      order = DateOrder.YMD;
    } else if (applicable.isPresent()) {
      order = applicable.get();
    } else if (!yearIsLast(date)) {
      throw new BadValueException(
          "does not show which part is the year",
          "Write dates as 2024-01-31, or give --date-order dmy, mdy or ymd");
    } else {
      boolean same =
          Integer.parseInt(first) == Integer.parseInt(second) || Integer.parseInt(first) > 12;
      order = provenOrder(date.group()).orElseGet(same ? () -> DateOrder.DMY : proven);
    }
    return switch (order) {
      case YMD -> day(first, Integer.parseInt(second), third);
      case DMY -> day(third, Integer.parseInt(second), first);
      case MDY -> day(third, Integer.parseInt(first), second);
    };
  }

  private static TableDate worded(String text, Optional<DateOrder> stated) {
    List<String> parts =
        WORD_OR_NUMBER
            .matcher(text.toLowerCase(Locale.ROOT))
            .results()
            .map(part -> part.group())
            .filter(part -> !FILLER.matcher(part).matches())
            .toList();
    List<String> numbers =
        parts.stream().filter(part -> Character.isDigit(part.charAt(0))).toList();
    List<String> words = parts.stream().filter(part -> !numbers.contains(part)).toList();
    int month = words.size() == 1 ? month(words.get(0)).orElseThrow(DateReader::notADate) : 0;
    if (month > 0 && numbers.size() == 1 && numbers.get(0).length() == 4) {
      return firstOf(numbers.get(0), month);
    }
    if (month == 0 || numbers.size() != 2) {
      throw notADate();
    }
    boolean yearFirst =
        numbers.get(0).length() == 4
            || (stated.equals(Optional.of(DateOrder.YMD)) && numbers.get(1).length() <= 2);
    return day(numbers.get(yearFirst ? 0 : 1), month, numbers.get(yearFirst ? 1 : 0));
  }

  private static TableDate firstOf(String year, int month) {
    return new TableDate(LocalDate.of(Integer.parseInt(year), month, 1), Precision.MONTH);
  }

  private static TableDate day(String year, int month, String day) {
    int written = Integer.parseInt(year);
    int century = year.length() != 2 ? 0 : written < PIVOT ? 2000 : 1900;
    return new TableDate(
        LocalDate.of(century + written, month, Integer.parseInt(day)), Precision.DAY);
  }

  private static BadValueException notADate() {
    return new BadValueException("is not a date", "Write it as 2024-01-31, or as a year alone");
  }
}
