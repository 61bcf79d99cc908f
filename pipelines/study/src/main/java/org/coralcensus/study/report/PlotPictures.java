package org.coralcensus.study.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.figures.page.Digits;
import org.coralcensus.figures.page.Template;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.study.census.PhotoStatus;
import org.coralcensus.study.census.PlotTables;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.study.history.ColonyHistory;
import org.coralcensus.study.history.Crop;
import org.coralcensus.study.history.Crops;
import org.coralcensus.study.history.SurveyNames;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.census.Colony;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.Fate;
import org.coralcensus.tracking.census.MeasuredPhoto;
import org.coralcensus.tracking.identity.Traced;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.View;
import org.locationtech.jts.geom.Envelope;

/** Draws a plot's years, with outlines coloured by fate, and crops for its doubts. */
final class PlotPictures {
  /** Doubts beyond these are listed without pictures. */
  private static final int MOST_CROPS = 12;

  /** With more outlines than this, labels would hide them; tooltips remain. */
  private static final int MOST_LABELS = 300;

  /** With more than this, an outline is a dot on the screen, and has no link or tooltip either. */
  private static final int MOST_LINKS = 2000;

  private static final Template SECTION = Template.beside(PlotPictures.class, "years.html");

  private record Year(String svg, String title, String photo, String facts, String trouble) {}

  /** A colony as one photo shows it. */
  private record Appearance(ColonyHistory history, ColonyHistory.Stage stage) {}

  private final TrackedPlot plot;
  private final PlotLayout layout;
  private final List<PhotoShapes> photos;
  private final Map<String, List<Appearance>> bySurvey = new HashMap<>();
  private final Map<Traced, String> owners = new HashMap<>();

  PlotPictures(TrackedPlot plot, List<PhotoShapes> photos, List<ColonyHistory> histories) {
    this.plot = plot;
    this.photos = photos;
    layout = plot.census().layout();
    for (ColonyHistory history : histories) {
      history
          .stages()
          .forEach(
              stage ->
                  bySurvey
                      .computeIfAbsent(stage.survey(), any -> new ArrayList<>())
                      .add(new Appearance(history, stage)));
    }
    for (Colony colony : plot.census().colonies()) {
      colony
          .observations()
          .forEach(seen -> seen.outlines().forEach(outline -> owners.put(outline, colony.id())));
    }
  }

  static String styleOf(ColonyHistory.Stage stage) {
    return stage.fate().map(Fate::label).orElse("first");
  }

  String section() {
    return SECTION.render(
        Map.of("years", plot.census().photos().stream().map(this::year).toList()));
  }

  List<String> crops() {
    return plot.doubts().stream().limit(MOST_CROPS).map(this::crops).toList();
  }

  private Year year(MeasuredPhoto photo) {
    FlatPhoto flatPhoto = photo.flatPhoto();
    PhotoRow row = plot.photoOf(flatPhoto).row();
    Sketch sketch = whole(photo);
    flatPhoto
        .view()
        .markup()
        .marks()
        .forEach(mark -> drawMark(mark, sketch, photos.get(flatPhoto.index())));
    drawColonies(flatPhoto, sketch);
    PhotoStatus status = PhotoStatus.of(photo, plot);
    String date = row.dateAsWritten();
    return new Year(
        sketch.svg(plot.entry().name() + ", " + date),
        date.startsWith(SurveyNames.of(row)) ? date : SurveyNames.of(row) + " · " + date,
        row.name(),
        status == PhotoStatus.FAILED ? "" : facts(photo),
        status == PhotoStatus.OK ? "" : Captions.of(status));
  }

  private String facts(MeasuredPhoto photo) {
    FlatPhoto flatPhoto = photo.flatPhoto();
    List<String> facts =
        new ArrayList<>(List.of(Captions.count(flatPhoto.colonies().size(), "outline")));
    PlotTables.coverPercent(photo, plot)
        .ifPresent(cover -> facts.add(Captions.cover(cover) + "% cover"));
    photo.scale().ifPresent(scale -> facts.add(Captions.scale(scale, flatPhoto.view().markup())));
    String error =
        PlotTables.alignmentErrorMm(photo, layout).stream()
            .mapToObj(mm -> " to " + Digits.supported(mm, mm) + "\u00a0mm")
            .findFirst()
            .orElse("");
    layout
        .edgeOf(flatPhoto)
        .ifPresent(edge -> facts.add("aligned by " + edge.alignment().method().label() + error));
    return String.join(" · ", facts);
  }

