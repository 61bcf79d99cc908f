package org.coralcensus.fiji.photo;

import ij.IJ;
import ij.IJEventListener;
import ij.gui.Roi;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coralcensus.editing.outlining.PhotoContent;
import org.coralcensus.editing.propose.Proposal;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Workspace;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.study.folder.PhotoRow;

/**
 * A study's one open photo in its ImageJ window. Edits are queued off Swing's thread in the order
 * of the gestures, and each comes back as a snapshot to show.
 */
public final class PhotoDisplay implements Gestures.Target {
  private record Shown(OpenPhoto photo, PhotoWindow window, PhotoCanvas canvas) {}

  private final Workspace workspace;
  private final Supplier<Rectangle> room;
  private final Consumer<Boolean> attention;
  private final ToolSettings settings = new ToolSettings();
  private final Gestures gestures = new Gestures(settings, this);
  private final List<Runnable> listeners = new ArrayList<>();
  private Optional<Shown> shown = Optional.empty();
  private Optional<PhotoSnapshot> snapshot = Optional.empty();
  private boolean reloading;
  private boolean showsCorrected;

  /**
   * @param room the part of the screen that the photo may fill
   * @param attention hears when the pointer comes onto the photo, and whether it was pressed
   */
  public PhotoDisplay(Workspace workspace, Supplier<Rectangle> room, Consumer<Boolean> attention) {
    this.workspace = workspace;
    this.room = room;
    this.attention = attention;
  }

  /** Opens a photo in the place of the last. {@code then} is told whether proposals wait there. */
  public void open(PhotoRow row, String outline, Consumer<Boolean> then) {
    if (row().equals(Optional.of(row))) {
      then.accept(
          outline.isEmpty()
              && snapshot.filter(now -> !now.content().proposals().isEmpty()).isPresent());
      select(outline);
      return;
    }
    requireNothingUnsaved();
    workspace.say("Opening " + row.name() + "…");
    workspace.submit(
        () -> {
          var photo =
              new OpenPhoto(
                  workspace.session(), row, notice -> Screen.later(() -> workspace.warn(notice)));
          PhotoSnapshot first = photo.snapshot();
          Screen.later(
              () -> {
                show(photo, first);
                then.accept(outline.isEmpty() && !first.content().proposals().isEmpty());
                select(outline);
              });
          return "";
        });
  }

  public Optional<PhotoRow> row() {
    return shown.map(open -> open.photo().row());
  }

  /** Whether the open photo has no colonies yet. */
  public boolean isBare() {
    return snapshot.filter(now -> !now.content().markup().outlined()).isPresent();
  }

  public boolean owns(Window window) {
    return shown.filter(open -> open.window().equals(window)).isPresent();
  }

  /** Nothing that was drawn is ever dropped without a word. */
  public void requireNothingUnsaved() {
    if (shown.isPresent() && (gestures.hasUnfinishedMark() || selection().isPresent())) {
      throw new InputException(
          gestures.hasUnfinishedMark()
              ? "The mark is not finished. Click its other points, or press Esc to drop it."
              : "The selection on the photo is not saved. Press A to keep it as a colony, M to keep it as the mark, or Esc to drop it.");
    }
  }

  public void close() {
    Optional<Shown> old = shown;
    shown = Optional.empty();
    snapshot = Optional.empty();
    gestures.cancel();
    old.ifPresent(
        open -> {
          open.photo().image().deleteRoi();
          open.window().close();
        });
    listeners.forEach(Runnable::run);
  }

  /** The study has changed, or a plot has been tracked. */
  public void refresh() {
    if (row()
        .filter(row -> !workspace.session().study().photos().rows().contains(row))
        .isPresent()) {
      close();
    } else if (shown.isPresent() && !reloading) {
      reloading = true;
      edit(
          photo -> {
            Screen.later(() -> reloading = false);
            photo.editor().reload();
            return "";
          },
          () -> {},
          false);
    }
  }

  /** Brings the photo's window forward, with the keys. */
  public void toFront() {
    shown.ifPresent(
        open -> {
          open.window().toFront();
          open.canvas().requestFocus();
        });
  }

  @Override
  public void edit(Function<OpenPhoto, String> change, Runnable then) {
    edit(change, then, true);
  }

  void edit(Function<OpenPhoto, String> change) {
    edit(change, () -> {});
  }

  /** For an edit that selects something, which may be out of view. */
  void editAndReveal(Function<OpenPhoto, String> change, boolean zoom) {
    edit(
        change,
        () ->
            snapshot
                .flatMap(now -> now.content().selection().stream().findFirst())
                .ifPresent(
                    drawing -> {
                      PixelRegion place =
                          drawing.shape() instanceof Shape.Area area
                              ? area.region()
                              : PhotoContent.placeOf(new Proposal(drawing));
                      shown.ifPresent(open -> open.canvas().reveal(place.bounds(), zoom));
                    }));
  }

  void reverse(boolean undo) {
    edit(photo -> photo.reverse(undo), () -> {}, false);
  }

