package org.coralcensus.editing.outlining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.editing.propose.Proposal;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.study.folder.ConfirmedDeaths;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.tracking.plot.OutlineRef;

/**
 * Going through a photo's proposals. A verdict names the proposal that the person was looking at,
 * so a key that is pressed twice never judges the next one unseen. It then selects the next.
 */
public record ProposalVerdicts(PhotoEditor editor) {

  /** Takes the proposal as it stands: an outline, or that the colony has died. */
  public String accept(String id) {
    return judge(
        id,
        "accepting a proposal",
        proposal -> {
          if (!ProposalFile.isColony(proposal.drawing())
              && proposal.condition() != Condition.DEAD) {
            throw new InputException(
                "There is no outline to accept. Press C to outline it, D if it is dead, or H if you cannot see it.");
          }
          if (!ProposalFile.isColony(proposal.drawing())) {
            return markDead(proposal);
          }
          editor.proposals().accept(Set.of(id));
          return "Accepted.";
        });
  }

  /** The spot can be seen, and no colony lives there. A new proposal is simply rejected. */
  public String dead(String id) {
    return judge(
        id,
        "marking a colony dead",
        proposal -> {
          if (!proposal.isCarried()) {
            editor.proposals().reject(Set.of(id));
            return "Rejected.";
          }
          return markDead(proposal);
        });
  }

  /** Marks the spot as hidden, so that the colony's fate is unknown and not death. */
  public String cannotSee(String id) {
    return judge(
        id,
        "marking a colony unseen",
        proposal -> {
          PixelRegion place =
              PixelRegion.union(
                  Stream.concat(
                          Stream.of(PhotoContent.placeOf(proposal)), proposal.fromShape().stream())
                      .toList());
          // The margin allows for the alignment's error. Neighbours stay whole, or they would count
          // as cut.
          PixelRegion hidden = place.grown(0.1 * place.bounds().maxExtent());
          for (Drawing other : editor.content().outlines()) {
            boolean near =
                !other.id().equals(id)
                    && PhotoContent.regionOf(other).bounds().distance(hidden.bounds()) < 5;
            hidden = near ? hidden.minus(PhotoContent.regionOf(other).grown(5)) : hidden;
          }
          editor
              .edits()
              .add(
                  List.of(
                      new Drawing("", "hidden", Shape.Area.of(hidden.isEmpty() ? place : hidden))));
          editor.proposals().reject(Set.of(id));
          return "Marked as not seen, so its fate is unknown.";
        });
  }

  /** Readies a proposal for the tools. One that has no outline gets last year's to start from. */
  public String correct(String id) {
    waiting(id)
        .filter(proposal -> !ProposalFile.isColony(proposal.drawing()))
        .ifPresent(
            proposal -> {
              Drawing old = proposal.drawing();
              var outline =
                  new Drawing(
                      id,
                      proposal.taxon(editor.naming()),
                      Shape.Area.of(PhotoContent.placeOf(proposal)),
                      old.properties());
              editor.step(
                  "reviving a colony",
                  () -> editor.put(outline.with(ProposalFile.ORIGIN, ProposalFile.CARRIED)));
            });
    editor.select(List.of(id));
    return "On the photo, click what is missing and right-click what does not belong, or use any tool. Then press Y.";
  }

  /** The living outlines of one kind. Deaths and unsure cases are left for a person to look at. */
  public static Set<String> livingAmong(PhotoContent content, boolean carried) {
    return content.proposals().stream()
        .map(Proposal::new)
        .filter(
            one ->
                one.isCarried() == carried
                    && ProposalFile.isColony(one.drawing())
                    && one.condition() != Condition.UNSURE)
        .map(one -> one.drawing().id())
        .collect(Collectors.toSet());
  }

  public String acceptAll(boolean carried) {
    Set<String> ids = livingAmong(editor.content(), carried);
    editor.step("accepting " + ids.size() + " proposals", () -> editor.proposals().accept(ids));
    return "Accepted " + ids.size() + "." + goTo(0);
  }

  public String rejectAll(boolean carried) {
    Set<String> ids =
        editor.content().proposals().stream()
            .filter(one -> new Proposal(one).isCarried() == carried)
            .map(Drawing::id)
            .collect(Collectors.toSet());
    editor.step("rejecting " + ids.size() + " proposals", () -> editor.proposals().reject(ids));
    return "Rejected "
        + ids.size()
        + "."
        + (carried
            ? " Any of those colonies that you do not outline yourself will count as dead."
            : "")
        + goTo(0);
  }

  /** Moves forward or back without a verdict. With none in hand, it takes the first. */
  public String move(int steps) {
    return goTo(editor
            .content()
            .proposalInHand()
            .map(one -> editor.content().proposals().indexOf(one.drawing()) + steps)
            .orElse(0))
        .strip();
  }

  /** An accepted point says that someone looked, which counts even if every colony has died. */
  private String markDead(Proposal proposal) {
    Drawing old = proposal.drawing();
    PixelRegion place = PhotoContent.placeOf(proposal);
    Drawing point =
        new Drawing(
                old.id(), old.name(), new Shape.Points(List.of(place.centroid())), old.properties())
            .with(ProposalFile.ORIGIN, ProposalFile.ABSENT)
            .with(
                ProposalFile.RADIUS_PX,
                Long.toString(Math.round(1 + Math.sqrt(place.area() / Math.PI))));
    editor.put(
        proposal
            .fromPhoto()
            .flatMap(
                photo ->
                    proposal
                        .fromOutline()
                        .map(
                            outline ->
                                ConfirmedDeaths.confirming(point, new OutlineRef(photo, outline))))
            .orElse(point));
    editor.proposals().accept(Set.of(old.id()));
    return "Marked dead.";
  }

  private String judge(String id, String what, Function<Proposal, String> verdict) {
    Optional<Proposal> proposal = waiting(id);
    if (proposal.isEmpty()) {
      return "";
    }
    int index = editor.content().proposals().indexOf(proposal.get().drawing());
    var said = new StringBuilder();
    editor.step(what, () -> said.append(verdict.apply(proposal.get())));
    return said + goTo(index);
  }

  private Optional<Proposal> waiting(String id) {
    return editor.content().proposals().stream()
        .filter(one -> one.id().equals(id))
        .findFirst()
        .map(Proposal::new);
  }

  private String goTo(int index) {
    List<Drawing> left = editor.content().proposals();
    editor.select(
        left.isEmpty() ? List.of() : List.of(left.get(Math.floorMod(index, left.size())).id()));
    return left.isEmpty()
        ? " No proposals are left. Drag a box around any colony that is missing, then press P."
        : "";
  }
}