  /** The plot, its outlines and its scale, without the rest of the photo. */
  private Sketch whole(MeasuredPhoto photo) {
    View view = photo.flatPhoto().view();
    Envelope whole = view.size().bounds().bounds();
    var window = new Envelope(view.lens().distort(photo.surveyed()).bounds());
    view.markup().colonies().forEach(colony -> window.expandToInclude(colony.region().bounds()));
    view.markup()
        .marks(Mark.KnownRectangle.class)
        .forEach(known -> window.expandToInclude(known.region().bounds()));
    window.expandBy(0.03 * window.maxExtent());
    Envelope shown = window.intersection(whole).getArea() > 0 ? window.intersection(whole) : whole;
    Sketch sketch =
        Sketch.of(photos.get(photo.flatPhoto().index()), shown, quarterTurns(photo.flatPhoto()));
    photo
        .scale()
        .ifPresent(
            scale ->
                sketch.scaleBar(
                    scale.mmPerPxAt(view.lens().undistort(Pixel.of(shown.centre()))) / 10));
    return sketch;
  }

  private void drawColonies(FlatPhoto flatPhoto, Sketch sketch) {
    PhotoShapes shapes = photos.get(flatPhoto.index());
    Map<String, Appearance> here = new HashMap<>();
    for (Appearance seen :
        bySurvey.getOrDefault(SurveyNames.of(plot.photoOf(flatPhoto).row()), List.of())) {
      here.put(seen.history().id(), seen);
      if (seen.stage().fate().equals(Optional.of(Fate.DEATH))
          && seen.stage().crop().filter(crop -> crop.photo() == flatPhoto.index()).isPresent()) {
        seen.stage()
            .lastSeen()
            .forEach(place -> drawColony(seen, place, shapes.path(place), "", flatPhoto, sketch));
      }
    }
    for (int i = 0; i < flatPhoto.colonies().size(); i++) {
      var outline = new Traced(flatPhoto, i);
      Appearance seen = here.get(owners.getOrDefault(outline, ""));
      if (seen == null) {
        sketch.shape(
            shapes.outline(i), "unknown", "Outline " + outline.ref().outline() + ", not counted");
      } else {
        drawColony(
            seen,
            outline.stored(),
            shapes.outline(i),
            "outline " + outline.ref().outline(),
            flatPhoto,
            sketch);
      }
    }
  }

