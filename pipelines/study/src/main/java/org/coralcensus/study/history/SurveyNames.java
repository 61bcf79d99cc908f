package org.coralcensus.study.history;

import org.coralcensus.study.folder.PhotoRow;

/** What to call a survey or a photo's date in print. */
public final class SurveyNames {
  private SurveyNames() {}

  /** The date as precisely as it was given: a bare year is no 1 January. */
  public static String dateOf(PhotoRow row) {
    return row.date().getDayOfYear() == 1
        ? Integer.toString(row.date().getYear())
        : row.date().toString();
  }

  /** The survey's own label, or else the date. */
  public static String of(PhotoRow row) {
    return row.survey().isEmpty() ? dateOf(row) : row.survey();
  }
}
