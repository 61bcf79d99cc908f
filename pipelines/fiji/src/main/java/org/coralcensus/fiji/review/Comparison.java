package org.coralcensus.fiji.review;

import java.awt.Color;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.coralcensus.editing.edits.DecisionEdits;
import org.coralcensus.editing.edits.PhotoEdits;
import org.coralcensus.editing.edits.PlotPair;
import org.coralcensus.fiji.macro.Recording;
import org.coralcensus.fiji.screen.Stroked;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.study.folder.DecisionList;
import org.coralcensus.study.folder.LoadedPhoto;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.Fate;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.OutlineRef;
import org.coralcensus.tracking.plot.View;
import org.locationtech.jts.geom.Envelope;

/** Two photos side by side, and what is picked in each. */
final class Comparison {
  private static final int EARLIER = 0;
  private static final int LATER = 1;

  private final Session session;
  private final Consumer<String> say;
  private final LinkedView view = new LinkedView();
  private final List<PhotoPane> panes;
  private final JPanel panel = new JPanel(new GridLayout(1, 2, 4, 0));
  private final Map<Integer, OutlineRef> picked = new TreeMap<>();
  private final Map<Integer, Pixel> points = new TreeMap<>();
  private Optional<PlotPair> pair = Optional.empty();
  private boolean matching;

  Comparison(Session session, Consumer<String> say) {
    this.session = session;
    this.say = say;
    panes =
        List.of(
            new PhotoPane(EARLIER, view, at -> click(EARLIER, at)),
            new PhotoPane(LATER, view, at -> click(LATER, at)));
    panes.forEach(panel::add);
  }

  JPanel panel() {
    return panel;
  }

  Optional<PlotPair> pair() {
    return pair;
  }

