package org.coralcensus.study.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.photo.Orientation;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.scale.ScaleFit;
import org.coralcensus.study.optics.PhotoLens;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.plot.GreyImage;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.View;

/** Reads a plot's photos, each decoded once and small, and tracks them. Threads may share it. */
public final class PlotLoader {
  /**
   * Marks of one photo that differ by more than this share in length are listed. It is a tenth in
   * area, which is twice the default for stasis.
   */
  private static final double MARKS_MAY_DIFFER = 0.05;

  private final Study study;
  private final StudyOptics optics;

  public PlotLoader(Study study) {
    this(study, () -> study.photos().rows());
  }

  /** Lenses are fitted across plots. The supplier spares reading every photo's marks to do it. */
  public PlotLoader(Study study, Supplier<List<PhotoRow>> rowsWithStraightMarks) {
    this.study = study;
    optics = new StudyOptics(study, rowsWithStraightMarks);
  }

  public TrackedPlot track(PlotEntry entry) {
    return track(entry, () -> {});
  }

  public TrackedPlot track(PlotEntry entry, Runnable afterEachPhoto) {
    List<LoadedPhoto> photos = load(entry, afterEachPhoto);
    TrackedPlot asStored = tracked(entry, photos);
    if (photos.stream().map(LoadedPhoto::mirroredByExif).distinct().count() < 2) {
      return asStored;
    }
    // Some editors turn the pixels and leave the tag behind, so the alignments decide.
    TrackedPlot asShown = tracked(entry, photos.stream().map(LoadedPhoto::asShown).toList());
    return asShown.census().layout().edges().size() >= asStored.census().layout().edges().size()
        ? asShown
        : asStored;
  }

  private TrackedPlot tracked(PlotEntry entry, List<LoadedPhoto> photos) {
    var byView = new IdentityHashMap<View, LoadedPhoto>();
    photos.forEach(photo -> byView.put(photo.view(), photo));
    var plot =
        new Plot(
            entry.name(),
            entry.singleColony(),
            photos.stream().map(LoadedPhoto::view).toList(),
            study.decisionsFor(entry));
    return new TrackedPlot(
        entry,
        plot.views().stream().map(view -> Objects.requireNonNull(byView.get(view))).toList(),
        PlotCensus.of(plot, study.settings().rules()));
  }

  private List<LoadedPhoto> load(PlotEntry entry, Runnable afterEachPhoto) {
    Map<PhotoRow, LoadedPhoto> loaded = new ConcurrentHashMap<>();
    List<DrawnPhoto> drawn =
        entry.rows().parallelStream()
            .flatMap(row -> attempt(row, loaded, () -> DrawnPhoto.read(study, row)).stream())
            .toList();
    BlankPhoto blank = BlankPhoto.holding(drawn);
    drawn.parallelStream()
        .forEach(
            photo -> {
              attempt(
                      photo.row(),
                      loaded,
                      () ->
                          photo.info().isPresent()
                              ? photographed(photo)
                              : withoutPhoto(photo, blank))
                  .ifPresent(ready -> loaded.put(photo.row(), ready));
              afterEachPhoto.run();
            });
    IntStream.range(drawn.size(), entry.rows().size()).forEach(failed -> afterEachPhoto.run());
    return entry.rows().stream().map(row -> Objects.requireNonNull(loaded.get(row))).toList();
  }

  /** One bad photo costs only that photo, even when a library chokes on it. */
  private <T> Optional<T> attempt(
      PhotoRow row, Map<PhotoRow, LoadedPhoto> failures, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (RuntimeException e) {
      String reason =
          e instanceof InputException
              ? String.valueOf(e.getMessage())
              : row.name() + ": could not be processed (" + e + ").";
      failures.put(row, LoadedPhoto.failed(row, study.portable(reason)));
      return Optional.empty();
    }
  }

