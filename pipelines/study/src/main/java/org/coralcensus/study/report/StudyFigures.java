package org.coralcensus.study.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.FateColour;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.report.SafeNames;
import org.coralcensus.study.census.PlotSummary;
import org.coralcensus.tables.grid.CsvWriter;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tracking.census.Fate;

/** The charts of a study: fates and cover, and the sizes and growth of its commonest taxa. */
public record StudyFigures(
    List<CensusFigure> overview, List<CensusFigure> byTaxon, int taxaLeftOut) {
  private static final int MOST_TAXA = 8;
  private static final int MOST_LINES = 8;
  private static final int MOST_YEARS = 3;
  private static final String AREA = "Colony area (cm²)";

  public static StudyFigures of(List<PlotSummary> plots) {
    Map<String, Integer> counts = new TreeMap<>();
    plots.forEach(
        plot ->
            plot.sizes()
                .forEach(
                    sizes -> counts.merge(sizes.taxon(), sizes.areasCm2().length, Integer::sum)));
    counts.values().removeIf(count -> count == 0);
    List<String> taxa =
        counts.entrySet().stream()
            .sorted(Comparator.comparingInt(taxon -> -taxon.getValue()))
            .limit(MOST_TAXA)
            .map(Map.Entry::getKey)
            .toList();
    List<String> names = SafeNames.of(taxa);
    List<CensusFigure> byTaxon = new ArrayList<>();
    for (int i = 0; i < taxa.size(); i++) {
      byTaxon.add(sizes(plots, taxa.get(i), "sizes-" + names.get(i)));
      growth(plots, taxa.get(i), "growth-" + names.get(i)).ifPresent(byTaxon::add);
    }
    return new StudyFigures(
        Stream.of(fates(plots), cover(plots)).flatMap(Optional::stream).toList(),
        byTaxon,
        counts.size() - taxa.size());
  }

  public List<CensusFigure> all() {
    return Stream.concat(overview.stream(), byTaxon.stream()).toList();
  }

  private static Optional<CensusFigure> fates(List<PlotSummary> plots) {
    Map<Fate, Integer> counts = PlotSummary.fatesOf(plots);
    List<Fate> fates = List.copyOf(counts.keySet());
    var table = new CsvWriter("fate", "cases");
    List<Layer> bars = new ArrayList<>();
    counts.forEach(
        (fate, count) -> {
          table.row(fate, count);
          bars.add(
              new Layer.Bars(
                  "",
                  FateColour.of(fate).ink(),
                  new double[] {bars.size() - 0.38},
                  new double[] {bars.size() + 0.38},
                  new double[] {count}));
        });
    var figure =
        new Figure(
            "Fates",
            Axis.categories(
                "What happened between two surveys", fates.stream().map(Fate::label).toList()),
            Axis.whole("Number of cases").from(0),
            bars);
    return Optional.of(
            new CensusFigure(
                "fates",
                "Each colony counts once for each interval between surveys.",
                figure.svg(),
                table.text()))
        .filter(any -> !fates.isEmpty());
  }

  /** A line for each plot, or with many plots a point for each survey. */
  private static Optional<CensusFigure> cover(List<PlotSummary> plots) {
    var table = new CsvWriter("plot", "date", "cover_percent");
    List<Layer> layers = new ArrayList<>();
    List<PlotSummary.Cover> all = new ArrayList<>();
    for (int i = 0; i < plots.size(); i++) {
      String name = plots.get(i).name();
      List<PlotSummary.Cover> own =
          plots.get(i).covers().stream().filter(cover -> !Double.isNaN(cover.percent())).toList();
      own.forEach(cover -> table.row(name, cover.date(), Numbers.significant(cover.percent(), 6)));
      all.addAll(own);
      if (plots.size() <= MOST_LINES && !own.isEmpty()) {
        layers.add(new Layer.Line("", Ink.series(i), false, years(own), percents(own)));
        layers.add(new Layer.Points(name, Ink.series(i), years(own), percents(own)));
      }
    }
    if (layers.isEmpty()) {
      layers.add(new Layer.Points("", Ink.BLUE, years(all), percents(all)));
    }
    var span = Arrays.stream(years(all)).summaryStatistics();
    Axis years =
        Axis.whole("Year").between(Math.floor(span.getMin()) - 0.1, Math.ceil(span.getMax()) + 0.1);
    return Optional.of(all)
        .filter(known -> !known.isEmpty())
        .map(
            any ->
                new Figure(
                    "Cover", years, Axis.linear("Ground covered by colonies (%)").from(0), layers))
        .map(
            figure ->
                new CensusFigure(
                    "cover",
                    "The share of each plot's surveyed area that lies under outlined colonies.",
                    figure.svg(),
                    table.text()));
  }

  /** The first, middle and last years side by side, in classes of equal width on the log scale. */
  private static CensusFigure sizes(List<PlotSummary> plots, String taxon, String name) {
    Map<Integer, double[]> byYear = new TreeMap<>();
    plots.stream()
        .flatMap(plot -> plot.sizes().stream())
        .filter(sizes -> sizes.taxon().equals(taxon) && sizes.areasCm2().length > 0)
        .collect(Collectors.groupingBy(PlotSummary.Sizes::year))
        .forEach((year, all) -> byYear.put(year, joined(all, PlotSummary.Sizes::areasCm2)));
    List<Integer> all = List.copyOf(byYear.keySet());
    List<Integer> years =
        all.size() <= MOST_YEARS
            ? all
            : List.of(all.get(0), all.get(all.size() / 2), all.get(all.size() - 1));
    var range =
        byYear.values().stream()
            .flatMapToDouble(Arrays::stream)
            .filter(area -> area > 0)
            .map(StrictMath::log10)
            .summaryStatistics();
    double width = range.getMax() - range.getMin() > 3 ? 0.5 : 0.25;
    int first = range.getCount() == 0 ? 0 : (int) Math.floor(range.getMin() / width);
    int classes = range.getCount() == 0 ? 1 : (int) Math.floor(range.getMax() / width) - first + 1;
    BiFunction<Double, Integer, double[]> sizesAt =
        (share, count) ->
            IntStream.range(0, count)
                .mapToDouble(i -> StrictMath.pow(10, width * (first + i + share)))
                .toArray();
    double[] edges = sizesAt.apply(0.0, classes + 1);
    var table = new CsvWriter("taxon", "year", "from_cm2", "to_cm2", "colonies");
    List<Layer> bars = new ArrayList<>();
    byYear.forEach(
        (year, areas) -> {
          double[] counts = Layer.Bars.histogram("", Ink.BLUE, edges, areas).height();
          for (int c = 0; c < classes; c++) {
            table.row(
                taxon,
                year,
                Numbers.significant(edges[c], 6),
                Numbers.significant(edges[c + 1], 6),
                (int) counts[c]);
          }
          int i = years.indexOf(year);
          if (i >= 0) {
            bars.add(
                new Layer.Bars(
                    year + " (" + Captions.count(areas.length, "colony") + ")",
                    List.of(Ink.GREY, Ink.SKY, Ink.BLUE).get(MOST_YEARS - years.size() + i),
                    sizesAt.apply(0.08 + 0.84 * i / years.size(), classes),
                    sizesAt.apply(0.08 + 0.84 * (i + 1) / years.size(), classes),
                    counts));
          }
        });
    return new CensusFigure(
        name,
        "Sizes at each year's first survey.",
        new Figure(
                taxon + ": sizes", Axis.log(AREA), Axis.whole("Number of colonies").from(0), bars)
            .svg(),
        table.text());
  }

  private static Optional<CensusFigure> growth(List<PlotSummary> plots, String taxon, String name) {
    var table = new CsvWriter("colony", "fate", "area_cm2", "area_next_cm2");
    List<Layer> layers = new ArrayList<>(List.of(new Layer.Diagonal("")));
    plots.stream()
        .flatMap(plot -> plot.changes().stream())
        .filter(changes -> changes.taxon().equals(taxon))
        .collect(
            Collectors.groupingBy(PlotSummary.Changes::fate, TreeMap::new, Collectors.toList()))
        .forEach(
            (fate, all) -> {
              List<String> ids =
                  all.stream().flatMap(changes -> changes.colonies().stream()).toList();
              double[] before = joined(all, PlotSummary.Changes::areasCm2);
              double[] after = joined(all, PlotSummary.Changes::nextAreasCm2);
              IntStream.range(0, ids.size())
                  .forEach(i -> table.row(ids.get(i), fate, before[i], after[i]));
              layers.add(
                  new Layer.Points(fate.label(), FateColour.of(fate).ink(), before, after)
                      .linkedTo("", ids));
            });
    return layers.size() == 1
        ? Optional.empty()
        : Optional.of(
            new CensusFigure(
                name,
                "Colonies above the dashed line grew. Click a point to see its colony: mistakes tend to lie far from the line.",
                new Figure(
                        taxon + ": growth",
                        Axis.log(AREA),
                        Axis.log("Area at the next survey (cm²)"),
                        layers)
                    .svg(),
                table.text()));
  }

  private static <T> double[] joined(List<T> parts, Function<T, double[]> values) {
    return parts.stream().map(values).flatMapToDouble(Arrays::stream).toArray();
  }

  private static double[] years(List<PlotSummary.Cover> covers) {
    return covers.stream().mapToDouble(PlotSummary.Cover::year).toArray();
  }

  private static double[] percents(List<PlotSummary.Cover> covers) {
    return covers.stream().mapToDouble(PlotSummary.Cover::percent).toArray();
  }
}
