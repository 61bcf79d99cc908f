package org.coralcensus.tables.layout;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coralcensus.tables.grid.DateReader;
import org.coralcensus.tables.grid.TableDate;
import org.coralcensus.tables.grid.TableDate.Precision;

/**
 * The part of a column's name that tells its survey, as in 2012, H16, Area.T1 or area_May2013.
 *
 * @param number orders the surveys that have no date
 */
record SurveyMark(String text, Optional<TableDate> date, int number) {
  private static final Pattern MARK =
      Pattern.compile("(t|tp|time|s|survey|census|y|yr|year|x)?(\\d{1,8})");
  private static final Pattern MONTH_AND_YEAR = Pattern.compile("([a-z]{3,9})(\\d\\d|\\d{4})");

  static Optional<SurveyMark> of(String text) {
    Matcher month = MONTH_AND_YEAR.matcher(text);
    if (month.matches() && DateReader.month(month.group(1)).isPresent()) {
      return Optional.of(
          new SurveyMark(
              text,
              DateReader.unambiguous("1 " + month.group(1) + " " + month.group(2))
                  .map(day -> new TableDate(day.day(), Precision.MONTH)),
              0));
    }
    Matcher mark = MARK.matcher(text);
    if (!mark.matches()) {
      return Optional.empty();
    }
    String digits = mark.group(2);
    Optional<TableDate> date =
        DateReader.unambiguous(
            digits.length() == 6 ? digits.substring(0, 4) + "-" + digits.substring(4) : digits);
    // Longer digits that are no date in this order, such as 01022013, keep the table's order.
    return Optional.of(
        new SurveyMark(text, date, digits.length() <= 3 ? Integer.parseInt(digits) : 0));
  }

  /** Whether this could be the last two digits of a year, as in H16. */
  boolean couldBeShortYear() {
    return text.matches("(y|yr|year)?\\d\\d");
  }

  SurveyMark asShortYear() {
    return new SurveyMark(
        text,
        DateReader.unambiguous("1 Jan " + text.substring(text.length() - 2))
            .map(day -> TableDate.ofYear(day.day().getYear())),
        number);
  }
}
