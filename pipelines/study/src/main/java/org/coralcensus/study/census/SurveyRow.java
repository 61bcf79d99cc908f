package org.coralcensus.study.census;

import static org.coralcensus.study.census.ResultColumn.date;
import static org.coralcensus.study.census.ResultColumn.error;
import static org.coralcensus.study.census.ResultColumn.number;
import static org.coralcensus.study.census.ResultColumn.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.study.folder.LoadedPhoto;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.MeasuredPhoto;
import org.coralcensus.tracking.plot.View;

/** A row of surveys.csv. */
record SurveyRow(TrackedPlot plot, MeasuredPhoto photo, PhotoStatus status, String reason) {
  static final List<ResultColumn<SurveyRow>> COLUMNS =
      List.of(
          text(
              "photo",
              "The photo's path in the study, or that of its outlines where there is no photo",
              row -> row.view().photo()),
          text("site", "The site", row -> row.plot.entry().site()),
          text("plot", "The plot", row -> row.plot.entry().plot()),
          text(
              "survey",
              "The survey's label; the date, where photos.csv gives none",
              row -> row.view().survey()),
          date("date", "The photo's date", row -> row.view().date()),
          text("status", "ok, failed, not_outlined, not_aligned or no_scale", SurveyRow::status),
          text(
              "scale_method",
              "frame, plate, line or mm_per_px; or, when carried, features, inter_coral, landmarks or registered",
              row -> row.photo.scale().map(Scale::method)),
          number(
              "mm_per_px", "mm", "Millimetres per pixel at the photo's centre", SurveyRow::mmPerPx),
          text("lens", "The lens profile, or how the lens was found", row -> row.loaded().lens()),
          text(
              "alignment_method",
              "reference, features, pixels, colonies, landmarks, tags, frame, map, registered or none",
              SurveyRow::alignmentMethod),
          error(
              "alignment_error_mm",
              "mm",
              "How far a spot typically lands from its true place",
              row ->
                  PlotTables.alignmentErrorMm(row.photo, row.plot.census().layout())
                      .orElse(Double.NaN)),
          number(
              "surveyed_area_cm2",
              "cm2",
              "The area in view, within any frame or plot, less hidden parts",
              row -> PlotTables.surveyedAreaCm2(row.photo, row.plot).orElse(Double.NaN)),
          number(
              "cover_percent",
              "%",
              "The share of the surveyed area under colonies",
              row -> PlotTables.coverPercent(row.photo, row.plot).orElse(Double.NaN)),
          error(
              "scale_se_percent",
              "%",
              "The standard error of lengths at the photo's centre",
              row ->
                  row.photo.scale().map(scale -> 100 * scale.relativeError()).orElse(Double.NaN)),
          text("aligned_with", "The photo that this one was aligned with", SurveyRow::alignedWith),
          text("reason", "Why the status is not ok", SurveyRow::reason));

  static Stream<SurveyRow> of(TrackedPlot plot) {
    List<Doubt> doubts = plot.doubts();
    return plot.census().photos().stream()
        .map(
            photo -> {
              PhotoStatus status = PhotoStatus.of(photo, plot);
              return new SurveyRow(
                  plot, photo, status, status.reason(photo.flatPhoto().view().photo(), doubts));
            });
  }

  private View view() {
    return photo.flatPhoto().view();
  }

  private LoadedPhoto loaded() {
    return plot.photoOf(photo.flatPhoto());
  }

  private double mmPerPx() {
    return photo
        .scale()
        .map(scale -> loaded().unitPx() * scale.mmPerPxAt(view().size().centre()))
        .orElse(Double.NaN);
  }

  private String alignmentMethod() {
    PlotLayout layout = plot.census().layout();
    boolean reference =
        !loaded().hasFailed()
            && !plot.entry().singleColony()
            && (layout.groupSize(photo.flatPhoto()) > 1
                || PhotoStatus.inMainGroup(photo.flatPhoto(), layout));
    return layout
        .edgeOf(photo.flatPhoto())
        .map(edge -> edge.alignment().method().label())
        .orElse(reference ? "reference" : "none");
  }

  private Optional<String> alignedWith() {
    return plot.census()
        .layout()
        .edgeOf(photo.flatPhoto())
        .map(
            edge ->
                (edge.later().index() == photo.flatPhoto().index() ? edge.earlier() : edge.later())
                    .view()
                    .photo());
  }
}
