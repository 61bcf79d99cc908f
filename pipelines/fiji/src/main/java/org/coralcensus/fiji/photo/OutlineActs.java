package org.coralcensus.fiji.photo;

import ij.gui.Roi;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.editing.edits.ColonyLabel;
import org.coralcensus.fiji.screen.Act;
import org.coralcensus.fiji.screen.PhotoCache;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Rois;
import org.coralcensus.imaging.outline.Shape;

/** The keys and buttons that work on the open photo, in their groups. */
final class OutlineActs {
  private final PhotoDisplay display;
  private final ToolSettings settings;

  /**
   * ImageJ's selection that was last dropped, which Z brings back before it undoes anything else.
   */
  private record Dropped(StudyImage from, Roi roi, Optional<String> latestEdit) {}

  private Optional<Dropped> dropped = Optional.empty();

  OutlineActs(PhotoDisplay display) {
    this.display = display;
    settings = display.settings();
  }

  List<Act> tools() {
    return Stream.of(Tool.values()).map(tool -> tool.act(() -> choose(tool))).toList();
  }

  List<Act> onSelected() {
    return List.of(
        new Act(
            "Rename",
            "U",
            "Gives the selected colonies the taxon above; or, with an ImageJ selection, that shape",
            this::update),
        new Act(
            "Merge",
            "J",
            "Joins the selected outlines into one colony",
            () -> display.edit(photo -> photo.byHand().merge())),
        new Act(
            "Other",
            "TAB",
            "The next outline that a single click may mean",
            () -> display.edit(photo -> photo.assisted().nextAlternative())),
        new Act("Delete", "DELETE", "Undo brings it back", this::delete));
  }

  List<Act> withImageJ() {
    return List.of(
        new Act("Add", "A", "Saves ImageJ's selection as a colony", this::add),
        new Act("Find edge", "F", "Outlines the colony inside ImageJ's selection", this::fit),
        new Act(
            "Handles",
            "shift I",
            "Makes the selected outline ImageJ's selection. U saves its new shape",
            this::handOver),
        new Act(
            "ROI Manager",
            "",
            "Saves its selected entries, or all. Those without a name get the taxon above",
            this::addFromManager));
  }

  /** The first three are switches. */
  List<Act> view() {
    return List.of(
        new Act(
            "Outlines",
            "V",
            "Shows or hides all outlines",
            () -> toggle(ToolSettings.Layer.OUTLINES)),
        new Act(
            "Last year",
            "G",
            "Shows or hides the earlier outlines, finely dotted",
            () -> toggle(ToolSettings.Layer.LAST_YEAR)),
        new Act(
            "No cast", "K", "Corrects the water's colour on the screen only", this::toggleColours),
        new Act(
            "Whole",
            "W",
            "Shows the whole photo. The wheel zooms, and the space bar or middle button pans",
            display::showWhole));
  }

  Act undo() {
    return new Act("Undo", "Z", "", this::takeBack);
  }

  Act redo() {
    return new Act("Redo", "shift Z", "", () -> display.reverse(false));
  }

  Act nextPhoto() {
    return new Act(
        "Next to do", "P", "Goes to the next photo that needs work", display.workspace()::nextToDo);
  }

  List<Act> all() {
    Stream<Act> unlisted =
        Stream.of(
            undo(),
            redo(),
            nextPhoto(),
            onSelected().get(3).alsoOn("BACK_SPACE"),
            new Act("", "ESCAPE", "", this::letGo),
            new Act(
                "",
                "ctrl A",
                "",
                () ->
                    display.edit(
                        photo -> photo.editor().selectWithin(photo.image().storedSize().bounds()))),
            new Act("", "COMMA", "", () -> scaleBrush(1 / 1.3)),
            new Act("", "PERIOD", "", () -> scaleBrush(1.3)));
    Stream<Act> taxa =
        IntStream.range(0, Math.min(9, settings.taxa().size()))
            .mapToObj(
                i ->
                    new Act(
                        "",
                        Integer.toString(i + 1),
                        "",
                        () -> settings.taxonField().set(settings.taxa().get(i))));
    return Stream.of(
            tools().stream(),
            onSelected().stream(),
            withImageJ().stream(),
            view().stream(),
            unlisted,
            taxa)
        .flatMap(acts -> acts)
        .toList();
  }

  private void choose(Tool tool) {
    if (tool == Tool.MARK && display.selection().isPresent()) {
      String name = settings.mark();
      saveSelection((photo, shape) -> photo.editor().addMark(name, shape));
    } else {
      display.choose(tool);
    }
  }

