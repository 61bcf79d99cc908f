package org.coralcensus.editing.propose;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.coralcensus.imaging.InputException;
import org.coralcensus.study.folder.DrawnPhoto;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.PlotLoader;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.run.Progress;

/** Proposes outlines for the photos of a study that have none. */
public final class StudyProposals {
  /**
   * What was done for one photo.
   *
   * @param failed whether the account is an error
   */
  public record Outcome(PhotoRow row, String account, boolean failed) {}

  private StudyProposals() {}

  /**
   * Writes each photo's proposal file as soon as it is done, and keeps those that are up to date.
   * So a run that is interrupted, by its thread or otherwise, goes on where it stopped.
   *
   * @param listener hears of each photo when it is done
   */
  public static List<Outcome> propose(
      Study study, ProposalRequest request, Progress progress, Consumer<Outcome> listener) {
    Set<PhotoRow> outlined =
        study.photos().rows().parallelStream()
            .filter(row -> isOutlined(study, row))
            .collect(Collectors.toSet());
    Predicate<PhotoRow> wanted =
        row -> !row.photo().isEmpty() && !outlined.contains(row) && request.photos().test(row);
    int total = (int) study.photos().rows().stream().filter(wanted).count();
    if (total == 0) {
      return List.of();
    }
    if (outlined.isEmpty()) {
      throw new InputException(
          study.listFile(),
          "lists no photo with outlines, so there is nothing to learn from",
          "Outline one photo of each plot first");
    }
    var loader = new PlotLoader(study);
    var training = new StudyTraining(study, loader, request.engine(), outlined);
    List<Outcome> outcomes = new ArrayList<>();
    Consumer<String> stage = words -> progress.advance(words, outcomes.size(), total);
    for (PlotEntry plot : study.plots()) {
      if (plot.rows().stream().anyMatch(wanted) && !Thread.currentThread().isInterrupted()) {
        stage.accept("Aligning " + plot.name());
        new PlotProposals(study, loader.track(plot), request, training, stage)
            .propose(listener.andThen(outcomes::add));
      }
    }
    stage.accept("Proposed");
    return outcomes;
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