  /** The same two photos, tracked anew, keep their view and picks. */
  void show(PlotPair next) {
    boolean same = pair.map(PlotPair::photos).equals(Optional.of(next.photos()));
    boolean relinked =
        pair.map(old -> old.forward().isPresent() != next.forward().isPresent()).orElse(true);
    pair = Optional.of(next);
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

  void showWhole() {
    pair.ifPresent(
        shown ->
            Stream.of(LATER, EARLIER)
                .forEach(
                    side -> panes.get(side).frame(sheet(side).view().size().bounds().bounds())));
  }

  /** Picks what a doubt names, and moves in on it. */
  void lookAt(List<Doubt.Sight> sights) {
    picked.clear();
    showWhole();
    for (Doubt.Sight sight : sights) {
      int side = requirePair().photos().indexOf(sight.photo());
      if (side >= 0 && sight.area().filter(area -> !area.isEmpty()).isPresent()) {
        var part = new Envelope(sight.area().get().bounds());
        part.expandBy(Math.max(part.maxExtent(), sheet(side).view().size().longSide() / 12.0));
        panes.get(side).frame(part);
        if (!sight.outline().isEmpty()) {
          picked.put(side, new OutlineRef(sight.photo(), sight.outline()));
        }
      }
    }
    paint();
  }

  /** Writes a decision about what is picked. */
  void decide(Decision.Action action) {
    PlotPair shown = requirePair();
    boolean photos = action == Decision.Action.SAME_PLOT;
    boolean entry = action == Decision.Action.RECRUIT || action == Decision.Action.ARRIVAL;
    IntFunction<OutlineRef> ref =
        side -> photos ? new OutlineRef(shown.photos().get(side), "") : requirePicked(side);
    var decision =
        new Decision(
            action,
            ref.apply(entry ? LATER : EARLIER),
            action.needsNext() ? Optional.of(ref.apply(LATER)) : Optional.empty(),
            "");
    DecisionEdits.record(session.study().folder(), session.history(), decision);
    Recording.record(
        "Record Census Decision",
        "study=["
            + session.study().folder()
            + "] action="
            + action.label()
            + words("", decision.subject())
            + decision.next().map(next -> words("_next", next)).orElse(""));
    say.accept(
        "Saved `" + action.label() + "` in " + DecisionList.FILE_NAME + ". Z takes it back.");
    session.changed(shown.plot().entry().name());
  }

  /** Says that the census is right about what is picked, which settles its doubt. */
  void confirm() {
    int side = picked.containsKey(EARLIER) ? EARLIER : LATER;
    OutlineRef outline = requirePicked(side);
    if (picked.size() == 2 && requirePair().partners(outline).contains(requirePicked(LATER))) {
      decide(Decision.Action.LINK);
      return;
    }
    Fate fate =
        requirePair().outlines(sheet(side)).stream()
            .filter(shown -> shown.ref().equals(outline))
            .findFirst()
            .flatMap(PlotPair.Shown::fate)
            .orElse(Fate.STASIS);
    decide(
        switch (fate) {
          case DEATH -> Decision.Action.DEAD;
          case RECRUIT -> Decision.Action.RECRUIT;
          case ARRIVAL -> Decision.Action.ARRIVAL;
          case UNKNOWN -> Decision.Action.HIDDEN;
          default ->
              throw new InputException(
                  "There is nothing to confirm. Pick a colony together with its partner.");
        });
  }

  void toggleMatching() {
    matching = !matching;
    points.clear();
    picked.clear();
    view.link(matching ? Optional.empty() : requirePair().forward());
    showWhole();
    say.accept(
        matching
            ? "Click a spot in one photo, then the same spot in the other. Three or four pairs, far apart, align them. M ends this."
            : "");
    paint();
  }

  /** The photo of the latest pick, or else the later. */
  PhotoRow photoInHand() {
    return rowOf(picked.size() == 1 && picked.containsKey(EARLIER) ? EARLIER : LATER);
  }

  /**
   * A click on the left also picks that colony's partner; one on the right changes only the right.
   */
  private void click(int side, Pixel at) {
    if (pair.isEmpty()) {
      return;
    }
    if (matching) {
      match(side, at);
    } else {
      var spot = PixelRegion.FACTORY.createPoint(at.coordinate());
      Optional<OutlineRef> under =
          requirePair().outlines(sheet(side)).stream()
              .filter(shown -> shown.region().geometry().covers(spot))
              .min(Comparator.comparingDouble(shown -> shown.region().area()))
              .map(PlotPair.Shown::ref);
      if (side == EARLIER || under.isEmpty()) {
        picked.clear();
      }
      under.ifPresent(
          outline -> {
            picked.put(side, outline);
            requirePair().partners(outline).stream()
                .findFirst()
                .ifPresent(partner -> picked.putIfAbsent(1 - side, partner));
          });
    }
    paint();
  }

  private void match(int side, Pixel at) {
    points.put(side, at);
    if (points.size() == 2) {
      List<Pixel> both = List.copyOf(points.values());
      points.clear();
      edits(EARLIER).matchPoint(both.get(EARLIER), edits(LATER), both.get(LATER));
      say.accept("Saved as a landmark in both photos. Add more, far apart, or press M to end.");
      session.changed(requirePair().plot().entry().name());
    }
  }

  private void paint() {
    pair.ifPresent(
        shown ->
            Stream.of(EARLIER, LATER)
                .forEach(
                    side -> {
                      View photo = sheet(side).view();
                      List<Stroked> shapes = new ArrayList<>();
                      photo
                          .markup()
                          .marks(Mark.Hidden.class)
                          .forEach(
                              hidden ->
                                  shapes.add(
                                      Stroked.of(
                                          Shape.Area.of(hidden.region()),
                                          Color.WHITE,
                                          Stroked.Style.DASHED,
                                          "hidden")));
                      shown
                          .outlines(sheet(side))
                          .forEach(
                              outline ->
                                  shapes.add(
                                      stroked(outline, outline.ref().equals(picked.get(side)))));
                      photo
                          .markup()
                          .marks(Mark.Landmark.class)
                          .forEach(mark -> shapes.add(point(mark.at(), mark.name())));
                      Optional.ofNullable(points.get(side))
                          .ifPresent(at -> shapes.add(point(at, "")));
                      shapes.addAll(spotOfPick(shown, 1 - side));
                      LoadedPhoto loaded = shown.plot().photoOf(sheet(side));
                      String note =
                          loaded.hasFailed()
                              ? "   unreadable"
                              : side == LATER && shown.forward().isEmpty()
                                  ? "   not aligned: press M"
                                  : "";
                      panes
                          .get(side)
                          .show(
                              session
                                  .study()
                                  .photoOf(loaded.row())
                                  .filter(any -> !loaded.hasFailed()),
                              photo.size(),
                              photo.date() + "   " + photo.photo() + note,
                              shapes);
                    }));
  }

  /** Where the colony that is picked on one side lies on the other, dashed. */
  private List<Stroked> spotOfPick(PlotPair shown, int side) {
    return shown.plot().census().layout().carry(sheet(side), sheet(1 - side)).stream()
        .flatMap(
            carry ->
                shown.outlines(sheet(side)).stream()
                    .filter(
                        outline ->
                            outline.ref().equals(picked.get(side)) && !picked.containsKey(1 - side))
                    .map(
                        outline ->
                            Stroked.of(
                                Shape.Area.of(outline.region().map(carry)),
                                Color.WHITE,
                                Stroked.Style.DASHED,
                                "")))
        .toList();
  }

  private static Stroked stroked(PlotPair.Shown outline, boolean isPicked) {
    String label =
        isPicked
            ? (outline.colony() + " " + outline.fate().map(Fate::label).orElse("")).strip()
            : outline.colony().replaceFirst(".*-", "");
    return Stroked.of(
        Shape.Area.of(outline.region()),
        outline.fate().map(FateColours::of).orElse(Color.WHITE),
        isPicked ? Stroked.Style.PICKED : Stroked.Style.TINTED,
        label);
  }

  private static Stroked point(Pixel at, String name) {
    return Stroked.of(new Shape.Points(List.of(at)), Color.MAGENTA, Stroked.Style.TINTED, name);
  }

  private static String words(String ending, OutlineRef ref) {
    return " photo"
        + ending
        + "=["
        + ref.photo()
        + "] outline"
        + ending
        + "=["
        + ref.outline()
        + "]";
  }

  private PhotoEdits edits(int side) {
    return new PhotoEdits(session.study(), rowOf(side), session.history());
  }

  private PhotoRow rowOf(int side) {
    return requirePair().plot().photoOf(sheet(side)).row();
  }

  private FlatPhoto sheet(int side) {
    return side == EARLIER ? requirePair().earlier() : requirePair().later();
  }

  private PlotPair requirePair() {
    return pair.orElseThrow(
        () ->
            new InputException(
                "No photos are shown yet. A plot needs two surveys to be reviewed."));
  }

  private OutlineRef requirePicked(int side) {
    return Optional.ofNullable(picked.get(side))
        .orElseThrow(
            () ->
                new InputException(
                    "Click a colony in the "
                        + (side == EARLIER ? "left" : "right")
                        + " photo first."));
  }
}
