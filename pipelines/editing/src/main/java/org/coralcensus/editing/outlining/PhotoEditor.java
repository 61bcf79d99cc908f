package org.coralcensus.editing.outlining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.editing.edits.ColonyLabel;
import org.coralcensus.editing.edits.History;
import org.coralcensus.editing.edits.PhotoEdits;
import org.coralcensus.editing.edits.ProposalEdits;
import org.coralcensus.editing.propose.Proposal;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawnBy;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;

/**
 * One photo's drawings and proposals, and which of them are selected. Every edit is saved as it is
 * made, as one step that can be undone, and returns what to tell the user. One thread must make all
 * the calls.
 */
public final class PhotoEditor {
  private final Supplier<Study> study;
  private final PhotoRow row;
  private final History history;
  private PhotoContent content;

  public PhotoEditor(Supplier<Study> study, PhotoRow row, History history) {
    this.study = study;
    this.row = row;
    this.history = history;
    content = read(List.of());
  }

  public PhotoContent content() {
    return content;
  }

  /** Reads the photo's files again. */
  public void reload() {
    content = read(content.selected());
  }

  public void select(List<String> ids) {
    content = content.selecting(ids);
  }

  /** Adds a drawing to the selection, or takes it out. */
  public void toggle(String id) {
    List<String> ids = new ArrayList<>(content.selected());
    if (!ids.remove(id)) {
      ids.add(id);
    }
    select(ids);
  }

  /** Adds to the selection every outline whose middle lies in an area. */
  public String selectWithin(PixelRegion area) {
    Stream<String> within =
        content.outlines().stream()
            .filter(
                outline ->
                    area.geometry()
                        .intersects(PhotoContent.regionOf(outline).geometry().getCentroid()))
            .map(Drawing::id);
    select(Stream.concat(content.selected().stream(), within).distinct().toList());
    return "Selected: " + content.selected().size() + ".";
  }

  /** Saves colonies and marks, but no colony that is outlined already. */
  public String add(List<Drawing> drawings) {
    List<Drawing> fresh = new ArrayList<>();
    List<String> twins = new ArrayList<>();
    for (Drawing drawing : drawings) {
      Optional<Drawing> twin =
          content.twinOf(PhotoContent.regionOf(drawing)).filter(any -> isColony(drawing));
      twin.ifPresentOrElse(saved -> twins.add(saved.id()), () -> fresh.add(drawing));
    }
    if (fresh.isEmpty()) {
      select(twins);
      throw new InputException(
          "That is outlined already, so nothing was added. The saved outline is now selected.");
    }
    boolean colony = isColony(fresh.get(0));
    String what =
        fresh.size() > 1 ? fresh.size() + " shapes" : colony ? "a colony" : fresh.get(0).name();
    step(
        "adding " + what,
        () -> {
          List<String> ids = edits().add(fresh);
          select(colony ? ids : List.of());
        });
    return "Saved "
        + what
        + "."
        + (twins.isEmpty() ? "" : " Left out, as outlined already: " + twins.size() + ".");
  }

  public String addMark(String name, Shape shape) {
    var mark = new Drawing("", name, shape);
    if (isColony(mark)) {
      throw new InputException(
          "“" + name + "” is not the name of a mark. Choose one from the list.");
    }
    return add(List.of(mark));
  }

  /** Deletes what is selected. A proposal is rejected, so that it is not offered again. */
  public String delete() {
    List<Drawing> chosen = requireSelection();
    step("deleting " + count(chosen), () -> chosen.forEach(this::remove));
    return "Deleted "
        + count(chosen)
        + ". Z brings "
        + (chosen.size() == 1 ? "it" : "them")
        + " back.";
  }

  /**
   * One colony takes the whole label. Several take only its taxon, and keep their tags and flags.
   */
  public String rename(ColonyLabel label) {
    List<Drawing> chosen =
        requireSelection().stream().filter(content.outlines()::contains).toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          "Only colonies have a taxon. To change a mark, delete it and draw it again.");
    }
    step(
        "naming " + count(chosen),
        () ->
            chosen.forEach(
                colony -> {
                  ColonyLabel own = ColonyLabel.of(colony, naming());
                  String name =
                      (chosen.size() == 1
                              ? label
                              : new ColonyLabel(label.taxon(), own.tag(), own.flags()))
                          .name();
                  put(new Drawing(colony.id(), name, colony.shape(), colony.properties()));
                }));
    return "Named "
        + count(chosen)
        + " "
        + (label.taxon().isBlank() ? "with no taxon" : label.taxon())
        + ".";
  }

  public Naming naming() {
    return row.taxon().isEmpty()
        ? study.get().settings().naming()
        : new Naming(row.taxon(), study.get().settings().naming().numbersAreTags());
  }

  /** Gives a colony or proposal an edge that a person made or corrected, and selects it. */
  void reshape(String what, Drawing old, PixelRegion region) {
    if (region.isEmpty()) {
      throw new InputException(
          "That would leave nothing of the colony. Press Delete to remove it.");
    }
    step(
        what,
        () -> {
          put(reshaped(old, region));
          select(List.of(old.id()));
        });
  }

  static Drawing reshaped(Drawing old, PixelRegion region) {
    return DrawnBy.corrected(
        new Drawing(old.id(), old.name(), Shape.Area.of(region), old.properties()));
  }

  /** Any number of changes, as one step of the history. */
  void step(String what, Runnable changes) {
    try {
      history.together(what + " in " + row.name(), changes);
    } finally {
      reload();
    }
  }

  void put(Drawing drawing) {
    if (content.isProposal(drawing)) {
      proposals().revise(drawing);
    } else {
      edits().replace(drawing);
    }
  }

  void remove(Drawing drawing) {
    if (content.isProposal(drawing)) {
      proposals().reject(Set.of(drawing.id()));
    } else {
      edits().delete(drawing.id());
    }
  }

  PhotoEdits edits() {
    return new PhotoEdits(study.get(), row, history);
  }

  ProposalEdits proposals() {
    return new ProposalEdits(study.get(), row, history);
  }

  private List<Drawing> requireSelection() {
    if (content.selection().isEmpty()) {
      throw new InputException("Nothing is selected. Click an outline, or Shift-click several.");
    }
    return content.selection();
  }

  private boolean isColony(Drawing drawing) {
    return !Markup.of(List.of(drawing), naming()).colonies().isEmpty();
  }

  private static String count(List<Drawing> drawings) {
    return drawings.size() == 1 ? "one outline" : drawings.size() + " outlines";
  }

  private PhotoContent read(List<String> selected) {
    List<Drawing> drawings = edits().drawings();
    List<Drawing> proposals =
        proposals().pending().stream()
            .map(Proposal::new)
            .sorted(
                Comparator.comparing((Proposal one) -> !one.isCarried())
                    .thenComparing(one -> !ProposalFile.isColony(one.drawing()))
                    .thenComparingDouble(one -> -one.confidence()))
            .map(Proposal::drawing)
            .toList();
    Set<String> present =
        Stream.concat(drawings.stream(), proposals.stream())
            .map(Drawing::id)
            .collect(Collectors.toSet());
    return new PhotoContent(
        drawings,
        Markup.of(drawings, naming()),
        proposals,
        selected.stream().filter(present::contains).toList());
  }
}
