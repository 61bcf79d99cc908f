package org.coralcensus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.coralcensus.editing.propose.ProposalReview;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The commands that give verdicts on proposals. */
@SuppressWarnings("NullAway.Init")
abstract class ReviewCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin TableFlags tableFlags;

  @Parameters(index = "0", paramLabel = "DIR", description = "The study's folder.")
  Path folder;

  @Parameters(
      index = "1..*",
      paramLabel = "PHOTO",
      description = "As in photos.csv. Default: every photo.")
  List<String> photos = new ArrayList<>();

  @Option(
      names = "--id",
      split = ",",
      paramLabel = "ID",
      description = "Only these proposals, of one photo.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--min-confidence",
      paramLabel = "C",
      description = "Only those with this confidence or more.")
  double least;

  @Option(
      names = "--max-confidence",
      paramLabel = "C",
      description = "Only those with this confidence or less.")
  double most = 1;

  @Option(names = "--all", description = "Every proposal that waits.")
  boolean all;

  /** Gives the verdict, and says in a few words on how many. */
  abstract String decide(ProposalReview review, Predicate<Drawing> chosen);

  @Override
  public Integer call() {
    if (!all && ids.isEmpty() && least == 0 && most == 1) {
      throw new InputException(
          "Say which proposals: --id, --min-confidence, --max-confidence or --all.");
    }
    if (!(0 <= least && least <= most && most <= 1)) {
      throw new InputException(
          "A confidence runs from 0 to 1, and the least cannot be above the most.");
    }
    if (!ids.isEmpty() && photos.size() != 1) {
      throw new InputException("--id needs exactly one photo, since ids repeat between photos.");
    }
    Study study = Study.open(folder, tableFlags.options());
    List<PhotoRow> rows =
        (photos.isEmpty()
                ? study.photos().rows().stream()
                : photos.stream().map(name -> study.rowNamed(name)))
            .filter(row -> ProposalFile.existing(study, row).isPresent())
            .toList();
    if (rows.isEmpty()) {
      throw new InputException(
          folder, "has no proposals for these photos", "Make them with `coralcensus propose`");
    }
    return PhotoArguments.forEach(
        rows,
        row -> row.name() + ": " + review(new ProposalReview(study, row)),
        spec.commandLine());
  }

  private String review(ProposalReview review) {
    List<String> waiting = review.pending().stream().map(Drawing::id).toList();
    for (String id : ids) {
      if (!waiting.contains(id)) {
        throw new InputException(
            review.row().name()
                + " has no waiting proposal `"
                + id
                + "`. Ids are as in proposal-7.");
      }
    }
    String done =
        decide(
            review,
            p ->
                (ids.isEmpty() || ids.contains(p.id()))
                    && ProposalFile.confidenceOf(p) >= least
                    && ProposalFile.confidenceOf(p) <= most);
    return done + ", " + review.pending().size() + " still waiting.";
  }

  @Command(
      name = "accept",
      description = "Let proposed outlines into the census.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  coralcensus accept study --min-confidence 0.8",
        "  coralcensus accept study 2014/Q1.jpg --id proposal-3,proposal-7"
      })
  static final class Accept extends ReviewCommand {
    @Override
    String decide(ProposalReview review, Predicate<Drawing> chosen) {
      return "accepted " + review.accept(chosen);
    }
  }

  @Command(
      name = "reject",
      description = "Turn proposed outlines down.",
      footerHeading = "%nExample:%n",
      footer = {
        "  coralcensus reject study 2014/Q1.jpg --id proposal-4",
        "",
        "A living colony whose proposal is rejected must be drawn, or it counts as dead."
      })
  static final class Reject extends ReviewCommand {
    @Override
    String decide(ProposalReview review, Predicate<Drawing> chosen) {
      return "rejected " + review.reject(chosen);
    }
  }
}
