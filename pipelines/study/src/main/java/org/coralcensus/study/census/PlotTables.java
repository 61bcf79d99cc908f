package org.coralcensus.study.census;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.census.MeasuredPhoto;
import org.coralcensus.tracking.identity.Survey;
import org.coralcensus.tracking.plot.View;

/** One plot's part of the census tables, and the figures that they share with the report. */
public final class PlotTables {
  private PlotTables() {}

  public static Map<ResultTable, String> of(TrackedPlot plot) {
    return Arrays.stream(ResultTable.values())
        .parallel()
        .collect(Collectors.toMap(table -> table, table -> table.csv(plot)));
  }

  public static OptionalDouble alignmentErrorMm(MeasuredPhoto photo, PlotLayout layout) {
    return layout.edgeOf(photo.flatPhoto()).stream()
        .flatMap(
            edge ->
                photo
                    .scale()
                    .map(
                        scale ->
                            edge.alignment().errorPx()
                                * layout
                                    .between(edge.later(), photo.flatPhoto())
                                    .zoomAt(edge.later().centre())
                                * scale.mmPerPxAt(photo.flatPhoto().view().size().centre()))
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
    View view = photo.flatPhoto().view();
    return !plot.entry().singleColony()
        && (view.pixels().isPresent()
            || !view.markup().marks(Mark.PlotArea.class).isEmpty()
            || view.markup().marks(Mark.KnownRectangle.class).stream()
                .anyMatch(Mark.KnownRectangle::frame));
  }

  static OptionalDouble surveyedAreaCm2(MeasuredPhoto photo, TrackedPlot plot) {
    return isBounded(photo, plot) ? photo.surveyedAreaCm2() : OptionalDouble.empty();
  }

  /** From the first of the survey's photos that gives it. */
  static String covariate(TrackedPlot plot, Survey survey, String name) {
    return survey.flatPhotos().stream()
        .map(flatPhoto -> plot.photoOf(flatPhoto).row().covariates().getOrDefault(name, ""))
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .orElse("");
  }
}
