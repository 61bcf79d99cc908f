package org.coralcensus.study.census;

import static org.coralcensus.study.census.ResultColumn.areas;
import static org.coralcensus.study.census.ResultColumn.date;
import static org.coralcensus.study.census.ResultColumn.error;
import static org.coralcensus.study.census.ResultColumn.fixed;
import static org.coralcensus.study.census.ResultColumn.integer;
import static org.coralcensus.study.census.ResultColumn.number;
import static org.coralcensus.study.census.ResultColumn.text;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.census.CensusInterval;
import org.coralcensus.tracking.census.CensusRecord;
import org.coralcensus.tracking.census.Colony;
import org.coralcensus.tracking.census.ColonySize;

/** A row of census.csv. */
record CensusRow(TrackedPlot plot, Colony colony, CensusRecord seen) {
  private static final List<ResultColumn<CensusRow>> COLUMNS =
      List.of(
          text("site", "The site", row -> row.plot.entry().site()),
          text("plot", "The plot", row -> row.plot.entry().plot()),
          text("colony", "The colony's id, unique in the study", row -> row.colony.id()),
          text("taxon", "The taxon that it was given most often", row -> row.colony.taxon()),
          text("survey", "The survey's label", row -> row.seen.survey().label()),
          date(
              "date",
              "The date of the survey's first photo of this plot",
              row -> row.seen.survey().date()),
          text("status", "alive, dead or unseen", row -> row.seen.status()),
          number(
              "area_cm2",
              "cm2",
              "Planar area: the sum of its patches, averaged over replicates",
              row -> row.seen.measure(Measures::areaCm2)),
          error(
              "area_se_cm2",
              "cm2",
              "Standard error, from the scale at its place, the outline's edge and any replicates",
              row -> row.seen.measure(Measures::areaSeCm2)),
          number(
              "perimeter_cm",
              "cm",
              "Perimeter, holes included",
              row -> row.seen.measure(Measures::perimeterCm)),
          number(
              "circularity",
              "",
              "4 pi area / perimeter squared; 1 for a disc",
              row -> row.seen.measure(Measures::circularity)),
          number(
              "length_cm",
              "cm",
              "The greatest distance across",
              row -> row.seen.measure(Measures::lengthCm)),
          number(
              "width_cm",
              "cm",
              "The least distance between parallel lines that enclose it",
              row -> row.seen.measure(Measures::widthCm)),
          fixed(
              "x_cm",
              "cm",
              3,
              "The centre, in the plot's own coordinates",
              row -> row.seen.measure(size -> size.centre().xCm())),
          fixed(
              "y_cm",
              "cm",
              3,
              "The centre, increasing down the plot's first photo",
              row -> row.seen.measure(size -> size.centre().yCm())),
          integer(
              "patches",
              "Separate patches of tissue",
              row -> row.seen.size().map(size -> size.mean().patches())),
          text(
              "flags",
              "Reasons why the size stays out of growth fits, separated by semicolons",
              row -> String.join(";", row.seen.flags())),
          integer(
              "replicates",
              "The photos and tracings that were averaged",
              row -> row.seen.size().map(ColonySize::replicates)),
          number(
              "area_sd_cm2",
              "cm2",
              "The standard deviation of the replicates' areas",
              row ->
                  row.seen
                      .size()
                      .map(size -> size.areaSdCm2().orElse(Double.NaN))
                      .orElse(Double.NaN)),
          text("tag", "The colony's tag", row -> row.colony.tag()),
          text(
              "fate",
              "The fate of the interval that ends here",
              row -> row.colony.endingAt(row.seen.survey()).map(CensusInterval::fate)),
          text(
              "drawn_by",
              "person, machine, corrected or imported; machine if any of its outlines is",
              row -> row.seen.drawnBy()),
          areas("patch_areas_cm2", "The areas of its patches", row -> row.seen.patchAreasCm2()),
          areas(
              "replicate_areas_cm2",
              "The areas that were averaged, if there are several",
              row -> row.seen.replicateAreasCm2()));

  static List<ResultColumn<CensusRow>> columns(Collection<String> covariates) {
    return ResultColumn.withCovariates(
        COLUMNS,
        covariates,
        (row, name) -> PlotTables.covariate(row.plot, row.seen.survey(), name));
  }

  static Stream<CensusRow> of(TrackedPlot plot) {
    return plot.census().colonies().stream()
        .flatMap(
            colony ->
                colony.observations().stream().map(seen -> new CensusRow(plot, colony, seen)));
  }
}
