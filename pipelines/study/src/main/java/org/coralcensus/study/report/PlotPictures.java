package org.coralcensus.study.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coralcensus.figures.page.Template;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.study.census.PhotoStatus;
import org.coralcensus.study.census.PlotTables;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.census.CensusInterval;
import org.coralcensus.tracking.census.CensusRecord;
import org.coralcensus.tracking.census.Colony;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.MeasuredPhoto;
import org.coralcensus.tracking.census.Status;
import org.coralcensus.tracking.identity.Traced;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.View;
import org.locationtech.jts.geom.Envelope;

/** Draws a plot's years, with outlines coloured by fate, and crops for its doubts. */
public final class PlotPictures {
  /** Doubts beyond these are listed without pictures. */
  public static final int MOST_CROPS = 12;

  /** With more outlines than this, labels would hide them; tooltips remain. */
  private static final int MOST_LABELS = 300;

  private static final int CROP_PX = 300;
  private static final Template SECTION = Template.beside(PlotPictures.class, "years.html");

  private record Year(String svg, String title, String photo, String facts, String trouble) {}

  private final TrackedPlot plot;
  private final PlotLayout layout;

  public PlotPictures(TrackedPlot plot) {
    this.plot = plot;
    layout = plot.census().layout();
  }

  public String section() {
    return SECTION.render(
        Map.of("years", plot.census().photos().parallelStream().map(this::year).toList()));
  }

  public List<String> crops() {
    return plot.doubts().stream().limit(MOST_CROPS).toList().parallelStream()
        .map(this::crops)
        .toList();
  }

  private Year year(MeasuredPhoto photo) {
    FlatPhoto sheet = photo.sheet();
    View view = sheet.view();
    var sketch = new Sketch(window(photo), quarterTurns(sheet));
    plot.photoOf(sheet).preview().ifPresent(sketch::photo);
    view.markup().marks().forEach(mark -> drawMark(mark, sketch));
    Set<Integer> drawn = new HashSet<>();
    plot.census().colonies().forEach(colony -> drawColony(colony, sheet, sketch, drawn));
    IntStream.range(0, sheet.colonies().size())
        .filter(i -> !drawn.contains(i))
        .forEach(
            i ->
                sketch.area(
                    new Traced(sheet, i).stored(),
                    "unknown",
                    "Outline " + sheet.colonies().get(i).id() + ", not counted"));

    List<String> facts =
        new ArrayList<>(List.of(Captions.count(sheet.colonies().size(), "outline")));
    PlotTables.coverPercent(photo, plot)
        .ifPresent(cover -> facts.add(Numbers.fixed(cover, 1) + "% cover"));
    photo.scale().ifPresent(scale -> facts.add(Captions.scale(scale, view.markup())));
    layout
        .edgeOf(sheet)
        .ifPresent(
            edge ->
                facts.add(
                    "aligned by "
                        + edge.alignment().method().label()
                        + PlotTables.alignmentErrorMm(photo, layout).stream()
                            .mapToObj(mm -> " to " + Numbers.significant(mm, 2) + " mm")
                            .findFirst()
                            .orElse("")));
    PhotoStatus status = PhotoStatus.of(photo, plot);
    String date = view.date().toString();
    return new Year(
        sketch.svg(plot.entry().name() + ", " + date),
        view.survey().equals(date) || date.startsWith(view.survey())
            ? date
            : view.survey() + " · " + date,
        view.photo(),
        status == PhotoStatus.FAILED ? "" : String.join(" · ", facts),
        status == PhotoStatus.OK ? "" : Captions.of(status));
  }

  /** The plot, its outlines and its scale, without the rest of the photo. */
  private static Envelope window(MeasuredPhoto photo) {
    View view = photo.sheet().view();
    Envelope whole = view.size().bounds().bounds();
    var window = new Envelope(view.lens().distort(photo.surveyed()).bounds());
    view.markup().colonies().forEach(colony -> window.expandToInclude(colony.region().bounds()));
    view.markup()
        .marks(Mark.KnownRectangle.class)
        .forEach(known -> window.expandToInclude(known.region().bounds()));
    window.expandBy(0.03 * window.maxExtent());
    return window.intersection(whole).getArea() > 0 ? window.intersection(whole) : whole;
  }

