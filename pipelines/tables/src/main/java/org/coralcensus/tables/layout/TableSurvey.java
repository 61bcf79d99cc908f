package org.coralcensus.tables.layout;

import java.time.LocalDate;
import org.coralcensus.tables.grid.TableDate;
import org.jspecify.annotations.Nullable;

/**
 * One visit, as far as the table tells of it.
 *
 * @param label the table's own name for it, or empty
 */
record TableSurvey(String label, @Nullable TableDate date) {
  /**
   * Intervals shorter than this can start and end in the same pair of years as their neighbours.
   */
  private static final double ABOUT_ANNUAL = 0.6;

  /** NaN without both dates. */
  double yearsUntil(TableSurvey later) {
    return date == null || later.date == null ? Double.NaN : date.yearsUntil(later.date);
  }

  @Nullable LocalDate day() {
    return date == null ? null : date.day();
  }

  /** A name for the interval that all plots surveyed together share. */
  String periodUntil(TableSurvey later) {
    if (!label.isEmpty()) {
      return later.label.isEmpty() ? label : label + "-" + later.label;
    }
    if (date == null || later.date == null) {
      return date == null ? "" : date.written();
    }
    String from = date.day().toString();
    String to = later.date.day().toString();
    if (!from.regionMatches(0, to, 0, 4) && yearsUntil(later) > ABOUT_ANNUAL) {
      return from.substring(0, 4) + "-" + to.substring(0, 4);
    }
    return from.regionMatches(0, to, 0, 7)
        ? from + " to " + to
        : from.substring(0, 7) + " to " + to.substring(0, 7);
  }
}
