package org.coralcensus.fiji.review;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.coralcensus.editing.edits.Gauge;
import org.coralcensus.editing.edits.PlotPair;
import org.coralcensus.figures.page.Digits;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.Stroked;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Workspace;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.study.folder.LoadedPhoto;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.history.ColonyHistory;
import org.coralcensus.study.history.SurveyNames;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.Fate;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.OutlineRef;
import org.coralcensus.tracking.plot.View;
import org.locationtech.jts.geom.Envelope;

/** Two photos side by side, and what is picked in each. */
final class PairView {
  static final int EARLIER = 0;
  static final int LATER = 1;

  /** A click in one of the two photos. */
  interface Clicks {
    void at(int side, Pixel pixel);
  }

  private final Workspace workspace;
  private final LinkedView view = new LinkedView();
  private final List<PhotoPane> panes;
  private final JPanel panel;
  private final Map<Integer, OutlineRef> picked = new TreeMap<>();
  private final Map<Integer, Pixel> points = new TreeMap<>();
  private Optional<PlotPair> pair = Optional.empty();
  private List<List<PlotPair.Shown>> outlines = List.of(List.of(), List.of());
  private boolean matching;

  PairView(Workspace workspace, Clicks clicks) {
    this.workspace = workspace;
    panes =
        Stream.of(EARLIER, LATER)
            .map(side -> new PhotoPane(side, view, workspace.pictures(), at -> clicks.at(side, at)))
            .toList();
    panel = Widgets.grid(2, panes);
  }

  JPanel panel() {
    return panel;
  }

  Optional<PlotPair> pair() {
    return pair;
  }

  /** Whether the fates that were found for this pair are from before the latest edit. */
  boolean isStale() {
    return pair.filter(shown -> workspace.session().isStale(shown.plot().entry().name()))
        .isPresent();
  }

  /** The same two photos, tracked anew, keep their view and picks. */
  void show(PlotPair next) {
    boolean same = pair.map(PlotPair::photos).equals(Optional.of(next.photos()));
    boolean relinked =
        pair.map(old -> old.forward().isPresent() != next.forward().isPresent()).orElse(true);
    pair = Optional.of(next);
    outlines = List.of(next.outlines(next.earlier()), next.outlines(next.later()));
    picked.keySet().removeIf(side -> pickIn(side).isEmpty());
    // While points are matched, the panes must move freely.
    if (!same || (relinked && !matching)) {
      picked.clear();
      points.clear();
      matching = false;
      view.link(next.forward());
      showWhole();
    }
    paint();
  }

  /** Shows nothing, so that no key acts on the photos of another doubt. */
  void clear(String why) {
    pair = Optional.empty();
    picked.clear();
    panes.forEach(
        pane ->
            pane.show(
                Optional.empty(), new ImageSize(1, 1), why, List.of(), OptionalDouble.empty()));
  }

  void showWhole() {
    pair.ifPresent(
        shown ->
            Stream.of(LATER, EARLIER)
                .forEach(
                    side ->
                        panes.get(side).frame(flatPhoto(side).view().size().bounds().bounds())));
  }

  /** Picks what a doubt names, and moves in on it. */
  void lookAt(List<Doubt.Sight> sights) {
    picked.clear();
    showWhole();
    for (Doubt.Sight sight : sights) {
      int side = require().photos().indexOf(sight.photo());
      if (side >= 0 && sight.area().filter(area -> !area.isEmpty()).isPresent()) {
        var part = new Envelope(sight.area().get().bounds());
        part.expandBy(
            Math.max(0.6 * part.maxExtent(), flatPhoto(side).view().size().longSide() / 14.0));
        panes.get(side).frame(part);
        if (!sight.outline().isEmpty()) {
          picked.put(side, new OutlineRef(sight.photo(), sight.outline()));
        }
      }
    }
    paint();
  }

  /**
   * A click on the left also picks that colony's partner; one on the right changes only the right.
   */
  void pick(int side, Pixel at) {
    var spot = PixelRegion.FACTORY.createPoint(at.coordinate());
    Optional<OutlineRef> under =
        outlines.get(side).stream()
            .filter(shown -> shown.region().geometry().intersects(spot))
            .min(Comparator.comparingDouble(shown -> shown.region().area()))
            .map(PlotPair.Shown::ref);
    if (side == EARLIER || under.isEmpty()) {
      picked.clear();
    }
    under.ifPresent(
        outline -> {
          picked.put(side, outline);
          require().partners(outline).stream()
              .findFirst()
              .ifPresent(partner -> picked.putIfAbsent(1 - side, partner));
        });
    paint();
  }

  Optional<PlotPair.Shown> pickIn(int side) {
    return outlines.get(side).stream()
        .filter(shown -> shown.ref().equals(picked.get(side)))
        .findFirst();
  }

  boolean isMatching() {
    return matching;
  }

  void toggleMatching() {
    PlotPair shown = require();
    matching = !matching;
    points.clear();
    picked.clear();
    view.link(matching ? Optional.empty() : shown.forward());
    showWhole();
    paint();
  }