  @Override
  public void expect(Prompt prompt) {
    shown.ifPresent(open -> open.photo().engine().expect(prompt));
  }

  @Override
  public void attend(boolean pressed) {
    attention.accept(pressed);
  }

  @Override
  public void choose(Tool tool) {
    settings.choose(tool);
    gestures.cancel();
    repaint();
  }

  Workspace workspace() {
    return workspace;
  }

  ToolSettings settings() {
    return settings;
  }

  Gestures gestures() {
    return gestures;
  }

  Optional<PhotoSnapshot> snapshot() {
    return snapshot;
  }

  void listen(Runnable listener) {
    listeners.add(listener);
  }

  StudyImage image() {
    return require().photo().image();
  }

  /** ImageJ's own selection on the photo, finished or not. */
  Optional<Roi> selection() {
    return shown.map(open -> open.photo().image().getRoi());
  }

  void showWhole() {
    require().canvas().showWhole();
  }

  /**
   * Shows or stops showing the photo without its colour cast, as the workbench's other pictures do.
   */
  public void applyColours() {
    boolean corrected = workspace.pictures().isCorrected();
    if (corrected == showsCorrected) {
      return;
    }
    showsCorrected = corrected;
    listeners.forEach(Runnable::run);
    shown
        .map(open -> open.photo().image())
        .ifPresent(
            image ->
                Screen.inBackground(
                    () -> {
                      Optional<Image> picture =
                          corrected ? Optional.of(image.withoutCast()) : Optional.empty();
                      Screen.later(
                          () -> {
                            image.showInstead(
                                picture.filter(any -> workspace.pictures().isCorrected()));
                            repaint();
                          });
                    }));
  }

  void repaint() {
    shown.ifPresent(
        open ->
            snapshot.ifPresent(
                now ->
                    open.canvas()
                        .show(
                            settings.shows(ToolSettings.Layer.OUTLINES)
                                ? now.painted(
                                    settings::colourOf,
                                    settings.shows(ToolSettings.Layer.LAST_YEAR))
                                : List.of(),
                            now.cmPerPx())));
    listeners.forEach(Runnable::run);
  }

  private void select(String outline) {
    if (!outline.isEmpty()) {
      editAndReveal(
          photo -> {
            photo.editor().select(List.of(outline));
            return "";
          },
          true);
    }
  }

  private void edit(Function<OpenPhoto, String> change, Runnable then, boolean tellsSession) {
    OpenPhoto photo = require().photo();
    workspace.submit(
        () -> {
          try {
            return tellsSession ? photo.edit(change) : change.apply(photo);
          } finally {
            PhotoSnapshot next = photo.snapshot();
            Screen.later(
                () -> {
                  if (shown.filter(open -> open.photo().equals(photo)).isPresent()) {
                    update(next);
                  }
                  then.run();
                });
          }
        });
  }

  private void update(PhotoSnapshot next) {
    boolean reselected =
        !snapshot
            .map(old -> old.content().selection())
            .equals(Optional.of(next.content().selection()));
    snapshot = Optional.of(next);
    settings.meet(
        Stream.concat(
            next.taxa().values().stream(), next.ghosts().stream().map(ColonyOutline::taxon)));
    if (reselected && next.prompt().isEmpty() && next.content().selected().size() == 1) {
      next.content().outlines().stream()
          .filter(next.content()::isSelected)
          .forEach(outline -> expect(Prompt.correcting(PhotoContent.regionOf(outline))));
    }
    repaint();
  }

  private void show(OpenPhoto photo, PhotoSnapshot first) {
    close();
    var canvas = new PhotoCanvas(photo.image(), gestures);
    var window = new PhotoWindow(photo.image(), canvas, room.get(), this::mayClose);
    Runnable endGuard =
        photo
            .image()
            .guard(
                () ->
                    workspace.warn(
                        "A study's photo is never changed or saved, so nothing happened. To work on a copy, use Image › Duplicate."));
    IJEventListener tools =
        event -> {
          if (event == IJEventListener.TOOL_CHANGED) {
            Screen.later(() -> choose(Tool.IMAGEJ));
          }
        };
    IJ.addEventListener(tools);
    window.addWindowListener(
        Widgets.onClosed(
            () -> {
              endGuard.run();
              IJ.removeEventListener(tools);
              // After any edits that still wait for the engine.
              workspace.submit(
                  () -> {
                    photo.engine().close();
                    return "";
                  });
              if (owns(window)) {
                close();
              }
            }));
    shown = Optional.of(new Shown(photo, window, canvas));
    reloading = false;
    showsCorrected = false;
    workspace.say("");
    update(first);
    applyColours();
    refresh();
    toFront();
  }

  private boolean mayClose() {
    try {
      requireNothingUnsaved();
      return true;
    } catch (InputException unsaved) {
      workspace.warn(String.valueOf(unsaved.getMessage()));
      return false;
    }
  }

  private Shown require() {
    return shown.orElseThrow(
        () -> new InputException("No photo is open. Click one in the table of plots."));
  }
}
