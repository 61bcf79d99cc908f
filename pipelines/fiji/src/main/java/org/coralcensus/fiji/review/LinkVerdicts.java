package org.coralcensus.fiji.review;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.coralcensus.editing.edits.DecisionEdits;
import org.coralcensus.editing.edits.PhotoEdits;
import org.coralcensus.editing.edits.PlotPair;
import org.coralcensus.fiji.macro.Recording;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.fiji.session.Workspace;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.tracking.census.Fate;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.OutlineRef;

/** Saves a person's decisions about what is picked in two photos. */
record LinkVerdicts(Workspace workspace, PairView view) {

  void decide(Decision.Action action) {
    save(recording(action));
  }

  private Supplier<String> recording(Decision.Action action) {
    PlotPair shown = view.require();
    boolean entry = action == Decision.Action.RECRUIT || action == Decision.Action.ARRIVAL;
    IntFunction<OutlineRef> ref =
        side ->
            action == Decision.Action.SAME_PLOT
                ? new OutlineRef(shown.photos().get(side), "")
                : picked(side).ref();
    var decision =
        new Decision(
            action,
            ref.apply(entry ? PairView.LATER : PairView.EARLIER),
            action.needsNext() ? Optional.of(ref.apply(PairView.LATER)) : Optional.empty(),
            "");
    Session session = workspace.session();
    return () -> {
      DecisionEdits.record(session.study().folder(), session.history(), decision);
      Recording.record(
          "Record Census Decision",
          "study=["
              + session.study().folder()
              + "] action="
              + action.label()
              + words("", decision.subject())
              + decision.next().map(next -> words("_next", next)).orElse(""));
      return "Saved “" + action.label().replace('_', ' ') + "”. Z takes it back.";
    };
  }

  /** Says that the census is right about what is picked, which settles its doubt. */
  void confirm() {
    if (view.isStale()) {
      throw new InputException(
          "The fates are still being worked out. Confirm one when it is shown.");
    }
    Supplier<String> edit = recording(confirmation());
    String plot = view.require().plot().entry().name();
    workspace.submit(
        () -> {
          String said = edit.get();
          workspace.session().confirmed(plot);
          return said;
        });
  }

  private Decision.Action confirmation() {
    PlotPair.Shown outline =
        view.pickIn(PairView.EARLIER)
            .or(() -> view.pickIn(PairView.LATER))
            .orElseThrow(
                () ->
                    new InputException(
                        "Y confirms the fate of a picked colony, and none is picked."));
    if (view.pickIn(PairView.LATER)
        .filter(later -> view.require().partners(outline.ref()).contains(later.ref()))
        .isPresent()) {
      return Decision.Action.LINK;
    }
    return switch (outline.fate().orElse(Fate.STASIS)) {
      case DEATH -> Decision.Action.DEAD;
      case RECRUIT -> Decision.Action.RECRUIT;
      case ARRIVAL -> Decision.Action.ARRIVAL;
      case UNKNOWN -> Decision.Action.HIDDEN;
      default ->
          throw new InputException(
              "There is nothing to confirm. Pick a colony together with its partner.");
    };
  }

  /** The same spot in the earlier and the later photo. */
  void addLandmark(List<Pixel> spot) {
    Session session = workspace.session();
    List<PhotoRow> rows = List.of(view.rowOf(PairView.EARLIER), view.rowOf(PairView.LATER));
    save(
        () -> {
          List<PhotoEdits> photos =
              rows.stream()
                  .map(row -> new PhotoEdits(session.study(), row, session.history()))
                  .toList();
          photos.get(0).matchPoint(spot.get(0), photos.get(1), spot.get(1));
          return "Saved as a landmark in both photos. Add more, far apart, or press M to end.";
        });
  }

  /** The old fates leave the screen at once, before the edit has even been written. */
  private void save(Supplier<String> edit) {
    String plot = view.require().plot().entry().name();
    workspace.session().outdate(plot);
    view.show(view.require());
    workspace.submit(
        () -> {
          try {
            return edit.get();
          } finally {
            workspace.session().changed(plot);
          }
        });
  }

  private PlotPair.Shown picked(int side) {
    return view.pickIn(side)
        .orElseThrow(
            () ->
                new InputException(
                    "Click a colony in the "
                        + (side == PairView.EARLIER ? "left" : "right")
                        + " photo first."));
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
}
