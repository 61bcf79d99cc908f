package org.coralcensus.fiji.photo;

import ij.CommandListener;
import ij.Executer;
import ij.ImageListener;
import ij.ImageListenerAdapter;
import ij.ImagePlus;
import ij.WindowManager;
import ij.io.FileInfo;
import ij.process.ColorProcessor;
import java.awt.EventQueue;
import java.awt.Image;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.coralcensus.fiji.screen.ColourCast;
import org.coralcensus.fiji.screen.Pictures;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.photo.PhotoFile;

/**
 * A study's photo as an ImageJ image. Tools and plugins may read it, but whatever changes its
 * pixels is taken back, and it is never saved: outlines drawn on a changed picture would be wrong.
 */
final class StudyImage extends ImagePlus {
  /** Those that ImageJ puts on keys, and that change or save a picture. */
  private static final Set<String> REFUSED =
      Set.of(
          "Clear", "Cut", "Paste", "Fill", "Draw", "Invert", "Smooth", "Crop", "Revert", "Save",
          "Undo");

  private final ImageSize size;
  private final int[] original;
  private Optional<Image> withoutCast = Optional.empty();
  private boolean painting;

  /** The title is no file's name, so that Save As never suggests the photo itself. */
  StudyImage(Path file, String name) {
    super(
        name.replaceFirst("\\.\\w+$", "").replaceAll("[/.]", " ") + " (study photo)",
        Pictures.open(file, Integer.MAX_VALUE));
    size = new ImageSize(getWidth(), getHeight());
    if (!size.equals(PhotoFile.info(file).size())) {
      throw new InputException(
          name + " is too large to open at its full size, so it cannot be outlined here.");
    }
    original = ((int[]) getProcessor().getPixels()).clone();
    var origin = new FileInfo();
    origin.directory =
        file.toAbsolutePath().resolveSibling("") + file.getFileSystem().getSeparator();
    origin.fileName = FileNames.name(file);
    setFileInfo(origin);
  }

  ImageSize storedSize() {
    return size;
  }

  /** Returns what ends the guard. {@code refused} is told on Swing's thread of each attempt. */
  Runnable guard(Runnable refused) {
    CommandListener commands =
        command -> {
          if (REFUSED.contains(command) && equals(WindowManager.getCurrentImage())) {
            Screen.later(refused);
            return null;
          }
          return command;
        };
    ImageListener changes =
        new ImageListenerAdapter() {
          @Override
          public void imageUpdated(ImagePlus updated) {
            if (StudyImage.this.equals(updated) && getWindow() != null && restored()) {
              refused.run();
            }
          }
        };
    Executer.addCommandListener(commands);
    addImageListener(changes);
    return () -> {
      Executer.removeCommandListener(commands);
      removeImageListener(changes);
    };
  }

  /** Takes a moment, so it is not for Swing's thread. */
  Image withoutCast() {
    return ColourCast.removed(
        new ColorProcessor(size.width(), size.height(), original).getBufferedImage());
  }

  void showInstead(Optional<Image> picture) {
    withoutCast = picture;
  }

  /** Only the canvas gets the corrected picture. Plugins always get the photo. */
  void whilePainting(Runnable paint) {
    painting = true;
    try {
      paint.run();
    } finally {
      painting = false;
    }
  }

  @Override
  public Image getImage() {
    return painting && EventQueue.isDispatchThread()
        ? withoutCast.orElseGet(super::getImage)
        : super.getImage();
  }

  private boolean restored() {
    changes = false;
    boolean intact =
        getWidth() == size.width()
            && getProcessor().getPixels() instanceof int[] pixels
            && Arrays.equals(pixels, original);
    if (!intact) {
      setProcessor(new ColorProcessor(size.width(), size.height(), original.clone()));
    }
    return !intact;
  }
}
