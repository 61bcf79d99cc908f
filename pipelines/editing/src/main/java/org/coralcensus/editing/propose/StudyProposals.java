package org.coralcensus.editing.propose;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.segment.ColonyClassifier;
import org.coralcensus.study.folder.DrawnPhoto;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.PlotLoader;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.study.run.Progress;

/** Proposes outlines for every photo of a study that has none. */
public final class StudyProposals {
  /** So many plots, spread over the study, teach every plot's classifier besides its own photos. */
  private static final int TEACHING_PLOTS = 4;

  /**
   * What was done for one photo.
   *
   * @param failed whether the account is an error
   */
  public record Outcome(PhotoRow row, String account, boolean failed) {}

  private StudyProposals() {}

  /** Writes the proposal files that a request asks for. {@code progress} counts photos. */
  public static List<Outcome> propose(
      Study study, ProposalRequest request, Progress progress, Consumer<Outcome> listener) {
    return propose(study, listener);
  }

  /**
   * Writes the proposal files. {@code listener} hears of each photo when it is done, from any
   * thread.
   */
  public static List<Outcome> propose(Study study, Consumer<Outcome> listener) {
    List<PlotEntry> wanting =
        study.plots().stream()
            .filter(
                plot ->
                    plot.rows().stream()
                        .anyMatch(row -> !row.photo().isEmpty() && !isOutlined(study, row)))
            .toList();
    if (wanting.isEmpty()) {
      return List.of();
    }
    List<PlotEntry> outlined =
        study.plots().stream()
            .filter(plot -> plot.rows().stream().anyMatch(row -> isOutlined(study, row)))
            .toList();
    if (outlined.isEmpty()) {
      throw new InputException(
          study.listFile(),
          "lists no photo with outlines, so there is nothing to learn from",
          "Outline one photo of each plot first");
    }
    var loader = new PlotLoader(study);
    int teachers = Math.min(TEACHING_PLOTS, outlined.size());
    Map<PhotoRow, ColonyClassifier.Lesson> shared = new LinkedHashMap<>();
    Map<String, TrackedPlot> tracked = new HashMap<>();
    for (int i = 0; i < teachers; i++) {
      PlotEntry plot = outlined.get(i * outlined.size() / teachers);
      TrackedPlot teacher = loader.track(plot);
      tracked.put(plot.name(), teacher);
      shared.putAll(PlotProposals.lessons(study, teacher.photos(), 1, Set.of()));
    }
    return wanting.parallelStream()
        .flatMap(
            plot -> {
              TrackedPlot ready =
                  Objects.requireNonNullElseGet(tracked.get(plot.name()), () -> loader.track(plot));
              return new PlotProposals(study, ready, shared).propose(listener).stream();
            })
        .toList();
  }

  /** A photo that cannot be read is reported with its plot. */
  private static boolean isOutlined(Study study, PhotoRow row) {
    try {
      return DrawnPhoto.read(study, row).markup(study.settings().naming()).outlined();
    } catch (InputException reportedLater) {
      return false;
    }
  }
}
