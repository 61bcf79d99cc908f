package org.coralcensus.editing.edits;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.editing.propose.ProposalReview;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;

/** Verdicts on one photo's proposals, each a step that can be undone. */
public record ProposalEdits(Study study, PhotoRow row, History history) {
  public List<Drawing> pending() {
    return new ProposalReview(study, row).pending();
  }

  /** Accepts a proposal as it is given, which may be reshaped or renamed. */
  public void accept(Drawing proposal) {
    history.edit(
        "accepting " + proposal.id(),
        touched(),
        () -> {
          ProposalFile file = ProposalFile.of(study, row);
          new ProposalFile(
                  file.path(),
                  file.proposals().stream()
                      .map(old -> old.id().equals(proposal.id()) ? proposal : old)
                      .toList())
              .save();
          new ProposalReview(study, row).accept(one -> one.id().equals(proposal.id()));
        });
  }

  /** Accepts all that are at least this confident, and returns how many. */
  public int acceptFrom(double confidence) {
    int before = pending().size();
    history.edit(
        "accepting proposals",
        touched(),
        () ->
            new ProposalReview(study, row)
                .accept(one -> ProposalFile.confidenceOf(one) >= confidence));
    return before - pending().size();
  }

  public void reject(String id) {
    history.edit(
        "rejecting " + id,
        touched(),
        () -> new ProposalReview(study, row).reject(one -> one.id().equals(id)));
  }

  private List<Path> touched() {
    Path photo = study.photoOf(row).orElseThrow();
    Path outlines = study.outlinesOf(row).orElseGet(() -> OutlineStore.of(study, row).file());
    return Stream.of(ProposalFile.of(study, row).path(), outlines)
        .filter(file -> !file.equals(photo))
        .toList();
  }
}
