package org.coralcensus.study.census;

import static org.coralcensus.study.census.ResultColumn.number;
import static org.coralcensus.study.census.ResultColumn.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.census.Colony;
import org.coralcensus.tracking.identity.Traced;

/**
 * A row of outlines.csv.
 *
 * @param colony empty when it could not be placed
 */
record OutlineRow(PlotEntry plot, Traced outline, String colony, Optional<Measures> measures) {
  static final List<ResultColumn<OutlineRow>> COLUMNS =
      List.of(
          text("photo", "The photo", row -> row.outline.ref().photo()),
          text("outline", "The outline's id in its file", row -> row.outline.ideal().id()),
          text("plot", "The plot", row -> row.plot.plot()),
          text(
              "colony",
              "The colony that it belongs to; empty when it could not be placed",
              OutlineRow::colony),
          text("taxon", "The taxon in the outline's own name", row -> row.outline.ideal().taxon()),
          number(
              "area_cm2",
              "cm2",
              "Planar area",
              row -> row.measures.map(Measures::areaCm2).orElse(Double.NaN)),
          number(
              "perimeter_cm",
              "cm",
              "Perimeter, holes included",
              row -> row.measures.map(Measures::perimeterCm).orElse(Double.NaN)),
          text(
              "source",
              "manual, or the kind of machine outline",
              row -> row.outline.ideal().source()),
          text("site", "The site", row -> row.plot.site()),
          text("survey", "The survey's label", row -> row.outline.flatPhoto().view().survey()),
          text(
              "flags",
              "Reasons to distrust the size, separated by semicolons",
              row -> String.join(";", row.outline.ideal().flags())),
          text(
              "drawn_by",
              "person, machine, corrected or imported",
              row -> row.outline.ideal().drawnBy()),
          text(
              "engine",
              "The engine that made a machine's outline",
              row -> row.outline.ideal().engine()));

  static Stream<OutlineRow> of(TrackedPlot plot) {
    Map<Traced, String> owners = new HashMap<>();
    for (Colony colony : plot.census().colonies()) {
      colony
          .observations()
          .forEach(seen -> seen.outlines().forEach(outline -> owners.put(outline, colony.id())));
    }
    return plot.census().photos().stream()
        .flatMap(
            photo ->
                IntStream.range(0, photo.flatPhoto().colonies().size())
                    .mapToObj(i -> new Traced(photo.flatPhoto(), i))
                    .map(
                        outline ->
                            new OutlineRow(
                                plot.entry(),
                                outline,
                                owners.getOrDefault(outline, ""),
                                photo
                                    .scale()
                                    .map(scale -> photo.measures().get(outline.index())))));
  }
}
