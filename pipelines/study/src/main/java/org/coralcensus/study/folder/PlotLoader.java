package org.coralcensus.study.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.Memory;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.map.Georeference;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.photo.BlankBorder;
import org.coralcensus.imaging.photo.Orientation;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.scale.ScaleFit;
import org.coralcensus.study.optics.PhotoLens;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.plot.FieldOfView;
import org.coralcensus.tracking.plot.GreyImage;
import org.coralcensus.tracking.plot.MapPosition;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.View;

/** Reads a plot's photos, each decoded once and small, and tracks them. Threads may share it. */
public final class PlotLoader {
  /** A smaller blank border changes cover by less than its own error. */
  private static final double NOTABLE_BLANK_SHARE = 0.02;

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
        ConfirmedDeaths.settled(PlotCensus.of(plot, study.settings().rules()), study, entry));
  }

  private List<LoadedPhoto> load(PlotEntry entry, Runnable afterEachPhoto) {
    Map<PhotoRow, LoadedPhoto> loaded = new ConcurrentHashMap<>();
    List<DrawnPhoto> drawn = read(entry, loaded);
    Map<PhotoRow, GroundPlace> places = GroundPlace.ofAll(drawn);
    Map<PhotoRow, BlankPhoto> blanks = BlankPhoto.ofAll(drawn, places);
    drawn.parallelStream()
        .forEach(
            photo -> {
              Optional<GroundPlace> place = Optional.ofNullable(places.get(photo.row()));
              attempt(
                      photo.row(),
                      loaded,
                      () ->
                          photo.info().isPresent()
                              ? photographed(photo, place)
                              : withoutPhoto(
                                  photo, place, Objects.requireNonNull(blanks.get(photo.row()))))
                  .ifPresent(ready -> loaded.put(photo.row(), ready));
              afterEachPhoto.run();
            });
    IntStream.range(drawn.size(), entry.rows().size()).forEach(failed -> afterEachPhoto.run());
    return entry.rows().stream().map(row -> Objects.requireNonNull(loaded.get(row))).toList();
  }

  /** A plot that is too large for memory fails whole, since its photos are held together. */
  private List<DrawnPhoto> read(PlotEntry entry, Map<PhotoRow, LoadedPhoto> failures) {
    var vertices = new AtomicLong();
    UnaryOperator<PhotoRow> withRoom =
        row -> {
          Memory.requireForVertices(
              study.listFile(),
              "the outlines of " + entry.name() + " have too many vertices",
              vertices.get());
          return row;
        };
    List<DrawnPhoto> drawn =
        entry.rows().parallelStream()
            .flatMap(
                row ->
                    attempt(row, failures, () -> DrawnPhoto.read(study, withRoom.apply(row)))
                        .stream())
            .map(
                photo -> {
                  vertices.addAndGet(
                      photo.drawings().stream().mapToLong(Drawing::vertexCount).sum());
                  return photo;
                })
            .toList();
    return drawn.stream()
        .filter(
            photo -> attempt(photo.row(), failures, () -> withRoom.apply(photo.row())).isPresent())
        .toList();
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

  private LoadedPhoto photographed(DrawnPhoto drawn, Optional<GroundPlace> place) {
    PhotoRow row = drawn.row();
    Path file = study.photoOf(row).orElseThrow();
    ImageSize size = drawn.info().orElseThrow().size();
    PhotoLens chosen = optics.lensOf(drawn);
    Lens lens = chosen.lens();
    Markup markup = drawn.markup(study.settings().naming());
    Optional<Scale> inFile =
        Georeference.statedToCm(file, place.map(GroundPlace::map)).map(Scale::stated);
    if (!markup.hasScale() && row.mmPerPx().isEmpty() && inFile.isEmpty()) {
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
    var scales =
        new ScaleChoice(
            listedScale(row, Homography.IDENTITY), ScaleFit.of(markup, lens, size), inFile);
    doubts.addAll(scales.doubts(row.name(), size.centre()));
    GroundPlace.doubt(drawn, place).ifPresent(doubts::add);
    markup = markup.hiding(PhotoFile.noData(file));
    try (Picture picture = PhotoFile.colour(file, Preview.longSideFor(size))) {
      var view =
          new View(
                  row.name(),
                  PlotEntry.surveyOf(row),
                  row.date(),
                  size,
                  lens,
                  markup,
                  scales.chosen(),
                  Optional.of(GreyImage.of(picture)))
              .awaiting(drawn.awaited());
      drawn.map().flatMap(map -> blankBorder(view, picture)).ifPresent(doubts::add);
      return new LoadedPhoto(
          row,
          place.map(known -> view.at(known.position())).orElse(view),
          1,
          place.map(GroundPlace::map),
          Orientation.of(drawn.info().orElseThrow()).isMirrored(),
          chosen.label(),
          Optional.of(Preview.of(picture)),
          List.copyOf(doubts));
    }
  }

  /** Nothing says that such a border is not reef, so it counts as surveyed, and is listed. */
  private static Optional<Doubt> blankBorder(View view, Picture picture) {
    PixelRegion border = BlankBorder.of(picture);
    double share =
        border.isEmpty()
            ? 0
            : border.intersection(new FieldOfView(view).surveyed()).area() / view.size().pixels();
    return share < NOTABLE_BLANK_SHARE
        ? Optional.empty()
        : Optional.of(
            Doubt.about(
                view.photo(),
                Doubt.Kind.MAP,
                Doubt.percent(share)
                    + " of the mosaic is a plain white or black border that its file does not declare as no-data. It counts as surveyed, so a colony that is missing there counts as dead.",
                "Export the mosaic with transparency, or draw `plot` around the reef that it shows."));
  }

  private LoadedPhoto withoutPhoto(
      DrawnPhoto drawn, Optional<GroundPlace> place, BlankPhoto blank) {
    PhotoRow row = drawn.row();
    if (!row.lens().isEmpty()) {
      throw new InputException(
          study.listFile(),
          "line " + row.line(),
          "names a lens, but no photo that it could be fitted to",
          "Give the photo, or clear the lens");
    }
    Homography placing = blank.placing();
    Markup markup =
        drawn
            .with(drawn.drawings().stream().map(drawing -> drawing.map(placing::apply)).toList())
            .markup(study.settings().naming());
    double unitPx = placing.zoomAt(blank.size().centre());
    var scales =
        new ScaleChoice(
            place.map(onMap -> Scale.ofMmPerPx(1)).or(() -> listedScale(row, placing)),
            ScaleFit.of(markup, Lens.NONE, blank.size()),
            Optional.empty());
    List<Doubt> doubts = new ArrayList<>(drawn.doubts());
    doubts.addAll(scales.doubts(row.name(), blank.size().centre()));
    GroundPlace.doubt(drawn, place).ifPresent(doubts::add);
    place
        .flatMap(
            onMap ->
                ScaleChoice.doubt(
                    row.name(),
                    Math.abs(row.mmPerPx().orElse(unitPx) / unitPx - 1),
                    "Its mm_per_px differs from the layer's own coordinate system, which was used, by ",
                    "Clear mm_per_px, or correct the system in your GIS."))
        .ifPresent(doubts::add);
    var view =
        new View(
            row.name(),
            PlotEntry.surveyOf(row),
            row.date(),
            blank.size(),
            Lens.NONE,
            markup,
            scales.chosen(),
            Optional.empty());
    return new LoadedPhoto(
        row,
        place
            .map(
                onMap ->
                    view.at(
                        new MapPosition(
                            onMap.position().system(),
                            placing.inverse().then(onMap.position().toMap()))))
            .orElse(view),
        unitPx,
        place.map(onMap -> new Georeference(placing.inverse(), onMap.map().system())),
        false,
        "",
        Optional.empty(),
        List.copyOf(doubts));
  }

  private static Optional<Scale> listedScale(PhotoRow row, Homography placing) {
    return row.mmPerPx().stream()
        .mapToObj(mm -> Scale.stated(placing.inverse().then(Scale.ofMmPerPx(mm).toCm())))
        .findFirst();
  }
}
