package org.coralcensus.fiji.results;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import ij.measure.ResultsTable;
import ij.plugin.BrowserLauncher;
import java.awt.Color;
import java.awt.Desktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.imaging.InputException;
import org.coralcensus.study.census.ResultTable;
import org.coralcensus.study.run.RunOutcome;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;
import org.coralcensus.tables.grid.Table;

/** Opens what a run or a model has written. */
public final class ResultWindows {
  /** Ids and labels stay text even where they look like numbers: {@code 007} is not 7. */
  private static final Pattern TEXT_COLUMN =
      Pattern.compile("site|plot|colony|taxon|survey.*|date.*|photo.*|outline.*|name|flags");

  private ResultWindows() {}

  /** The census, its transitions and each model's summary, and two plots. */
  public static void show(RunOutcome outcome) {
    if (Screen.exists()) {
      table(outcome.results().resolve(ResultTable.CENSUS.fileName()), "Census");
      Path transitions = outcome.results().resolve(ResultTable.TRANSITIONS.fileName());
      table(transitions, "Transitions");
      outcome
          .models()
          .forEach(
              model ->
                  model
                      .page()
                      .ifPresent(page -> summary(outcome.results().resolve(page), model.name())));
      Table table = Table.read(transitions);
      sizes(Table.read(outcome.results().resolve(ResultTable.CENSUS.fileName())));
      growth(table);
    }
  }

  /** The headline figures that lie beside a model's report. */
  public static void summary(Path report, String model) {
    Path summary = report.resolveSibling("summary.csv");
    if (Screen.exists() && Files.exists(summary)) {
      table(summary, "Model " + model);
    }
  }

  /** Opens a page in the browser, or a folder. */
  public static void open(Path page) {
    if (!Files.exists(page)) {
      throw new InputException(page, "does not exist yet", "Run the census first");
    }
    try {
      if (Desktop.isDesktopSupported() && Desktop.getDesktop().isSupported(Desktop.Action.BROWSE)) {
        Desktop.getDesktop().browse(page.toUri());
      } else {
        BrowserLauncher.openURL(page.toUri().toString());
      }
    } catch (IOException e) {
      IJ.log("No browser could be started. Open " + page);
    }
  }

  static ResultsTable read(Path csv) {
    Table table = Table.read(csv);
    var results = new ResultsTable();
    results.setNaNEmptyCells(true);
    results.setPrecision(4);
    for (Row row : table.rows()) {
      results.incrementCounter();
      for (Column column : table.columns()) {
        if (row.isNumeric(column) && !TEXT_COLUMN.matcher(column.name()).matches()) {
          results.addValue(column.name(), row.number(column));
        } else {
          results.addValue(column.name(), row.text(column));
        }
      }
    }
    return results;
  }

  private static void table(Path csv, String title) {
    read(csv).show(title);
  }

  /** Flagged sizes are left out, as they are in growth fits. */
  private static void growth(Table transitions) {
    Column size = transitions.require("area_cm2");
    Column next = transitions.require("area_next_cm2");
    Column flags = transitions.require("flags");
    Column taxon = transitions.require("taxon");
    Map<String, List<Row>> byTaxon =
        transitions.rows().stream()
            .filter(
                row -> row.number(size) > 0 && row.number(next) > 0 && row.text(flags).isEmpty())
            .collect(
                Collectors.groupingBy(row -> row.text(taxon), TreeMap::new, Collectors.toList()));
    if (byTaxon.isEmpty()) {
      return;
    }
    var plot = new Plot("Size and next size", "Area (cm²)", "Area at the next survey (cm²)");
    int series = 0;
    for (List<Row> rows : byTaxon.values()) {
      Color ink = Color.decode(Ink.series(series++).hex());
      plot.setColor(ink, ink);
      plot.add("circle", numbers(rows, size), numbers(rows, next));
    }
    var range =
        byTaxon.values().stream()
            .flatMap(List::stream)
            .flatMapToDouble(row -> DoubleStream.of(row.number(size), row.number(next)))
            .summaryStatistics();
    double[] ends = {range.getMin() / 1.3, range.getMax() * 1.3};
    plot.setColor(Color.GRAY);
    plot.add("line", ends, ends);
    plot.setColor(Color.BLACK);
    plot.setLegend(String.join("\n", byTaxon.keySet()) + "\nno change", Plot.TOP_LEFT);
    plot.setAxisXLog(true);
    plot.setAxisYLog(true);
    plot.setLimits(ends[0], ends[1], ends[0], ends[1]);
    replace(plot);
  }

  private static void sizes(Table census) {
    double[] logs =
        Arrays.stream(numbers(census.rows(), census.require("area_cm2")))
            .filter(area -> area > 0)
            .map(Math::log10)
            .toArray();
    if (logs.length > 1) {
      var plot =
          new Plot("Size distribution", "log10 area (cm²)", "Colonies, all surveys together");
      plot.setColor(Color.decode(Ink.BLUE.hex()), Color.decode(Ink.SKY.hex()));
      plot.addHistogram(logs, 0.2);
      replace(plot);
    }
  }

  private static void replace(Plot plot) {
    Optional.ofNullable(WindowManager.getImage(plot.getTitle())).ifPresent(ImagePlus::close);
    plot.show();
  }

  private static double[] numbers(List<Row> rows, Column column) {
    return rows.stream().mapToDouble(row -> row.number(column)).toArray();
  }
}
