package org.coralcensus.study.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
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
  private static final String SECTION = "section.html";
  private static final String HISTORIES = "histories.html";
  private static final String CONTENTS = "contents.json";

  /** The short parts of the markup. The long ones are files of their own, which need no parsing. */
  private record Contents(
      List<String> crops, List<String> scripts, List<PlotMarkup.Image> images) {}

  private static final String MAP = ".geojson";

  static PlotResult of(TrackedPlot plot) {
    Map<String, String> texts = new HashMap<>();
    PlotTables.of(plot).forEach((table, rows) -> texts.put(table.fileName(), rows));
    List<String> maps = ColonyMap.geoJson(plot);
    IntStream.range(0, maps.size())
        .forEach(i -> texts.put((i == 0 ? "" : "-" + (i + 1)) + MAP, maps.get(i)));
    PlotMarkup markup = PlotMarkup.of(plot);
    texts.put(SECTION, markup.section());
    texts.put(HISTORIES, markup.histories());
    texts.putAll(markup.strips());
    Bundle bundle = Bundle.ofTexts(texts);
    bundle.files().putAll(PlotMarkup.jpegsOf(plot));
    try {
      bundle.files().put(SUMMARY, JSON.writeValueAsBytes(PlotSummary.of(plot)));
      bundle
          .files()
          .put(
              CONTENTS,
              JSON.writeValueAsBytes(
                  new Contents(
                      markup.crops(), List.copyOf(markup.strips().keySet()), markup.images())));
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
    Contents contents = read(CONTENTS, Contents.class);
    SortedMap<String, String> strips = new TreeMap<>();
    contents.scripts().forEach(name -> strips.put(name, bundle.text(name)));
    return new PlotMarkup(
        bundle.text(SECTION), contents.crops(), bundle.text(HISTORIES), strips, contents.images());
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
