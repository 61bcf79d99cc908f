package org.coralcensus.study.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.study.cache.Bundle;
import org.coralcensus.study.census.PlotSummary;
import org.coralcensus.study.census.PlotTables;
import org.coralcensus.study.census.ResultTable;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.study.report.PlotMarkup;
import org.coralcensus.study.report.PlotPictures;

/** All that a run keeps of one plot: its rows, its summary and its part of the report. */
record PlotResult(Bundle bundle) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String SUMMARY = "summary.json";
  private static final String SECTION = "section.html";

  static PlotResult of(TrackedPlot plot) {
    Map<String, String> texts = new HashMap<>();
    PlotTables.of(plot).forEach((table, rows) -> texts.put(table.fileName(), rows));
    var pictures = new PlotPictures(plot);
    texts.put(SECTION, pictures.section());
    List<String> crops = pictures.crops();
    IntStream.range(0, crops.size()).forEach(rank -> texts.put(cropsName(rank), crops.get(rank)));
    try {
      texts.put(SUMMARY, JSON.writeValueAsString(PlotSummary.of(plot)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new PlotResult(Bundle.ofTexts(texts));
  }

  PlotSummary summary() {
    try {
      return JSON.readValue(bundle.text(SUMMARY), PlotSummary.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Without the pictures, which are most of its size. */
  Map<ResultTable, String> tables() {
    return Arrays.stream(ResultTable.values())
        .collect(Collectors.toMap(table -> table, table -> bundle.text(table.fileName())));
  }

  PlotMarkup markup() {
    return new PlotMarkup(
        bundle.text(SECTION),
        IntStream.range(0, PlotPictures.MOST_CROPS)
            .mapToObj(rank -> bundle.text(cropsName(rank)))
            .toList());
  }

  private static String cropsName(int rank) {
    return "crops-" + rank + ".html";
  }
}