  private void drawColony(Colony colony, FlatPhoto sheet, Sketch sketch, Set<Integer> drawn) {
    Optional<CensusRecord> here =
        colony.observations().stream()
            .filter(seen -> seen.survey().label().equals(sheet.view().survey()))
            .findFirst();
    if (here.isEmpty()) {
      return;
    }
    Optional<CensusInterval> interval = colony.endingAt(here.get().survey());
    String fate = interval.map(i -> i.fate().label()).orElse("first");
    String tooltip =
        colony.id()
            + " · "
            + colony.taxon()
            + here.get()
                .size()
                .map(size -> " · " + Numbers.significant(size.areaCm2(), 3) + " cm²")
                .orElse("")
            + interval.map(i -> " · " + fate).orElse("");
    List<PixelRegion> regions = new ArrayList<>();
    for (Traced outline :
        here.get().outlines().stream().filter(o -> o.sheet().index() == sheet.index()).toList()) {
      sketch.area(outline.stored(), fate, tooltip + " · outline " + outline.ref().outline());
      regions.add(outline.stored());
      drawn.add(outline.index());
    }
    if (here.get().status() == Status.DEAD) {
      interval.flatMap(CensusInterval::start).stream()
          .flatMap(start -> start.outlines().stream())
          .flatMap(
              last ->
                  layout.carry(last.sheet(), sheet).map(carry -> last.stored().map(carry)).stream())
          .forEach(
              ghost -> {
                sketch.area(ghost, fate, tooltip);
                regions.add(ghost);
              });
    }
    if (sheet.colonies().size() <= MOST_LABELS) {
      int size = (int) Math.max(8, Math.min(28, 115 / Math.sqrt(1 + sheet.colonies().size())));
      regions.stream()
          .max(Comparator.comparingDouble(PixelRegion::area))
          .ifPresent(largest -> sketch.label(largest.bounds(), shortId(colony), size, "id"));
    }
  }

  private String shortId(Colony colony) {
    String own = colony.id().substring(plot.entry().name().length());
    return own.isEmpty() ? colony.id() : own.replaceFirst("^-(\\d\\d(?=\\d\\d))?", "");
  }

  private static void drawMark(Mark mark, Sketch sketch) {
    if (mark instanceof Mark.KnownRectangle known) {
      boolean found = !known.source().equals(Drawing.MANUAL);
      sketch.area(
          known.region(),
          found ? "found" : "mark",
          (known.frame() ? "Frame, " : "Plate, ")
              + Numbers.significant(known.widthCm(), 4)
              + " × "
              + Numbers.significant(known.heightCm(), 4)
              + " cm"
              + (found ? ", " + known.source() + " automatically" : ""));
    } else if (mark instanceof Mark.ScaleLine line) {
      sketch.line(
          line.vertices(), "mark", "Scale, " + Numbers.significant(line.lengthCm(), 4) + " cm");
    } else if (mark instanceof Mark.PlotArea area) {
      sketch.area(area.region(), "mark", "Plot");
    } else if (mark instanceof Mark.Hidden hidden) {
      sketch.area(hidden.region(), "hidden", "Hidden");
    } else if (mark instanceof Mark.Rig rig) {
      sketch.area(rig.region(), "hidden", "Rig");
    } else if (mark instanceof Mark.Landmark landmark) {
      sketch.label(new Envelope(landmark.at().coordinate()), "+", 30, "pin");
    }
  }

  private String crops(Doubt doubt) {
    var svgs = new StringBuilder();
    for (Doubt.Sight sight : doubt.sights()) {
      layout.sheets().stream()
          .filter(
              sheet ->
                  sheet.view().photo().equals(sight.photo()) && !plot.photoOf(sheet).hasFailed())
          .findFirst()
          .ifPresent(sheet -> svgs.append(crop(sheet, sight, doubt)));
    }
    return svgs.toString();
  }

  private String crop(FlatPhoto sheet, Doubt.Sight sight, Doubt doubt) {
    // Both crops get one size, so that growth shows as growth.
    double side =
        Math.max(
            sheet.view().size().longSide() / 10.0,
            1.8
                * doubt.sights().stream()
                    .flatMap(s -> s.area().stream())
                    .mapToDouble(area -> area.bounds().maxExtent())
                    .max()
                    .orElse(0));
    Envelope window =
        sight
            .area()
            .map(area -> new Envelope(area.bounds().centre()))
            .orElseGet(() -> sheet.view().size().bounds().bounds());
    sight.area().ifPresent(area -> window.expandBy(side / 2));
    var sketch = new Sketch(window, quarterTurns(sheet));
    plot.photoOf(sheet)
        .preview()
        .flatMap(preview -> preview.crop(window, CROP_PX))
        .ifPresent(sketch::photo);
    sheet.view().markup().colonies().stream()
        .filter(colony -> colony.region().bounds().intersects(window))
        .limit(MOST_LABELS)
        .forEach(colony -> sketch.area(colony.region(), "other", "Outline " + colony.id()));
    sight
        .area()
        .ifPresent(
            area ->
                sketch.area(
                    area,
                    sight.outline().isEmpty() ? "subject ghost" : "subject",
                    sight.outline().isEmpty() ? "The same spot" : "Outline " + sight.outline()));
    return "<figure>"
        + sketch.svg(sight.photo())
        + "<figcaption>"
        + sheet.view().date()
        + "</figcaption></figure>";
  }

  private int quarterTurns(FlatPhoto sheet) {
    Pixel centre = sheet.view().size().centre();
    UnaryOperator<Pixel> toRoot =
        layout.carry(sheet, layout.sheets().get(layout.group(sheet))).orElseThrow();
    Pixel from = toRoot.apply(centre);
    Pixel to = toRoot.apply(new Pixel(centre.x() + 1, centre.y()));
    return (int) Math.round(StrictMath.atan2(to.y() - from.y(), to.x() - from.x()) / (Math.PI / 2));
  }
}
