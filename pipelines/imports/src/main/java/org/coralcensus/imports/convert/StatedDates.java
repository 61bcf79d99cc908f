package org.coralcensus.imports.convert;

import java.util.Map;
import java.util.Optional;
import org.coralcensus.imaging.InputException;
import org.coralcensus.tables.grid.DateReader;

/** The dates that the user gives with --date NAME=DATE. */
final class StatedDates {
  private StatedDates() {}

  static Optional<String> of(Map<String, String> dates, String name) {
    return Optional.ofNullable(dates.get(name))
        .map(
            text ->
                DateReader.unambiguous(text)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "--date "
                                    + name
                                    + "="
                                    + text
                                    + " is no clear date. Write it as 2024-01-31."))
                    .written());
  }
}
