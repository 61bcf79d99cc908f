package org.coralcensus.study.report;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coralcensus.study.census.PlotSummary;
import org.coralcensus.study.census.ReviewItem;

/**
 * The photos and histories of the study's report. The first plots are held in the file itself, up
 * to a size that opens at once. The others' pictures are loaded from beside their own pages.
 */
final class ReportPictures {
  private static final int MOST_PICTURE_BYTES = 8 << 20;

  /** A browser takes about a second over so many histories. The rest are on their plots' pages. */
  private static final int MOST_HISTORIES = 20_000;

  record Shown(String name, String page, String section) {}

  private final PlotFiles files;
  private final Map<String, PlotMarkup> markups = new HashMap<>();
  private final List<Shown> shown = new ArrayList<>();
  private final StringBuilder images = new StringBuilder();
  private final StringBuilder strips = new StringBuilder();
  private final StringBuilder histories = new StringBuilder();
  private int plotsWithoutHistories;

  ReportPictures(List<PlotSummary> plots, PlotFiles files) {
    this.files = files;
    long bytes = 0;
    for (PlotSummary plot : plots) {
      PlotMarkup markup = files.markupOf(plot.name());
      String embedded =
          markup.images().stream()
              .map(
                  image ->
                      image.element(
                          "data:image/jpeg;base64,"
                              + Base64.getEncoder().encodeToString(files.jpegOf(image))))
              .collect(Collectors.joining());
      bytes +=
          embedded.length()
              + markup.section().length()
              + markup.strips().values().stream().mapToLong(String::length).sum();
      if (bytes > MOST_PICTURE_BYTES) {
        break;
      }
      markups.put(plot.name(), markup);
      images.append(embedded);
      markup.strips().values().forEach(strips::append);
      shown.add(new Shown(plot.name(), PlotPage.pathOf(plot.name()), markup.section()));
    }
    int colonies = 0;
    for (PlotSummary plot : plots) {
      colonies += plot.colonies();
      if (colonies <= MOST_HISTORIES) {
        histories.append(files.historiesOf(plot.name()));
      } else {
        plotsWithoutHistories++;
      }
    }
  }

  String cropsOf(ReviewItem item) {
    return item.plotName().isEmpty()
        ? ""
        : markups.computeIfAbsent(item.plotName(), this::linked).cropsOf(item);
  }

  /** For the template, once every doubt's crops have been asked for. */
  Map<String, Object> context(int plots) {
    return Map.of(
        "shown",
        shown,
        "notShown",
        shown.size() < plots ? Captions.count(plots - shown.size(), "plot") : "",
        "images",
        images,
        "strips",
        strips.toString(),
        "histories",
        histories,
        "folder",
        PlotPage.FOLDER,
        "elsewhere",
        plotsWithoutHistories > 0 ? Captions.count(plotsWithoutHistories, "plot") : "");
  }

  private PlotMarkup linked(String plot) {
    PlotMarkup markup = files.markupOf(plot);
    images.append(markup.linkedImages(PlotPage.FOLDER));
    return markup;
  }
}
