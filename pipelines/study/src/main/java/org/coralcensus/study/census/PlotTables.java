package org.coralcensus.study.census;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.study.folder.LoadedPhoto;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tables.grid.CsvWriter;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.census.CensusInterval;
import org.coralcensus.tracking.census.CensusRecord;
import org.coralcensus.tracking.census.Colony;
import org.coralcensus.tracking.census.ColonySize;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.MeasuredPhoto;
import org.coralcensus.tracking.identity.Link;
import org.coralcensus.tracking.identity.Traced;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.View;

/** One plot's rows of the census tables. */
public final class PlotTables {
  /** Far beyond any measurement, yet short of the digits in which processors differ. */
  private static final int DIGITS = 8;

  private final TrackedPlot plot;
  private final String site;
  private final String name;

  private PlotTables(TrackedPlot plot) {
    this.plot = plot;
    site = plot.entry().site();
    name = plot.entry().plot();
  }

  /** Every table but the review, which is ordered across plots. */
  public static Map<ResultTable, String> of(TrackedPlot plot) {
    var tables = new PlotTables(plot);
    Map<ResultTable, Supplier<String>> writers =
        Map.of(
            ResultTable.SURVEYS,
            tables::surveys,
            ResultTable.OUTLINES,
            tables::outlines,
            ResultTable.LINKS,
            tables::links,
            ResultTable.CENSUS,
            tables::census,
            ResultTable.TRANSITIONS,
            tables::transitions);
    return List.copyOf(writers.entrySet()).parallelStream()
        .collect(Collectors.toMap(Map.Entry::getKey, writer -> writer.getValue().get()));
  }

  public static OptionalDouble alignmentErrorMm(MeasuredPhoto photo, PlotLayout layout) {
    return layout.edgeOf(photo.sheet()).stream()
        .flatMap(
            edge ->
                photo
                    .scale()
                    .map(
                        scale ->
                            edge.alignment().errorPx()
                                * layout
                                    .between(edge.later(), photo.sheet())
                                    .zoomAt(edge.later().centre())
                                * scale.mmPerPxAt(photo.sheet().view().size().centre()))
                    .stream())
        .mapToDouble(mm -> mm)
        .findFirst();
  }

  /**
   * Empty where a blank canvas stands in for the photo, and nothing says how far the plot reaches.
   */
  public static OptionalDouble coverPercent(MeasuredPhoto photo, TrackedPlot plot) {
    return isBounded(photo, plot) ? photo.coverPercent() : OptionalDouble.empty();
  }

  private static boolean isBounded(MeasuredPhoto photo, TrackedPlot plot) {
    View view = photo.sheet().view();
    return !plot.entry().singleColony()
        && (view.pixels().isPresent()
            || !view.markup().marks(Mark.PlotArea.class).isEmpty()
            || view.markup().marks(Mark.KnownRectangle.class).stream()
                .anyMatch(Mark.KnownRectangle::frame));
  }

  private String surveys() {
    CsvWriter table = ResultTable.SURVEYS.start();
    PlotLayout layout = plot.census().layout();
    List<Doubt> doubts = plot.doubts();
    for (MeasuredPhoto photo : plot.census().photos()) {
      FlatPhoto sheet = photo.sheet();
      View view = sheet.view();
      LoadedPhoto loaded = plot.photoOf(sheet);
      PhotoStatus status = PhotoStatus.of(photo, plot);
      Optional<PlotLayout.Edge> edge = layout.edgeOf(sheet);
      boolean reference =
          !loaded.hasFailed()
              && !plot.entry().singleColony()
              && (layout.groupSize(sheet) > 1 || PhotoStatus.inMainGroup(sheet, layout));
      table.row(
          view.photo(),
          site,
          name,
          view.survey(),
          view.date(),
          status,
          photo.scale().map(scale -> scale.method().label()),
          photo
              .scale()
              .map(scale -> number(loaded.unitPx() * scale.mmPerPxAt(view.size().centre()))),
          loaded.lens(),
          edge.map(e -> e.alignment().method().label()).orElse(reference ? "reference" : "none"),
          rough(alignmentErrorMm(photo, layout).orElse(Double.NaN)),
          number(isBounded(photo, plot) ? photo.surveyedAreaCm2().orElse(Double.NaN) : Double.NaN),
          number(coverPercent(photo, plot).orElse(Double.NaN)),
          photo.scale().map(scale -> rough(100 * scale.relativeError())),
          edge.map(
              e -> (e.later().index() == sheet.index() ? e.earlier() : e.later()).view().photo()),
          status.reason(view.photo(), doubts));
    }
    return table.text();
  }

