package org.coralcensus.study.census;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coralcensus.study.folder.TrackedPlot;

/** The tables of a run. Each one's columns are declared on the record of its rows. */
public enum ResultTable {
  SURVEYS("One row per photo.", new Content<>(covariates -> SurveyRow.COLUMNS, SurveyRow::of)),
  OUTLINES(
      "One row per colony outline.",
      new Content<>(covariates -> OutlineRow.COLUMNS, OutlineRow::of)),
  LINKS(
      "One row per pair of outlines that are wholly or partly one colony.",
      new Content<>(covariates -> LinkRow.COLUMNS, LinkRow::of)),
  CENSUS(
      "One row per colony and survey, from its first sighting to its death.",
      new Content<>(CensusRow::columns, CensusRow::of)),
  TRANSITIONS(
      "One row per colony and interval between surveys.",
      new Content<>(TransitionRow::columns, TransitionRow::of)),
  /** Its rows are ordered across plots, so no single plot gives any. */
  REVIEW(
      "One row per doubt, the worst first.",
      new Content<>(covariates -> ReviewItem.COLUMNS, plot -> Stream.empty()));

  private record Content<R>(
      Function<Collection<String>, List<ResultColumn<R>>> columns,
      Function<TrackedPlot, Stream<R>> rows) {
    String csv(TrackedPlot plot) {
      return ResultColumn.csv(
          columns.apply(plot.entry().rows().get(0).covariates().keySet()), rows.apply(plot));
    }
  }

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // Both functions are pure.
  private final Content<?> content;

  ResultTable(String description, Content<?> content) {
    this.description = description;
    this.content = content;
  }

  public String fileName() {
    return label() + ".csv";
  }

  /** The rows of the plots' tables, under one header. */
  public String join(Stream<String> tables) {
    var joined = new StringBuilder();
    tables.forEachOrdered(
        table ->
            joined.append(table, joined.isEmpty() ? 0 : table.indexOf('\n') + 1, table.length()));
    return joined.toString();
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  String description() {
    return description;
  }

  List<? extends ResultColumn<?>> columns(Collection<String> covariates) {
    return content.columns.apply(covariates);
  }

  String csv(TrackedPlot plot) {
    return content.csv(plot);
  }
}
