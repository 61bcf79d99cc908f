package org.coralcensus.tables.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.coralcensus.demography.census.Measurement;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;

/** The columns that give a transition its details. Most tables have none. */
final class DetailColumns {
  /** The flag by which a run says that two photos could not be aligned. */
  private static final String NOT_ALIGNED = "not_aligned";

  private record Sizing(Column patches, Column replicates, Column machine) {
    Measurement read(Row row) {
      return patches.isPresent() || replicates.isPresent() || machine.isPresent()
          ? new Measurement(
              sizes(row, patches), sizes(row, replicates), row.text(machine).equals("machine"))
          : Measurement.PLAIN;
    }
  }

  private final Sizing start;
  private final Sizing end;
  private final Column flags;
  private final Map<String, Column> covariates = new LinkedHashMap<>();
  private final Map<Map<String, String>, Map<String, String>> shared = new HashMap<>();

  /** In a wide table, the mark is that of the survey at the interval's start. */
  DetailColumns(Reading reading, Optional<SurveyMark> mark) {
    Columns columns = reading.columns;
    start =
        new Sizing(
            columns.use(Role.PATCH_AREAS),
            columns.use(Role.REPLICATE_AREAS),
            columns.use(Role.DRAWN_BY));
    end =
        new Sizing(
            columns.useEnd(Role.PATCH_AREAS),
            columns.useEnd(Role.REPLICATE_AREAS),
            columns.useEnd(Role.DRAWN_BY));
    flags = columns.start(Role.FLAGS);
    for (String name : reading.options.covariates()) {
      covariates.put(name, columns.use(name, columns.named(name, mark)));
    }
  }

  Measurement atStart(Row row) {
    return start.read(row);
  }

  Measurement atEnd(Row row) {
    return end.read(row);
  }

  boolean isUnaligned(Row row) {
    return row.text(flags).contains(NOT_ALIGNED);
  }

  /** One copy for all rows that agree. */
  Map<String, String> covariates(Row row) {
    if (covariates.isEmpty()) {
      return Map.of();
    }
    Map<String, String> values = new HashMap<>();
    covariates.forEach((name, column) -> values.put(name, row.covariate(column)));
    values.values().removeIf(String::isEmpty);
    return shared.computeIfAbsent(Map.copyOf(values), Function.identity());
  }

  private static List<Double> sizes(Row row, Column column) {
    try {
      return row.isMissing(column)
          ? List.of()
          : Arrays.stream(row.text(column).split(";", -1))
              .map(size -> Double.valueOf(size.replace(',', '.')))
              .toList();
    } catch (NumberFormatException e) {
      throw row.error(column, "is not a list of areas", "Separate them with semicolons").because(e);
    }
  }
}
