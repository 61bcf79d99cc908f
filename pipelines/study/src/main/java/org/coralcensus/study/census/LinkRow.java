package org.coralcensus.study.census;

import static org.coralcensus.study.census.ResultColumn.fixed;
import static org.coralcensus.study.census.ResultColumn.text;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.identity.Link;
import org.coralcensus.tracking.identity.Traced;
import org.coralcensus.tracking.plot.OutlineRef;

/** A row of links.csv. */
record LinkRow(PlotEntry plot, Link link, OutlineRef earlier, OutlineRef later) {
  static final List<ResultColumn<LinkRow>> COLUMNS =
      List.of(
          text("plot", "The plot", row -> row.plot.plot()),
          text("photo", "The earlier photo", row -> row.earlier.photo()),
          text("outline", "The earlier outline", row -> row.earlier.outline()),
          text("photo_next", "The later photo", row -> row.later.photo()),
          text("outline_next", "The later outline", row -> row.later.outline()),
          fixed(
              "confidence",
              "",
              2,
              "From 0 to 1; a ranking for review, not a probability",
              row -> row.link.confidence()),
          text("decided_by", "overlap, tag or decision", row -> row.link.decidedBy()),
          text("site", "The site", row -> row.plot.site()));

  private static final Comparator<Traced> IN_FILE_ORDER =
      Comparator.comparingInt((Traced outline) -> outline.flatPhoto().index())
          .thenComparingInt(Traced::index);

  static Stream<LinkRow> of(TrackedPlot plot) {
    return plot.census().links().stream()
        .sorted(
            Comparator.comparing((Link link) -> link.earlier().get(0), IN_FILE_ORDER)
                .thenComparing(link -> link.later().get(0), IN_FILE_ORDER))
        .flatMap(
            link ->
                link.earlier().stream()
                    .flatMap(
                        earlier ->
                            link.later().stream()
                                .map(
                                    later ->
                                        new LinkRow(
                                            plot.entry(), link, earlier.ref(), later.ref()))));
  }
}