  private void drawColony(
      Appearance seen,
      PixelRegion region,
      String path,
      String outline,
      FlatPhoto flatPhoto,
      Sketch sketch) {
    if (flatPhoto.colonies().size() > MOST_LINKS) {
      sketch.inCrowd(path, styleOf(seen.stage()));
      return;
    }
    String id = seen.history().id();
    sketch.colony(
        id,
        path,
        styleOf(seen.stage()),
        Stream.of(id, seen.history().taxon(), seen.stage().area(), seen.stage().caption(), outline)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" · ")));
    if (flatPhoto.colonies().size() <= MOST_LABELS) {
      String own = id.substring(plot.entry().name().length());
      sketch.label(
          region.bounds(),
          own.isEmpty() ? id : own.replaceFirst("^-(\\d\\d(?=\\d\\d))?", ""),
          (int) Math.max(10, Math.min(24, 115 / Math.sqrt(1 + flatPhoto.colonies().size()))));
    }
  }

  private static void drawMark(Mark mark, Sketch sketch, PhotoShapes shapes) {
    if (mark instanceof Mark.KnownRectangle known) {
      boolean found = !known.source().equals(Drawing.MANUAL);
      sketch.shape(
          shapes.path(known.region()),
          found ? "found" : "mark",
          (known.frame() ? "Frame, " : "Plate, ")
              + Numbers.significant(known.widthCm(), 4)
              + " × "
              + Numbers.significant(known.heightCm(), 4)
              + " cm"
              + (found ? ", " + known.source() + " automatically" : ""));
    } else if (mark instanceof Mark.ScaleLine line) {
      sketch.shape(
          shapes.path(line.vertices()),
          "mark",
          "Scale, " + Numbers.significant(line.lengthCm(), 4) + " cm");
    } else if (mark instanceof Mark.PlotArea area) {
      sketch.shape(shapes.path(area.region()), "mark", "Plot");
    } else if (mark instanceof Mark.Hidden hidden) {
      sketch.shape(shapes.path(hidden.region()), "hidden", "Hidden");
    } else if (mark instanceof Mark.Rig rig) {
      sketch.shape(shapes.path(rig.region()), "hidden", "Rig");
    } else if (mark instanceof Mark.Landmark landmark) {
      sketch.label(new Envelope(landmark.at().coordinate()), "+", 30);
    }
  }

  /** All of a doubt's crops have one scale, so that growth shows as growth. */
  private String crops(Doubt doubt) {
    var crops =
        new Crops(
            plot.census(),
            doubt.sights().stream()
                .flatMap(
                    sight ->
                        photoOf(sight)
                            .flatMap(
                                flatPhoto ->
                                    sight
                                        .area()
                                        .map(area -> new Crops.Subject(flatPhoto.index(), area)))
                            .stream())
                .toList());
    return doubt.sights().stream()
        .flatMap(sight -> photoOf(sight).map(flatPhoto -> crop(flatPhoto, sight, crops)).stream())
        .collect(Collectors.joining());
  }

  private Optional<FlatPhoto> photoOf(Doubt.Sight sight) {
    return layout.flatPhotos().stream()
        .filter(
            flatPhoto ->
                flatPhoto.view().photo().equals(sight.photo())
                    && !plot.photoOf(flatPhoto).hasFailed())
        .findFirst();
  }

  private String crop(FlatPhoto flatPhoto, Doubt.Sight sight, Crops crops) {
    PhotoShapes shapes = photos.get(flatPhoto.index());
    Optional<Crop> crop = sight.area().flatMap(any -> crops.from(flatPhoto.index()));
    Sketch sketch =
        crop.map(square -> Sketch.of(shapes, square))
            .orElseGet(() -> whole(plot.census().photos().get(flatPhoto.index())));
    Envelope window =
        crop.map(square -> PixelRegion.box(0, 0, 1, 1).map(square.toSquare().inverse()::apply))
            .orElseGet(flatPhoto.view().size()::bounds)
            .bounds();
    List<ColonyOutline> outlines = flatPhoto.view().markup().colonies();
    IntStream.range(0, outlines.size())
        .filter(i -> outlines.get(i).region().bounds().intersects(window))
        .limit(MOST_LABELS)
        .forEach(i -> sketch.shape(shapes.outline(i), "other", "Outline " + outlines.get(i).id()));
    boolean bare = sight.outline().isEmpty();
    sight
        .area()
        .ifPresent(
            area ->
                sketch.shape(
                    shapes.path(area),
                    bare ? "subject ghost" : "subject",
                    bare ? "The same spot" : "Outline " + sight.outline()));
    return "<figure>"
        + sketch.svg(sight.photo())
        + "<figcaption>"
        + plot.photoOf(flatPhoto).row().dateAsWritten()
        + "</figcaption></figure>";
  }

  private int quarterTurns(FlatPhoto flatPhoto) {
    Pixel centre = flatPhoto.view().size().centre();
    UnaryOperator<Pixel> toRoot =
        layout.carry(flatPhoto, layout.flatPhotos().get(layout.group(flatPhoto))).orElseThrow();
    Pixel from = toRoot.apply(centre);
    Pixel to = toRoot.apply(new Pixel(centre.x() + 1, centre.y()));
    return (int) Math.round(StrictMath.atan2(to.y() - from.y(), to.x() - from.x()) / (Math.PI / 2));
  }
}
