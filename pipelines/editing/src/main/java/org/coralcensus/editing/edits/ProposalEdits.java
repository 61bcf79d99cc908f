package org.coralcensus.editing.edits;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.editing.propose.ProposalReview;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;

/** Changes to one photo's proposals, each a step that can be undone. */
public record ProposalEdits(Study study, PhotoRow row, History history) {

  public List<Drawing> pending() {
    return new ProposalReview(study, row).pending();
  }

  /** Reshapes or renames a proposal, which goes on waiting. */
  public void revise(Drawing proposal) {
    ProposalFile file = ProposalFile.of(study, row);
    history.edit(
        "correcting a proposal",
        List.of(file.path()),
        () ->
            new ProposalFile(
                    file.path(),
                    file.proposals().stream()
                        .map(old -> old.id().equals(proposal.id()) ? proposal : old)
                        .toList())
                .save());
  }

  public void accept(Set<String> ids) {
    history.edit(
        "accepting proposals in " + row.name(),
        touched(),
        () -> new ProposalReview(study, row).accept(one -> ids.contains(one.id())));
  }

  /** Accepts all that are at least this confident, and returns how many. */
  public int acceptFrom(double confidence) {
    Set<String> ids =
        pending().stream()
            .filter(one -> ProposalFile.confidenceOf(one) >= confidence)
            .map(Drawing::id)
            .collect(Collectors.toSet());
    accept(ids);
    return ids.size();
  }

  public void reject(Set<String> ids) {
    history.edit(
        "rejecting proposals in " + row.name(),
        touched(),
        () -> new ProposalReview(study, row).reject(one -> ids.contains(one.id())));
  }

  private List<Path> touched() {
    Path photo = study.photoOf(row).orElseThrow();
    Path outlines = study.outlinesOf(row).orElseGet(() -> OutlineStore.of(study, row).file());
    return Stream.of(ProposalFile.of(study, row).path(), outlines)
        .filter(file -> !file.equals(photo))
        .toList();
  }
}
