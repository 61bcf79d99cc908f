package org.coralcensus.study.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.study.cache.Bundle;
import org.coralcensus.study.census.PlotSummary;
import org.coralcensus.study.census.PlotTables;
import org.coralcensus.study.census.ResultTable;
import org.coralcensus.study.folder.ColonyMap;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.study.report.PlotMarkup;

/** All that a run keeps of one plot: its rows, its summary and its part of the report. */
record PlotResult(Bundle bundle) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String SUMMARY = "summary.json";
  private static final String MARKUP = "markup.json";
  private static final String MAP = ".geojson";

  static PlotResult of(TrackedPlot plot) {
    Map<String, String> texts = new HashMap<>();
    PlotTables.of(plot).forEach((table, rows) -> texts.put(table.fileName(), rows));
    List<String> maps = ColonyMap.geoJson(plot);
    IntStream.range(0, maps.size())
        .forEach(i -> texts.put((i == 0 ? "" : "-" + (i + 1)) + MAP, maps.get(i)));
    Bundle bundle = Bundle.ofTexts(texts);
    bundle.files().putAll(PlotMarkup.jpegsOf(plot));
    try {
      bundle.files().put(SUMMARY, JSON.writeValueAsBytes(PlotSummary.of(plot)));
      bundle.files().put(MARKUP, JSON.writeValueAsBytes(PlotMarkup.of(plot)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new PlotResult(bundle);
  }

  PlotSummary summary() {
    return read(SUMMARY, PlotSummary.class);
  }

  /** Without the pictures, which are most of its size. */
  Map<ResultTable, String> tables() {
    return Arrays.stream(ResultTable.values())
        .collect(Collectors.toMap(table -> table, table -> bundle.text(table.fileName())));
  }

  /** The colonies in map coordinates, by what follows the plot's name in each file's. */
  Map<String, byte[]> maps() {
    return bundle.files().entrySet().stream()
        .filter(file -> file.getKey().endsWith(MAP))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  PlotMarkup markup() {
    return read(MARKUP, PlotMarkup.class);
  }

  byte[] jpegOf(PlotMarkup.Image image) {
    return Objects.requireNonNull(bundle.files().get(image.file()));
  }

  private <T> T read(String name, Class<T> type) {
    try {
      return JSON.readValue(bundle.files().get(name), type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
