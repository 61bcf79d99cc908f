package org.coralcensus.study.census;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.study.folder.LoadedPhoto;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.census.CensusInterval;
import org.coralcensus.tracking.census.CensusRecord;
import org.coralcensus.tracking.census.Colony;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.Fate;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.identity.Survey;

/**
 * The little of a plot that the study's report needs. It is kept in the cache as JSON.
 *
 * @param fates how many intervals ended in each
 */
public record PlotSummary(
    String name,
    int photos,
    int failedPhotos,
    int outlines,
    int machineOutlines,
    int colonies,
    SortedMap<Fate, Integer> fates,
    List<Cover> covers,
    List<Sizes> sizes,
    List<Changes> changes,
    PlotMethods methods,
    List<ReviewItem> review) {
  /**
   * The cover of one survey.
   *
   * @param date as precisely as it was given
   * @param year with its fraction
   * @param percent NaN where it is unknown
   */
  public record Cover(String date, double year, double percent) {}

  /** The whole, living colonies of one taxon in one year. */
  public record Sizes(String taxon, int year, double[] areasCm2) {}

  /** The trusted sizes of one taxon's colonies that had one fate. */
  public record Changes(
      String taxon, Fate fate, List<String> colonies, double[] areasCm2, double[] nextAreasCm2) {}

  /** How many intervals of some plots ended in each fate that occurred. */
  public static SortedMap<Fate, Integer> fatesOf(List<PlotSummary> plots) {
    SortedMap<Fate, Integer> fates = new TreeMap<>();
    plots.forEach(
        plot -> plot.fates().forEach((fate, count) -> fates.merge(fate, count, Integer::sum)));
    return fates;
  }

  public static PlotSummary of(TrackedPlot plot) {
    PlotCensus census = plot.census();
    PlotEntry entry = plot.entry();
    List<ColonyOutline> outlines =
        census.layout().flatPhotos().stream()
            .flatMap(flatPhoto -> flatPhoto.colonies().stream())
            .toList();
    SortedMap<Fate, Integer> fates = new TreeMap<>();
    census
        .colonies()
        .forEach(
            colony ->
                colony
                    .intervals()
                    .forEach(interval -> fates.merge(interval.fate(), 1, Integer::sum)));
    List<Cover> covers =
        census.surveys().stream()
            .map(
                survey ->
                    new Cover(
                        plot.photoOf(survey.flatPhotos().get(0)).row().dateAsWritten(),
                        survey.date().getYear()
                            + (survey.date().getDayOfYear() - 1.0) / survey.date().lengthOfYear(),
                        survey.counted().stream()
                            .flatMapToDouble(
                                flatPhoto ->
                                    PlotTables.coverPercent(
                                        census.photos().get(flatPhoto.index()), plot)
                                        .stream())
                            .average()
                            .orElse(Double.NaN)))
            .toList();
    List<Sizes> sizes = new ArrayList<>();
    List<Changes> changes = new ArrayList<>();
    census.colonies().stream()
        .collect(Collectors.groupingBy(Colony::taxon, TreeMap::new, Collectors.toList()))
        .forEach(
            (taxon, colonies) -> {
              sizes.addAll(sizes(taxon, colonies, census.surveys()));
              changes.addAll(changes(taxon, colonies));
            });
    List<Doubt> doubts = plot.doubts();
    return new PlotSummary(
        entry.name(),
        plot.photos().size(),
        (int) plot.photos().stream().filter(LoadedPhoto::hasFailed).count(),
        outlines.size(),
        (int) outlines.stream().filter(outline -> !outline.source().equals(Drawing.MANUAL)).count(),
        census.colonies().size(),
        fates,
        covers,
        sizes,
        changes,
        PlotMethods.of(plot),
        IntStream.range(0, doubts.size())
            .mapToObj(
                i -> ReviewItem.of(doubts.get(i), i, entry.site(), entry.plot(), entry.name()))
            .toList());
  }

  /** Only a year's first survey counts, so that no colony counts twice. */
  private static List<Sizes> sizes(String taxon, List<Colony> colonies, List<Survey> surveys) {
    Map<Integer, Integer> firstOfYear = new TreeMap<>();
    surveys.stream()
        .filter(survey -> !survey.counted().isEmpty())
        .forEach(survey -> firstOfYear.putIfAbsent(survey.date().getYear(), survey.index()));
    return firstOfYear.entrySet().stream()
        .map(
            year ->
                new Sizes(
                    taxon,
                    year.getKey(),
                    colonies.stream()
                        .flatMap(colony -> colony.observations().stream())
                        .filter(
                            seen ->
                                seen.survey().index() == year.getValue() && seen.flags().isEmpty())
                        .flatMap(seen -> seen.size().stream())
                        .mapToDouble(size -> rounded(size.areaCm2()))
                        .toArray()))
        .toList();
  }

  private static List<Changes> changes(String taxon, List<Colony> colonies) {
    List<Changes> changes = new ArrayList<>();
    var owners = new IdentityHashMap<CensusInterval, String>();
    colonies.forEach(
        colony -> colony.intervals().forEach(interval -> owners.put(interval, colony.id())));
    colonies.stream()
        .flatMap(colony -> colony.intervals().stream())
        .filter(
            interval ->
                interval.flags().isEmpty()
                    && interval.start().flatMap(CensusRecord::size).isPresent()
                    && interval.end().size().isPresent())
        .collect(Collectors.groupingBy(CensusInterval::fate, TreeMap::new, Collectors.toList()))
        .forEach(
            (fate, intervals) ->
                changes.add(
                    new Changes(
                        taxon,
                        fate,
                        intervals.stream().map(owners::get).toList(),
                        areas(intervals, interval -> interval.start().orElseThrow()),
                        areas(intervals, CensusInterval::end))));
    return changes;
  }

  private static double[] areas(
      List<CensusInterval> intervals, Function<CensusInterval, CensusRecord> end) {
    return intervals.stream()
        .map(end)
        .mapToDouble(seen -> rounded(seen.size().orElseThrow().areaCm2()))
        .toArray();
  }

  private static double rounded(double areaCm2) {
    return Math.rint(areaCm2 * 1e4) / 1e4;
  }
}
