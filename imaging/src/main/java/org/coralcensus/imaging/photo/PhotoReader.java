package org.coralcensus.imaging.photo;

import java.awt.Rectangle;
import java.nio.file.Path;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.Mat;
import org.opencv.core.Rect;

/**
 * One way to open photos. Every method throws {@code InputException} for a file they cannot use.
 */
interface PhotoReader {
  PhotoInfo info(Path file);

  /** Pixels in stored orientation, grey or colour, with a long side of at least that asked for. */
  Picture decode(Path file, int longSideAtLeast, boolean colour);

  /** The ground that a mosaic does not show. */
  default PixelRegion noData(Path file) {
    return PixelRegion.EMPTY;
  }

  /** Part of the photo in colour. This way decodes all of it first. */
  default Picture window(Path file, Rectangle window, int longSideAtLeast) {
    try (Picture whole = decode(file, Integer.MAX_VALUE, true);
        var scope = new MatScope()) {
      var reduction = Reduction.of(new ImageSize(window.width, window.height), longSideAtLeast);
      Mat part =
          scope.own(
              whole.pixels().submat(new Rect(window.x, window.y, window.width, window.height)));
      return new Picture(
          reduction
              .spanningThePhoto(Reduction.averaged(part, reduction.factor(), scope), scope)
              .clone(),
          reduction.stored());
    }
  }
}
