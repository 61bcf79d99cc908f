package org.coralcensus.fiji.photo;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.io.FileInfo;
import ij.macro.Interpreter;
import ij.plugin.frame.RoiManager;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Rois;

/** Takes drawings from wherever ImageJ and other plugins leave their selections. */
public final class Selections {
  private Selections() {}

  public static ImagePlus currentImage() {
    ImagePlus image = WindowManager.getCurrentImage();
    if (image == null) {
      throw new InputException("No image is open. Open a photo first.");
    }
    return image;
  }

  /** The image's selection, unless it is still being drawn. */
  public static Optional<Drawing> of(ImagePlus image) {
    return Optional.ofNullable(image.getRoi())
        .filter(roi -> roi.getState() != Roi.CONSTRUCTING)
        .flatMap(roi -> Rois.toDrawing("selection", roi));
  }

  /** The ROI Manager's selected entries, or all of them when none is selected. */
  public static List<Drawing> inManager() {
    // Asking for a macro's manager builds a window.
    if (!Screen.exists()) {
      return List.of();
    }
    RoiManager manager =
        Optional.ofNullable(RoiManager.getRawInstance())
            .orElseGet(Interpreter::getBatchModeRoiManager);
    return manager == null ? List.of() : drawingsOf(manager.getSelectedRoisAsArray());
  }

  public static List<Drawing> inOverlay(ImagePlus image) {
    return image.getOverlay() == null ? List.of() : drawingsOf(image.getOverlay().toArray());
  }

  /** The file that an image was opened from, if it is still there. */
  public static Optional<Path> fileOf(ImagePlus image) {
    FileInfo info = image.getOriginalFileInfo();
    return Optional.ofNullable(info)
        .filter(known -> known.directory != null && known.fileName != null)
        .map(known -> Path.of(known.directory, known.fileName))
        .filter(Files::isRegularFile);
  }

  /** Outlines from a resized or turned copy would land elsewhere in the photo. */
  public static void requireSize(ImagePlus image, ImageSize photo, String name) {
    if (!sizeOf(image).equals(photo)) {
      throw new InputException(
          "The open image is "
              + sizeOf(image)
              + " pixels, and "
              + name
              + " is "
              + photo
              + ". Open the photo itself, unrotated and at full size.");
    }
  }

  public static ImageSize sizeOf(ImagePlus image) {
    return new ImageSize(image.getWidth(), image.getHeight());
  }

  public static Drawing named(Drawing drawing, String name) {
    return new Drawing(drawing.id(), name, drawing.shape(), drawing.properties());
  }

  private static List<Drawing> drawingsOf(Roi[] rois) {
    return IntStream.range(0, rois.length)
        .mapToObj(i -> Rois.toDrawing(Integer.toString(i + 1), rois[i]))
        .flatMap(Optional::stream)
        .toList();
  }
}