  private String outlines() {
    Map<Traced, String> owners = new HashMap<>();
    plot.census()
        .colonies()
        .forEach(
            colony ->
                colony
                    .observations()
                    .forEach(
                        seen ->
                            seen.outlines().forEach(outline -> owners.put(outline, colony.id()))));
    CsvWriter table = ResultTable.OUTLINES.start();
    for (MeasuredPhoto photo : plot.census().photos()) {
      View view = photo.sheet().view();
      for (int i = 0; i < photo.sheet().colonies().size(); i++) {
        ColonyOutline outline = photo.sheet().colonies().get(i);
        Optional<Measures> measures =
            photo.scale().isPresent() ? Optional.of(photo.measures().get(i)) : Optional.empty();
        table.row(
            view.photo(),
            outline.id(),
            name,
            owners.get(new Traced(photo.sheet(), i)),
            outline.taxon(),
            cell(measures, Measures::areaCm2),
            cell(measures, Measures::perimeterCm),
            outline.source(),
            site,
            view.survey(),
            String.join(";", outline.flags()));
      }
    }
    return table.text();
  }

  private String links() {
    CsvWriter table = ResultTable.LINKS.start();
    Comparator<Traced> inFileOrder =
        Comparator.comparingInt((Traced outline) -> outline.sheet().index())
            .thenComparingInt(Traced::index);
    List<Link> links =
        plot.census().links().stream()
            .sorted(
                Comparator.comparing((Link link) -> link.earlier().get(0), inFileOrder)
                    .thenComparing(link -> link.later().get(0), inFileOrder))
            .toList();
    for (Link link : links) {
      for (Traced earlier : link.earlier()) {
        for (Traced later : link.later()) {
          table.row(
              name,
              earlier.ref().photo(),
              earlier.ref().outline(),
              later.ref().photo(),
              later.ref().outline(),
              Numbers.fixed(link.confidence(), 2),
              link.decidedBy(),
              site);
        }
      }
    }
    return table.text();
  }

  private String census() {
    CsvWriter table = ResultTable.CENSUS.start();
    for (Colony colony : plot.census().colonies()) {
      for (CensusRecord seen : colony.observations()) {
        Optional<Measures> size = seen.size().map(ColonySize::mean);
        table.row(
            site,
            name,
            colony.id(),
            colony.taxon(),
            seen.survey().label(),
            seen.survey().date(),
            seen.status(),
            cell(size, Measures::areaCm2),
            size.map(m -> rough(m.areaSeCm2())),
            cell(size, Measures::perimeterCm),
            cell(size, Measures::circularity),
            cell(size, Measures::lengthCm),
            cell(size, Measures::widthCm),
            size.map(m -> Numbers.fixed(m.centre().xCm(), 3)),
            size.map(m -> Numbers.fixed(m.centre().yCm(), 3)),
            size.map(Measures::patches),
            String.join(";", seen.flags()),
            seen.size().map(ColonySize::replicates),
            seen.size().map(s -> number(s.areaSdCm2().orElse(Double.NaN))),
            colony.tag(),
            colony.endingAt(seen.survey()).map(CensusInterval::fate));
      }
    }
    return table.text();
  }

  private String transitions() {
    CsvWriter table = ResultTable.TRANSITIONS.start();
    for (Colony colony : plot.census().colonies()) {
      for (CensusInterval interval : colony.intervals()) {
        Optional<Measures> before =
            interval.start().flatMap(CensusRecord::size).map(ColonySize::mean);
        table.row(
            site,
            name,
            colony.id(),
            colony.taxon(),
            interval.from().date(),
            interval.end().survey().date(),
            number(interval.years()),
            cell(before, Measures::areaCm2),
            cell(interval.end().size().map(ColonySize::mean), Measures::areaCm2),
            interval.survived(),
            interval.fate(),
            String.join(";", interval.flags()),
            interval.from().label(),
            interval.end().survey().label(),
            cell(before, Measures::circularity));
      }
    }
    return table.text();
  }

  private static String cell(Optional<Measures> measures, ToDoubleFunction<Measures> value) {
    return measures.map(m -> number(value.applyAsDouble(m))).orElse("");
  }

  private static String number(double value) {
    return Numbers.significant(value, DIGITS);
  }

  private static String rough(double error) {
    return Numbers.significant(error, 4);
  }
}
