package org.coralcensus.fiji.photo;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coralcensus.editing.outlining.AssistedEdits;
import org.coralcensus.editing.outlining.HandEdits;
import org.coralcensus.editing.outlining.PhotoContent;
import org.coralcensus.editing.outlining.PhotoEditor;
import org.coralcensus.editing.outlining.PhotoInPlot;
import org.coralcensus.editing.outlining.ProposalVerdicts;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.TrackedPlot;

/** The photo that is being outlined, and its tools. It is made and used on the thread for edits. */
final class OpenPhoto {
  private final Session session;
  private final PhotoRow row;
  private final StudyImage image;
  private final PhotoEngine engine;
  private final PhotoEditor editor;
  private final AssistedEdits assisted;
  private Optional<PhotoInPlot> place = Optional.empty();
  private Optional<TrackedPlot> seen = Optional.empty();
  private boolean warnedOfOtherUndo;

  OpenPhoto(Session session, PhotoRow row, Consumer<String> notice) {
    this.session = session;
    this.row = row;
    Path file =
        session
            .study()
            .photoOf(row)
            .orElseThrow(
                () ->
                    new InputException(
                        row.name()
                            + " has outlines but no photo. Look at them under Doubts or Colonies."));
    editor = new PhotoEditor(session::study, row, session.history());
    image = new StudyImage(file, row.name());
    engine = new PhotoEngine(file, notice);
    assisted = new AssistedEdits(editor, engine);
  }

  PhotoRow row() {
    return row;
  }

  StudyImage image() {
    return image;
  }

  PhotoEngine engine() {
    return engine;
  }

  PhotoEditor editor() {
    return editor;
  }

  AssistedEdits assisted() {
    return assisted;
  }

  HandEdits byHand() {
    return new HandEdits(editor);
  }

  ProposalVerdicts verdicts() {
    return new ProposalVerdicts(editor);
  }

  /** Makes an edit, and has the plot tracked again if that changed anything. */
  String edit(Function<OpenPhoto, String> change) {
    PhotoContent before = editor.content();
    String said = change.apply(this);
    if (!editor.content().all().equals(before.all())) {
      warnedOfOtherUndo = false;
      session.outlinesChanged(row);
    }
    return said;
  }

  /** An edit that cannot be seen on this photo is taken back only on a second press. */
  String reverse(boolean undo) {
    Optional<String> elsewhere =
        session.history().next(undo).filter(what -> !what.endsWith(" in " + row.name()));
    if (elsewhere.isPresent() && !warnedOfOtherUndo) {
      warnedOfOtherUndo = true;
      throw new InputException(
          "That would "
              + (undo ? "undo " : "redo ")
              + elsewhere.get()
              + ", which is not an edit of this photo. Press again to go ahead.");
    }
    warnedOfOtherUndo = false;
    PhotoContent before = editor.content();
    String said = session.reverse(undo);
    editor.reload();
    // Selecting what came back shows what the step was.
    Set<Drawing> unchanged = new HashSet<>(before.all());
    editor.content().all().stream()
        .filter(back -> !unchanged.contains(back))
        .findFirst()
        .ifPresent(back -> editor.select(List.of(back.id())));
    return said;
  }

  PhotoSnapshot snapshot() {
    Optional<TrackedPlot> latest = session.use(session.plotOf(row).name());
    if (isNew(latest)) {
      seen = latest;
      place =
          latest
              .flatMap(plot -> PhotoInPlot.of(plot, row))
              .map(now -> place.map(now::or).orElse(now));
    }
    return PhotoSnapshot.of(editor, place, assisted.prompt());
  }

  /** Comparing two tracked plots by value would walk all their outlines. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isNew(Optional<TrackedPlot> latest) {
    return latest.isPresent() && (seen.isEmpty() || seen.get() != latest.get());
  }
}
