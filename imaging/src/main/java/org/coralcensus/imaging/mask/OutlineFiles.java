package org.coralcensus.imaging.mask;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.JsonFile;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.DrawingSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads a photo's outlines from a file of any kind: label images and COCO, as well as all that
 * {@link DrawingFile} reads. Use one for a whole run, since a COCO file may serve many photos.
 */
public final class OutlineFiles {
  private final Map<Path, CocoFile> cocoFiles = new ConcurrentHashMap<>();

  /**
   * The drawings of one photo.
   *
   * @param drawnOn the size of the photo as it was outlined: stored, or upright
   */
  public DrawingSet read(Path file, Path photo, ImageSize drawnOn) {
    String extension = FileNames.extension(file);
    if (extension.equals("json")) {
      CocoFile coco = cocoFiles.computeIfAbsent(file, OutlineFiles::cocoOrNull);
      if (coco != null) {
        CocoFile.Image image = coco.imageOf(photo);
        return resized(coco.drawings(image), file, image.size().orElse(drawnOn), drawnOn);
      }
    }
    boolean tiff = extension.matches("tiff?");
    boolean isThePhoto =
        file.toAbsolutePath().normalize().equals(photo.toAbsolutePath().normalize());
    if (extension.equals("png") || (tiff && !isThePhoto && !hasOverlay(file))) {
      LabelImage image = LabelImage.read(file);
      return resized(image.drawings(LabelImage.Legend.PLAIN), file, image.size(), drawnOn);
    }
    return DrawingFile.read(file);
  }

  private static boolean hasOverlay(Path tiff) {
    return !DrawingFile.read(tiff).drawings().isEmpty();
  }

  private static @Nullable CocoFile cocoOrNull(Path file) {
    JsonNode root = JsonFile.read(file);
    return CocoFile.isCoco(root) ? new CocoFile(file, root) : null;
  }

  /** Masks are often made on a smaller copy. Any other difference in size is refused. */
  public static DrawingSet resized(DrawingSet set, Path file, ImageSize from, ImageSize to) {
    double across = (double) to.width() / from.width();
    double down = (double) to.height() / from.height();
    double roundingPx = 1.5 * Math.max(1, across);
    if (Math.abs(across - down) * Math.min(from.width(), from.height()) > roundingPx) {
      throw new InputException(
          file,
          "is for an image of " + from + " pixels, which is no resized copy of the photo, " + to,
          "Check that it belongs to this photo. If it was made on the photo turned upright, say so in the settings or with --upright");
    }
    return from.equals(to)
        ? set
        : new DrawingSet(
            set.drawings().stream()
                .map(d -> d.map(p -> new Pixel(p.x() * across, p.y() * down)))
                .toList(),
            set.skipped());
  }
}