  private void add() {
    String name = settings.takeLabel().name();
    saveSelection((photo, shape) -> photo.editor().add(List.of(new Drawing("", name, shape))));
  }

  private void fit() {
    ColonyLabel label = settings.takeLabel();
    saveSelection((photo, shape) -> photo.assisted().around(areaOf(shape), label));
  }

  private void update() {
    if (display.selection().isPresent()) {
      saveSelection((photo, shape) -> photo.byHand().replaceShape(areaOf(shape)));
    } else {
      ColonyLabel label = settings.takeLabel();
      display.edit(photo -> photo.editor().rename(label));
    }
  }

  /**
   * The selection leaves the photo at once, so that the next key cannot act on it. It comes back if
   * it is refused.
   */
  private void saveSelection(BiFunction<OpenPhoto, Shape, String> save) {
    StudyImage image = display.image();
    Shape shape =
        Selections.of(image)
            .orElseThrow(
                () ->
                    new InputException(
                        "ImageJ has no finished selection. Press I and draw one with its tools, or drag a box with B."))
            .shape();
    Roi roi = image.getRoi();
    image.deleteRoi();
    display.edit(
        photo -> {
          try {
            return save.apply(photo, shape);
          } catch (InputException refused) {
            Screen.later(() -> image.setRoi(roi));
            throw refused;
          }
        });
  }

  private void addFromManager() {
    List<Drawing> entries = Selections.inManager();
    if (entries.isEmpty()) {
      throw new InputException(
          "The ROI Manager is empty. Add selections to it with T, or from another plugin.");
    }
    String taxon = settings.taxonField().text();
    display.edit(
        photo ->
            photo
                .editor()
                .add(
                    entries.stream()
                        .map(entry -> ColonyLabel.withTaxon(entry, taxon, photo.editor().naming()))
                        .toList()));
  }

  private void handOver() {
    display.requireNothingUnsaved();
    Drawing outline =
        display.snapshot().stream()
            .flatMap(now -> now.content().outlines().stream().filter(now.content()::isSelected))
            .findFirst()
            .orElseThrow(() -> new InputException("Click an outline first."));
    display.choose(Tool.IMAGEJ);
    display.image().setRoi(Rois.toRoi(outline));
    display.workspace().say("Change the selection with ImageJ's tools, then press U to save it.");
  }

  /** Delete acts on what was drawn last, and never on the photo's pixels. */
  private void delete() {
    if (!dropSelection()) {
      display.edit(photo -> photo.editor().delete());
    }
  }

  private void letGo() {
    boolean marking = display.gestures().hasUnfinishedMark();
    display.gestures().cancel();
    display.workspace().say("");
    if (!dropSelection() && !marking) {
      display.edit(
          photo -> {
            photo.editor().select(List.of());
            return "";
          });
    }
    display.repaint();
  }

  private boolean dropSelection() {
    Optional<Roi> roi = display.selection();
    roi.ifPresent(
        drawn -> {
          dropped = Optional.of(new Dropped(display.image(), drawn, latestEdit()));
          display.image().deleteRoi();
          display.workspace().say("Dropped the selection. Z brings it back.");
        });
    return roi.isPresent();
  }

  private void takeBack() {
    Optional<Dropped> back =
        dropped.filter(
            last -> last.from().equals(display.image()) && last.latestEdit().equals(latestEdit()));
    dropped = Optional.empty();
    if (display.gestures().hasUnfinishedMark()) {
      display.gestures().takeBackCorner();
      display.repaint();
    } else if (display.selection().isPresent()) {
      display.image().deleteRoi();
      display.workspace().say("Took back the selection.");
    } else if (back.isPresent()) {
      display.image().setRoi(back.get().roi());
      display.workspace().say("Brought the selection back.");
    } else {
      display.reverse(true);
    }
  }

  /** What the photo holds, by which to tell that nothing was edited in between. */
  private Optional<String> latestEdit() {
    return display.snapshot().map(now -> Integer.toString(now.content().all().hashCode()));
  }

  private void toggle(ToolSettings.Layer layer) {
    settings.toggle(layer);
    display.repaint();
  }

  private void toggleColours() {
    PhotoCache pictures = display.workspace().pictures();
    pictures.setCorrected(!pictures.isCorrected());
    display.applyColours();
  }

  private void scaleBrush(double factor) {
    settings.scaleBrush(factor);
    display.repaint();
  }

  private static PixelRegion areaOf(Shape shape) {
    if (shape instanceof Shape.Area area) {
      return area.region();
    }
    throw new InputException("The selection is a line or a point. Draw around the colony instead.");
  }
}
