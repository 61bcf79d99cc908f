package org.coralcensus.editing.propose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.DrawingSet;
import org.coralcensus.imaging.outline.DrawnBy;
import org.coralcensus.imaging.outline.RoiSetRevision;
import org.coralcensus.imaging.photo.Orientation;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;

/** Accepts and rejects one photo's proposals. Each step is saved at once, and atomically. */
public record ProposalReview(Study study, PhotoRow row) {
  /** Those that wait for a verdict. */
  public List<Drawing> pending() {
    return ProposalFile.of(study, row).pending();
  }

  /**
   * Lets the chosen proposals into the census, and returns how many. They join the photo's outline
   * file, whose earlier state is kept as {@code .bak}. Where that cannot be rewritten without loss,
   * they stay in the proposal file, marked as accepted.
   */
  public int accept(Predicate<Drawing> chosen) {
    int count = mark(chosen, ProposalFile.ACCEPTED);
    Path outlines =
        study
            .outlinesOf(row)
            .orElseGet(() -> DrawingFile.newBeside(study.photoOf(row).orElseThrow()));
    if (count > 0
        && DrawingFile.isWritableFormat(outlines)
        && !study.isOutlinedOnMap(row)
        && study.mayWrite(outlines)) {
      moveInto(outlines);
    }
    return count;
  }

  /**
   * Turns the chosen proposals down, and returns how many. Once the photo is outlined, a colony
   * whose proposal was rejected counts as dead, unless someone draws it.
   */
  public int reject(Predicate<Drawing> chosen) {
    return mark(chosen, ProposalFile.REJECTED);
  }

  private int mark(Predicate<Drawing> chosen, String source) {
    ProposalFile file = ProposalFile.of(study, row);
    Set<String> ids =
        file.pending().stream().filter(chosen).map(Drawing::id).collect(Collectors.toSet());
    if (!ids.isEmpty()) {
      new ProposalFile(
              file.path(),
              file.proposals().stream()
                  .map(p -> ids.contains(p.id()) ? judged(p, source) : p)
                  .toList())
          .save();
    }
    return ids.size();
  }

  /** An outline that the photos could not confirm is no measurement, so it is flagged as unsure. */
  private static Drawing judged(Drawing proposal, String source) {
    boolean unmeasured =
        source.equals(ProposalFile.ACCEPTED)
            && ProposalFile.isColony(proposal)
            && ProposalFile.isMereGuess(proposal)
            && DrawnBy.of(proposal) != DrawnBy.CORRECTED;
    String name = proposal.name() + (unmeasured ? " !unsure" : "");
    return new Drawing(proposal.id(), name, proposal.shape(), proposal.properties())
        .with(Drawing.SOURCE, source);
  }

  /** A kill between the two writes is harmless: a proposal in both files is counted once. */
  private void moveInto(Path outlines) {
    DrawingSet earlier =
        Files.exists(outlines) ? DrawingFile.read(outlines) : new DrawingSet(List.of(), List.of());
    if (!earlier.skipped().isEmpty() && !FileNames.extension(outlines).equals("zip")) {
      return;
    }
    ProposalFile file = ProposalFile.of(study, row);
    UnaryOperator<Pixel> asDrawn =
        study.settings().uprightOutlines()
            ? Orientation.of(PhotoFile.info(study.photoOf(row).orElseThrow()))::toUpright
            : p -> p;
    List<Drawing> moved =
        file.acceptedBeyond(earlier.drawings()).stream()
            .filter(ProposalFile::isColony)
            .map(p -> new Proposal(p).forOutlineFile().map(asDrawn))
            .toList();
    if (moved.isEmpty()) {
      return;
    }
    backUp(outlines);
    RoiSetRevision.write(
        outlines, Stream.concat(earlier.drawings().stream(), moved.stream()).toList());
    new ProposalFile(
            file.path(),
            file.proposals().stream()
                .filter(
                    p -> !(p.source().equals(ProposalFile.ACCEPTED) && ProposalFile.isColony(p)))
                .toList())
        .save();
  }

  /** Only the first backup is the person's own file, so it is never replaced. */
  private static void backUp(Path outlines) {
    Path backup = outlines.resolveSibling(FileNames.name(outlines) + ".bak");
    try {
      if (Files.exists(outlines) && !Files.exists(backup)) {
        AtomicFile.write(backup, Files.readAllBytes(outlines));
      }
    } catch (IOException e) {
      throw FileNames.unreadable(outlines, e);
    }
  }
}
