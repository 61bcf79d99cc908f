package org.coralcensus.study.history;

import org.coralcensus.study.folder.PhotoRow;

/** What to call a survey in print. */
public final class SurveyNames {
  private SurveyNames() {}

  /** The survey's own label, or else its date as precisely as it was given. */
  public static String of(PhotoRow row) {
    return row.survey().isEmpty() ? row.dateAsWritten() : row.survey();
  }
}
