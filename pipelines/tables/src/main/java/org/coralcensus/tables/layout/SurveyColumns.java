package org.coralcensus.tables.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.DateReader;
import org.coralcensus.tables.grid.Row;
import org.coralcensus.tables.grid.TableDate;

/** The columns that say when a row's colony was seen. Any may be absent. */
record SurveyColumns(Column label, Column date, Column year, Column month) {
  private static final Pattern YEAR_RANGE = Pattern.compile("(\\d{4}) ?[-–/_] ?(\\d{4}|\\d\\d)");

  static SurveyColumns atStart(Columns columns) {
    Column date = columns.use(Role.DATE);
    return date.isPresent()
        ? new SurveyColumns(columns.use(Role.SURVEY), date, Column.ABSENT, Column.ABSENT)
        : new SurveyColumns(
            columns.use(Role.SURVEY), date, columns.use(Role.YEAR), columns.use(Role.MONTH));
  }

  static SurveyColumns atEnd(Columns columns) {
    Column date = columns.useEnd(Role.DATE);
    return date.isPresent()
        ? new SurveyColumns(columns.useEnd(Role.SURVEY), date, Column.ABSENT, Column.ABSENT)
        : new SurveyColumns(
            columns.useEnd(Role.SURVEY),
            date,
            columns.useEnd(Role.YEAR),
            columns.useEnd(Role.MONTH));
  }

  boolean isPresent() {
    return label.isPresent() || date.isPresent() || year.isPresent();
  }

  TableSurvey read(Row row) {
    String name = row.name(label);
    if (date.isPresent()) {
      return new TableSurvey(name, row.date(date).orElse(null));
    }
    String text = row.label(year);
    Optional<TableDate> when = Optional.empty();
    if (text.length() == 4 && row.isNumeric(year) && month.isPresent() && !row.isMissing(month)) {
      String written =
          row.isNumeric(month) ? text + "-" + row.text(month) : row.text(month) + " " + text;
      when =
          Optional.of(
              DateReader.unambiguous(written)
                  .orElseThrow(
                      () -> row.error(month, "is not a month", "Write its number or name")));
    } else if (text.length() >= 4 && row.isNumeric(year)) {
      when = row.date(year);
    } else if (name.isEmpty()) {
      // Years that count from 1, or that name an interval, as 2002-2003 does.
      name = text;
    }
    return new TableSurvey(name, when.orElse(null));
  }

  /** The first and last year of a label such as 2002-2003 or 2002/03. */
  static List<TableDate> yearRange(String label) {
    Matcher range = YEAR_RANGE.matcher(label);
    if (!range.matches()) {
      return List.of();
    }
    int first = Integer.parseInt(range.group(1));
    int written = Integer.parseInt(range.group(2));
    // Two digits could also be a month, unless they are plainly the following year.
    int last = written < 100 && written == (first + 1) % 100 ? first + 1 : written;
    return last > first ? List.of(TableDate.ofYear(first), TableDate.ofYear(last)) : List.of();
  }
}
