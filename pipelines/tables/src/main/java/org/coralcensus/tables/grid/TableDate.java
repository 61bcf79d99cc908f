package org.coralcensus.tables.grid;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;

/** A date as precisely as it was given. A bare year or month stands at its first day. */
public record TableDate(LocalDate day, Precision precision) {
  /** The smallest unit that was written. */
  public enum Precision {
    YEAR,
    MONTH,
    DAY
  }

  public static final double DAYS_PER_YEAR = 365.25;

  public static TableDate ofYear(int year) {
    return new TableDate(LocalDate.of(year, 1, 1), Precision.YEAR);
  }

  /** As ISO 8601 writes a year, a month or a day. */
  public String written() {
    return switch (precision) {
      case YEAR -> Integer.toString(day.getYear());
      case MONTH -> YearMonth.from(day).toString();
      case DAY -> day.toString();
    };
  }

  /** Whole years or months where no day is known, so that 2012 to 2013 is exactly one year. */
  public double yearsUntil(TableDate later) {
    return precision == Precision.DAY || later.precision == Precision.DAY
        ? ChronoUnit.DAYS.between(day, later.day) / DAYS_PER_YEAR
        : ChronoUnit.MONTHS.between(day, later.day) / 12.0;
  }
}
