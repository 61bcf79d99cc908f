package org.coralcensus.editing.edits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.study.folder.DrawnPhoto;
import org.coralcensus.study.folder.LoadedPhoto;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.MeasuredPhoto;

/** What a photo needs next. */
public enum PhotoState {
  /** Outlined, but its plot has not been tracked yet. */
  UNCHECKED("checking…"),
  UNREADABLE("unreadable"),
  PROPOSALS_WAITING("proposals"),
  NO_SCALE("no scale"),
  NOT_OUTLINED("to outline"),
  DOUBTS("doubts"),
  DONE("done");

  private final String label;

  PhotoState(String label) {
    this.label = label;
  }

  /** As much as can be told without decoding the photo. */
  public static PhotoState atFirstSight(Study study, PhotoRow row) {
    try {
      DrawnPhoto photo = DrawnPhoto.read(study, row);
      if (photo.doubts().stream()
          .anyMatch(doubt -> doubt.kind() == Doubt.Kind.UNCHECKED_PROPOSALS)) {
        return PROPOSALS_WAITING;
      }
      return photo.markup(study.settings().naming()).outlined() ? UNCHECKED : NOT_OUTLINED;
    } catch (InputException e) {
      return UNREADABLE;
    }
  }

  /** The state of each of a plot's photos. A scale that is carried from another year counts. */
  public static Map<PhotoRow, PhotoState> of(Study study, TrackedPlot plot) {
    // A doubt about two photos is laid on the later, which raised it.
    Set<String> doubted =
        plot.doubts().stream()
            .filter(doubt -> !doubt.sights().isEmpty())
            .map(doubt -> doubt.sights().get(doubt.sights().size() - 1).photo())
            .collect(Collectors.toSet());
    Map<PhotoRow, PhotoState> states = new LinkedHashMap<>();
    for (MeasuredPhoto photo : plot.census().photos()) {
      LoadedPhoto loaded = plot.photoOf(photo.flatPhoto());
      PhotoState state = loaded.hasFailed() ? UNREADABLE : atFirstSight(study, loaded.row());
      if (photo.scale().isEmpty() && (state == UNCHECKED || state == NOT_OUTLINED)) {
        state = NO_SCALE;
      } else if (state == UNCHECKED) {
        state = doubted.contains(loaded.row().name()) ? DOUBTS : DONE;
      }
      states.put(loaded.row(), state);
    }
    return states;
  }

  /** The first photo that needs work after the given one, going round to the start. */
  public static Optional<PhotoRow> next(
      List<PhotoRow> rows, Optional<PhotoRow> after, Function<PhotoRow, PhotoState> stateOf) {
    int start = after.map(rows::indexOf).orElse(-1);
    return IntStream.rangeClosed(1, rows.size())
        .mapToObj(step -> rows.get((start + step) % rows.size()))
        .filter(row -> stateOf.apply(row) != DONE && stateOf.apply(row) != UNCHECKED)
        .findFirst();
  }

  public String label() {
    return label;
  }
}
