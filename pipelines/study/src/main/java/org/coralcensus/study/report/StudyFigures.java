package org.coralcensus.study.report;

import java.time.LocalDate;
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
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.study.census.PlotSummary;
import org.coralcensus.tracking.census.Fate;

/** The charts of a study's report, as SVG. */
final class StudyFigures {
  private static final int MOST_TAXA = 8;
  private static final int MOST_LINES = 8;
  private static final int MOST_YEARS = 3;

  private final List<PlotSummary> plots;
  private final List<String> taxa;

  StudyFigures(List<PlotSummary> plots) {
    this.plots = plots;
    Map<String, Integer> counts = new TreeMap<>();
    plots.forEach(
        plot ->
            plot.sizes()
                .forEach(
                    sizes -> counts.merge(sizes.taxon(), sizes.areasCm2().length, Integer::sum)));
    taxa =
        counts.entrySet().stream()
            .filter(taxon -> taxon.getValue() > 0)
            .sorted(Comparator.comparingInt(taxon -> -taxon.getValue()))
            .limit(MOST_TAXA)
            .map(Map.Entry::getKey)
            .toList();
  }

  List<String> sizeDistributions() {
    return taxa.stream().map(this::sizeDistribution).toList();
  }

  List<String> sizeAgainstNext() {
    return taxa.stream().flatMap(taxon -> sizeAgainstNext(taxon).stream()).toList();
  }

  String fates(Map<Fate, Integer> counts) {
    List<Fate> fates = List.of(Fate.values());
    List<Layer> bars =
        fates.stream()
            .<Layer>map(
                fate ->
                    new Layer.Bars(
                        "",
                        inkOf(fate),
                        new double[] {fates.indexOf(fate) - 0.38},
                        new double[] {fates.indexOf(fate) + 0.38},
                        new double[] {counts.getOrDefault(fate, 0)}))
            .toList();
    return new Figure(
            "Fates",
            Axis.categories("Fate", fates.stream().map(Fate::label).toList()),
            Axis.linear("Colony intervals").from(0),
            bars)
        .svg();
  }

  /**
   * A line for each plot, or with many plots a point for each survey. Empty when no cover is known.
   */
  String cover() {
    Function<Stream<PlotSummary>, List<PlotSummary.Cover>> known =
        some ->
            some.flatMap(plot -> plot.covers().stream())
                .filter(cover -> !Double.isNaN(cover.percent()))
                .toList();
    List<PlotSummary.Cover> all = known.apply(plots.stream());
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < plots.size() && plots.size() <= MOST_LINES; i++) {
      List<PlotSummary.Cover> own = known.apply(Stream.of(plots.get(i)));
      layers.add(new Layer.Line("", Ink.series(i), false, years(own), percents(own)));
      layers.add(new Layer.Points(plots.get(i).name(), Ink.series(i), years(own), percents(own)));
    }
    if (layers.isEmpty()) {
      layers.add(new Layer.Points("", Ink.BLUE, years(all), percents(all)));
    }
    return all.isEmpty()
        ? ""
        : new Figure("Cover", Axis.linear("Year"), Axis.linear("Cover (%)").from(0), layers).svg();
  }

  /** The first, middle and last years side by side, in classes of equal width on the log scale. */
  private String sizeDistribution(String taxon) {
    Map<Integer, List<PlotSummary.Sizes>> byYear =
        plots.stream()
            .flatMap(plot -> plot.sizes().stream())
            .filter(sizes -> sizes.taxon().equals(taxon) && sizes.areasCm2().length > 0)
            .collect(
                Collectors.groupingBy(PlotSummary.Sizes::year, TreeMap::new, Collectors.toList()));
    List<Integer> all = List.copyOf(byYear.keySet());
    List<Integer> years =
        all.size() <= MOST_YEARS
            ? all
            : List.of(all.get(0), all.get(all.size() / 2), all.get(all.size() - 1));
    var range =
        byYear.values().stream()
            .flatMap(List::stream)
            .flatMapToDouble(sizes -> Arrays.stream(sizes.areasCm2()))
            .filter(area -> area > 0)
            .map(StrictMath::log10)
            .summaryStatistics();
    double width = range.getMax() - range.getMin() > 3 ? 0.5 : 0.25;
    int first = (int) Math.floor(range.getMin() / width);
    int classes = range.getCount() == 0 ? 1 : (int) Math.floor(range.getMax() / width) - first + 1;
    BiFunction<Double, Integer, double[]> sizesAt =
        (share, count) ->
            IntStream.range(0, count)
                .mapToDouble(i -> StrictMath.pow(10, width * (first + i + share)))
                .toArray();
    List<Layer> bars = new ArrayList<>();
    for (int i = 0; i < years.size(); i++) {
      double[] areas =
          byYear.getOrDefault(years.get(i), List.of()).stream()
              .flatMapToDouble(sizes -> Arrays.stream(sizes.areasCm2()))
              .toArray();
      double[] counts =
          Layer.Bars.histogram("", Ink.BLUE, sizesAt.apply(0.0, classes + 1), areas).height();
      bars.add(
          new Layer.Bars(
              years.get(i) + " (" + Captions.number(areas.length) + ")",
              List.of(Ink.SKY, Ink.BLUE, Ink.ORANGE).get(MOST_YEARS - years.size() + i),
              sizesAt.apply(0.08 + 0.84 * i / years.size(), classes),
              sizesAt.apply(0.08 + 0.84 * (i + 1) / years.size(), classes),
              counts));
    }
    return new Figure(taxon, Axis.log("Area (cm²)"), Axis.linear("Colonies").from(0), bars).svg();
  }

  private Optional<String> sizeAgainstNext(String taxon) {
    List<Layer> layers = new ArrayList<>(List.of(new Layer.Diagonal("")));
    plots.stream()
        .flatMap(plot -> plot.changes().stream())
        .filter(changes -> changes.taxon().equals(taxon))
        .collect(
            Collectors.groupingBy(PlotSummary.Changes::fate, TreeMap::new, Collectors.toList()))
        .forEach(
            (fate, all) ->
                layers.add(
                    new Layer.Points(
                        fate.label(),
                        inkOf(fate),
                        all.stream()
                            .flatMapToDouble(changes -> Arrays.stream(changes.areasCm2()))
                            .toArray(),
                        all.stream()
                            .flatMapToDouble(changes -> Arrays.stream(changes.nextAreasCm2()))
                            .toArray())));
    return layers.size() == 1
        ? Optional.empty()
        : Optional.of(
            new Figure(
                    taxon,
                    Axis.log("Area (cm²)"),
                    Axis.log("Area at the next survey (cm²)"),
                    layers)
                .svg());
  }

  /** The same hues as the outlines have on the photos. */
  private static Ink inkOf(Fate fate) {
    return switch (fate) {
      case GROWTH -> Ink.GREEN;
      case SHRINKAGE -> Ink.ORANGE;
      case STASIS -> Ink.SKY;
      case FISSION -> Ink.PURPLE;
      case FUSION -> Ink.BLUE;
      case DEATH -> Ink.VERMILION;
      case RECRUIT, ARRIVAL -> Ink.BLACK;
      case UNKNOWN -> Ink.GREY;
    };
  }

  private static double[] years(List<PlotSummary.Cover> covers) {
    return covers.stream()
        .map(cover -> LocalDate.parse(cover.date()))
        .mapToDouble(date -> date.getYear() + (date.getDayOfYear() - 1) / 365.25)
        .toArray();
  }

  private static double[] percents(List<PlotSummary.Cover> covers) {
    return covers.stream().mapToDouble(PlotSummary.Cover::percent).toArray();
  }
}