  private LoadedPhoto photographed(DrawnPhoto drawn) {
    PhotoRow row = drawn.row();
    Path file = study.photoOf(row).orElseThrow();
    ImageSize size = drawn.info().orElseThrow().size();
    PhotoLens chosen = optics.lensOf(drawn);
    Lens lens = chosen.lens();
    Markup markup = drawn.markup(study.settings().naming());
    if (!markup.hasScale() && row.mmPerPx().isEmpty()) {
      markup =
          drawn
              .with(
                  Stream.concat(drawn.drawings().stream(), optics.findScale(file, lens).stream())
                      .toList())
              .markup(study.settings().naming());
    }
    List<Doubt> doubts = new ArrayList<>(drawn.doubts());
    chosen
        .doubts()
        .forEach(
            doubt ->
                doubts.add(
                    Doubt.about(
                        row.name(),
                        Doubt.Kind.LENS,
                        "For this photo's lens, " + doubt.why() + ".",
                        doubt.remedy() + ".")));
    Optional<Scale> scale =
        scale(row, Homography.IDENTITY, ScaleFit.of(markup, lens, size), size, doubts);
    try (Picture picture = PhotoFile.colour(file, Preview.longSideFor(size))) {
      var view =
          new View(
                  row.name(),
                  PlotEntry.surveyOf(row),
                  row.date(),
                  size,
                  lens,
                  markup,
                  scale,
                  Optional.of(GreyImage.of(picture)))
              .awaiting(drawn.awaited());
      return new LoadedPhoto(
          row,
          view,
          1,
          Orientation.of(drawn.info().orElseThrow()).isMirrored(),
          chosen.label(),
          Optional.of(Preview.of(picture)),
          List.copyOf(doubts));
    }
  }

  private LoadedPhoto withoutPhoto(DrawnPhoto drawn, BlankPhoto blank) {
    PhotoRow row = drawn.row();
    Homography placing = blank.placing(row);
    Markup markup =
        drawn
            .with(drawn.drawings().stream().map(drawing -> drawing.map(placing::apply)).toList())
            .markup(study.settings().naming());
    List<Doubt> doubts = new ArrayList<>(drawn.doubts());
    if (!row.lens().isEmpty()) {
      throw new InputException(
          study.listFile(),
          "line " + row.line(),
          "names a lens, but no photo that it could be fitted to",
          "Give the photo, or clear the lens");
    }
    Optional<Scale> scale =
        scale(row, placing, ScaleFit.of(markup, Lens.NONE, blank.size()), blank.size(), doubts);
    var view =
        new View(
            row.name(),
            PlotEntry.surveyOf(row),
            row.date(),
            blank.size(),
            Lens.NONE,
            markup,
            scale,
            Optional.empty());
    return new LoadedPhoto(
        row,
        view,
        placing.zoomAt(blank.size().centre()),
        false,
        "",
        Optional.empty(),
        List.copyOf(doubts));
  }

  /** A stated {@code mm_per_px} holds over marks. Disagreements are added to the doubts. */
  private static Optional<Scale> scale(
      PhotoRow row,
      Homography placing,
      Optional<ScaleFit> marked,
      ImageSize size,
      List<Doubt> doubts) {
    Optional<Scale> stated =
        row.mmPerPx().stream()
            .mapToObj(
                mm ->
                    new Scale(
                        placing.inverse().then(Scale.ofMmPerPx(mm).toCm()),
                        Scale.Method.MM_PER_PX,
                        0,
                        true))
            .findFirst();
    marked.ifPresent(
        fit -> {
          double difference =
              stated
                  .map(
                      scale ->
                          Math.abs(
                              fit.scale().mmPerPxAt(size.centre()) / scale.mmPerPxAt(size.centre())
                                  - 1))
                  .orElse(fit.disagreement());
          if (difference > MARKS_MAY_DIFFER) {
            doubts.add(
                new Doubt(
                    Doubt.Kind.SCALE_DISAGREES,
                    difference,
                    List.of(Doubt.Sight.of(row.name())),
                    (stated.isPresent()
                            ? "The photo's marks differ from its mm_per_px, which was used, by "
                            : "One of the photo's scale marks differs from the scale in use by ")
                        + Doubt.percent(difference)
                        + " in length.",
                    "Check each length and unit, and delete the wrong one. A tilted photo needs a frame."));
          }
        });
    return stated.or(() -> marked.map(ScaleFit::scale));
  }
}
