package org.coralcensus.study.census;

import static org.coralcensus.study.census.ResultColumn.areas;
import static org.coralcensus.study.census.ResultColumn.date;
import static org.coralcensus.study.census.ResultColumn.integer;
import static org.coralcensus.study.census.ResultColumn.number;
import static org.coralcensus.study.census.ResultColumn.text;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.census.CensusInterval;
import org.coralcensus.tracking.census.CensusRecord;
import org.coralcensus.tracking.census.Colony;

/** A row of transitions.csv. */
record TransitionRow(TrackedPlot plot, Colony colony, CensusInterval interval) {
  private static final List<ResultColumn<TransitionRow>> COLUMNS =
      List.of(
          text("site", "The site", row -> row.plot.entry().site()),
          text("plot", "The plot", row -> row.plot.entry().plot()),
          text("colony", "The colony's id", row -> row.colony.id()),
          text("taxon", "The colony's taxon", row -> row.colony.taxon()),
          date("date", "The start of the interval", row -> row.interval.from().date()),
          date("date_next", "The end of the interval", row -> row.interval.end().survey().date()),
          number("years", "year", "The interval's length", row -> row.interval.years()),
          number("area_cm2", "cm2", "Area at the start", row -> row.atStart(Measures::areaCm2)),
          number(
              "area_next_cm2",
              "cm2",
              "Area at the end",
              row -> row.interval.end().measure(Measures::areaCm2)),
          integer(
              "survived",
              "1 or 0; empty when unknown, or the colony is new",
              row -> row.interval.survived()),
          text(
              "fate",
              "growth, shrinkage, stasis, fission, fusion, death, recruit, arrival or unknown",
              row -> row.interval.fate()),
          text(
              "flags",
              "Reasons why the interval stays out of growth fits, separated by semicolons",
              row -> String.join(";", row.interval.flags())),
          text("survey", "The survey at the start", row -> row.interval.from().label()),
          text("survey_next", "The survey at the end", row -> row.interval.end().survey().label()),
          number(
              "circularity",
              "",
              "Circularity at the start",
              row -> row.atStart(Measures::circularity)),
          text(
              "drawn_by",
              "Who outlined it at the start: person, machine, corrected or imported",
              row -> row.interval.start().flatMap(CensusRecord::drawnBy)),
          text("drawn_by_next", "Who outlined it at the end", row -> row.interval.end().drawnBy()),
          areas(
              "patch_areas_cm2",
              "The areas of its patches at the start",
              row -> row.interval.start().map(CensusRecord::patchAreasCm2).orElse(List.of())),
          areas(
              "patch_areas_next_cm2",
              "The areas of its patches at the end",
              row -> row.interval.end().patchAreasCm2()),
          areas(
              "replicate_areas_cm2",
              "The areas that were averaged at the start",
              row -> row.interval.start().map(CensusRecord::replicateAreasCm2).orElse(List.of())),
          areas(
              "replicate_areas_next_cm2",
              "The areas that were averaged at the end",
              row -> row.interval.end().replicateAreasCm2()));

  static List<ResultColumn<TransitionRow>> columns(Collection<String> covariates) {
    return ResultColumn.withCovariates(
        COLUMNS,
        covariates,
        (row, name) -> PlotTables.covariate(row.plot, row.interval.from(), name));
  }

  static Stream<TransitionRow> of(TrackedPlot plot) {
    return plot.census().colonies().stream()
        .flatMap(
            colony ->
                colony.intervals().stream()
                    .map(interval -> new TransitionRow(plot, colony, interval)));
  }

  private double atStart(ToDoubleFunction<Measures> quantity) {
    return interval.start().map(seen -> seen.measure(quantity)).orElse(Double.NaN);
  }
}
