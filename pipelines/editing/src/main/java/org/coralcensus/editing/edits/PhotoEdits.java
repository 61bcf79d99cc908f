package org.coralcensus.editing.edits;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Misnamed;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingSet;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.photo.Orientation;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.PhotoInfo;
import org.coralcensus.study.folder.DrawnPhoto;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;

/**
 * Edits to one photo's outlines and marks, in stored pixels. Each starts from the file as it is
 * then and is saved at once. Drawings keep their order and ids, since colony ids and decisions rest
 * on them.
 */
public final class PhotoEdits {
  private static final String LANDMARK = "landmark match";

  private final Study study;
  private final PhotoRow row;
  private final History history;
  private final PhotoInfo info;

  public PhotoEdits(Study study, PhotoRow row, History history) {
    this.study = study;
    this.row = row;
    this.history = history;
    info =
        PhotoFile.info(
            study
                .photoOf(row)
                .orElseThrow(
                    () ->
                        new InputException(
                            study.listFile(),
                            "line " + row.line(),
                            "names no photo to draw on",
                            "Add one, or edit " + row.outlines() + " itself")));
  }

  /** With any accepted proposals that could not be moved into the outline file. */
  public List<Drawing> drawings() {
    Orientation turn = Orientation.of(info);
    List<Drawing> own =
        saved().drawings().stream()
            .map(
                drawing ->
                    study.settings().uprightOutlines() ? drawing.map(turn::toStored) : drawing)
            .toList();
    return Stream.concat(own.stream(), ProposalFile.of(study, row).acceptedBeyond(own).stream())
        .toList();
  }

  /**
   * Adds drawings under new ids, which are returned. One whose name does not suit it is refused.
   */
  public List<String> add(List<Drawing> added) {
    List<Drawing> named = withNewIds(added);
    change(
        "adding " + (added.size() == 1 ? "a shape" : added.size() + " shapes"),
        all -> all.addAll(named));
    return named.stream().map(Drawing::id).toList();
  }

  /** Puts a drawing in the place of the one with its id. */
  public void replace(Drawing drawing) {
    Drawing checked = forFile(drawing);
    change("reshaping " + drawing.id(), all -> all.set(indexOf(drawing.id(), all), checked));
  }

  public void delete(String id) {
    change("deleting " + id, all -> all.remove(indexOf(id, all)));
  }

  /** Marks one spot in this photo and another as a new landmark, in one step. */
  public void matchPoint(Pixel here, PhotoEdits other, Pixel there) {
    // Landmarks are matched across all of a plot's photos, so the name must be new in each.
    Set<String> used =
        study.plots().stream()
            .filter(plot -> plot.rows().contains(row))
            .flatMap(plot -> plot.rows().stream())
            .flatMap(this::namesIn)
            .collect(Collectors.toSet());
    String name =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> LANDMARK + n)
            .filter(free -> !used.contains(free))
            .findFirst()
            .orElseThrow();
    OutlineStore mine = store();
    OutlineStore theirs = other.store();
    history.edit(
        "matching a point",
        Stream.concat(mine.touched().stream(), theirs.touched().stream()).toList(),
        () -> {
          mine.save(withPoint(name, here));
          theirs.save(other.withPoint(name, there));
        });
  }

  private Stream<String> namesIn(PhotoRow photo) {
    try {
      return DrawnPhoto.read(study, photo).drawings().stream().map(Drawing::name);
    } catch (InputException reportedByTheRun) {
      return Stream.empty();
    }
  }

  private List<Drawing> withPoint(String name, Pixel at) {
    List<Drawing> all = new ArrayList<>(saved().drawings());
    all.addAll(withNewIds(List.of(new Drawing("", name, new Shape.Points(List.of(at))))));
    return all;
  }

  private void change(String what, Consumer<List<Drawing>> change) {
    List<Drawing> all = new ArrayList<>(saved().drawings());
    change.accept(all);
    OutlineStore store = store();
    history.edit(what, store.touched(), () -> store.save(all));
  }

  private OutlineStore store() {
    return OutlineStore.of(study, row);
  }

  private DrawingSet saved() {
    return study.outlinesOf(row).filter(Files::exists).isPresent()
        ? study.drawingsOf(row, Optional.of(info))
        : new DrawingSet(List.of(), List.of());
  }

  /**
   * Ids tell the position, as ImageJ's do. Counting would hand on a deleted outline's decisions.
   */
  private List<Drawing> withNewIds(List<Drawing> added) {
    DrawingSet present = saved();
    Set<String> taken = new HashSet<>();
    present.drawings().forEach(drawing -> taken.add(drawing.id()));
    present.skipped().forEach(entry -> taken.add(entry.id()));
    List<Drawing> named = new ArrayList<>();
    for (Drawing drawing : added.stream().map(this::forFile).toList()) {
      Pixel at =
          drawing.shape() instanceof Shape.Area area
              ? area.region().centroid()
              : drawing.shape().vertices().get(0);
      String place =
          String.format(
              Locale.ROOT, "%04d-%04d", Math.round(Math.abs(at.y())), Math.round(Math.abs(at.x())));
      String id = place;
      for (int n = 1; !taken.add(id); n++) {
        id = place + "-" + n;
      }
      named.add(new Drawing(id, drawing.name(), drawing.shape(), drawing.properties()));
    }
    return named;
  }

  private Drawing forFile(Drawing drawing) {
    return understood(
        study.settings().uprightOutlines()
            ? drawing.map(Orientation.of(info)::toUpright)
            : drawing);
  }

  private Drawing understood(Drawing drawing) {
    for (Misnamed fault : Markup.of(List.of(drawing), study.settings().naming()).misnamed()) {
      String subject = drawing.name().isEmpty() ? "The selection" : "`" + drawing.name() + "`";
      throw new InputException(subject + " " + fault.problem() + ". " + fault.remedy() + ".");
    }
    return drawing;
  }

  private int indexOf(String id, List<Drawing> all) {
    return IntStream.range(0, all.size())
        .filter(i -> all.get(i).id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    store().file(), "no longer holds the outline " + id, "Pick it again"));
  }
}