  /** Returns the spot in both photos, once both have been clicked. */
  List<Pixel> match(int side, Pixel at) {
    points.put(side, at);
    List<Pixel> both = points.size() == 2 ? List.copyOf(points.values()) : List.of();
    points.keySet().removeIf(any -> !both.isEmpty());
    paint();
    return both;
  }

  /** The picked outlines' areas, and the change between them. */
  String describePicks() {
    List<Optional<Measures>> sizes =
        Stream.of(EARLIER, LATER)
            .map(side -> pickIn(side).flatMap(shown -> gauge(side).measure(shown.region())))
            .toList();
    String areas =
        Stream.of(EARLIER, LATER)
            .map(
                side ->
                    SurveyNames.of(rowOf(side))
                        + ": "
                        + sizes
                            .get(side)
                            .map(
                                size -> Digits.withError(size.areaCm2(), size.areaSeCm2()) + " cm²")
                            .orElse(pickIn(side).isPresent() ? "no scale" : "nothing picked"))
            .collect(Collectors.joining("  →  "));
    String change =
        sizes
            .get(EARLIER)
            .flatMap(
                before ->
                    sizes
                        .get(LATER)
                        .map(
                            after ->
                                "  ("
                                    + ColonyHistory.asChange(after.areaCm2() / before.areaCm2())
                                    + ")"))
            .orElse("");
    return pickIn(EARLIER)
        .or(() -> pickIn(LATER))
        .map(
            shown ->
                areas + change + "     " + (isStale() ? "working out the fate…" : labelOf(shown)))
        .orElse("Click a colony to pick it and its partner");
  }

  PhotoRow rowOf(int side) {
    return require().plot().photoOf(flatPhoto(side)).row();
  }

  PlotPair require() {
    return pair.orElseThrow(
        () ->
            new InputException(
                "No photos are shown yet. A plot needs two surveys to be compared."));
  }

  private void paint() {
    for (int side = EARLIER; side <= LATER && pair.isPresent(); side++) {
      View photo = flatPhoto(side).view();
      LoadedPhoto loaded = require().plot().photoOf(flatPhoto(side));
      String note =
          loaded.hasFailed()
              ? "   unreadable"
              : isStale()
                  ? "   working out the fates…"
                  : side == LATER && require().forward().isEmpty() ? "   not aligned: press M" : "";
      panes
          .get(side)
          .show(
              workspace.session().study().photoOf(loaded.row()).filter(any -> !loaded.hasFailed()),
              photo.size(),
              loaded.row().dateAsWritten() + "   " + photo.photo() + note,
              shapesOn(side),
              gauge(side).scale().stream()
                  .mapToDouble(scale -> scale.mmPerPxAt(photo.size().centre()) / 10)
                  .findFirst());
    }
  }

  private List<Stroked> shapesOn(int side) {
    Markup markup = flatPhoto(side).view().markup();
    List<Stroked> shapes = new ArrayList<>();
    markup
        .marks(Mark.Hidden.class)
        .forEach(
            hidden ->
                shapes.add(
                    Stroked.of(hidden.region(), Color.WHITE, Stroked.Line.FAINT)
                        .labelled("hidden")));
    boolean stale = isStale();
    for (PlotPair.Shown outline : outlines.get(side)) {
      boolean isPicked = outline.ref().equals(picked.get(side));
      shapes.add(
          Stroked.of(
                  outline.region(),
                  stale ? Color.WHITE : Colours.of(outline.fate()),
                  Stroked.Line.SOLID)
              .selectedIf(isPicked)
              .labelled(
                  stale
                      ? ""
                      : isPicked ? labelOf(outline) : outline.colony().replaceFirst(".*-", "")));
    }
    markup
        .marks(Mark.Landmark.class)
        .forEach(mark -> shapes.add(point(mark.at()).labelled(mark.name())));
    Optional.ofNullable(points.get(side)).ifPresent(at -> shapes.add(point(at)));
    // Where the colony that is picked only on the other side lies on this one.
    pickIn(1 - side)
        .filter(any -> pickIn(side).isEmpty())
        .flatMap(
            other ->
                require()
                    .plot()
                    .census()
                    .layout()
                    .carry(flatPhoto(1 - side), flatPhoto(side))
                    .map(other.region()::map))
        .ifPresent(spot -> shapes.add(Stroked.of(spot, Color.WHITE, Stroked.Line.DASHED)));
    return shapes;
  }

  private static String labelOf(PlotPair.Shown outline) {
    return (outline.colony() + " " + outline.fate().map(Fate::label).orElse("")).strip();
  }

  private static Stroked point(Pixel at) {
    return Stroked.of(new Shape.Points(List.of(at)), Color.WHITE, Stroked.Line.SOLID);
  }

  private Gauge gauge(int side) {
    return Gauge.of(require().plot().census().photos().get(flatPhoto(side).index()));
  }

  private FlatPhoto flatPhoto(int side) {
    return side == EARLIER ? require().earlier() : require().later();
  }
}
