package org.coralcensus.imaging.outline;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;

/**
 * All that one file holds: its shapes in their order, and the entries that are not usable shapes.
 *
 * @param drawnOn the size of the image that the shapes were drawn on, if the file states it
 * @param remarks what the user should check about the file as a whole
 */
public record DrawingSet(
    List<Drawing> drawings,
    List<Skipped> skipped,
    Optional<ImageSize> drawnOn,
    List<Remark> remarks) {
  /** An entry that is whole but of no use, such as a text label. */
  public record Skipped(String id, String reason) {}

  /** Two whole sentences: what was noticed, and what to do about it. */
  public record Remark(String why, String how) {}

  public DrawingSet {
    drawings = List.copyOf(drawings);
    skipped = List.copyOf(skipped);
    remarks = List.copyOf(remarks);
  }

  public DrawingSet(List<Drawing> drawings, List<Skipped> skipped) {
    this(drawings, skipped, Optional.empty(), List.of());
  }

  DrawingSet madeOn(Optional<ImageSize> size) {
    return new DrawingSet(drawings, skipped, size, remarks);
  }

  /**
   * Masks are often made on a smaller copy of the photo. Any other difference in size is refused.
   */
  public DrawingSet resizedTo(ImageSize to, Path file) {
    ImageSize from = drawnOn.orElse(to);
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
        ? this
        : map(p -> new Pixel(p.x() * across, p.y() * down)).madeOn(Optional.of(to));
  }

  public DrawingSet map(UnaryOperator<Pixel> move) {
    return new DrawingSet(
        drawings.stream().map(drawing -> drawing.map(move)).toList(), skipped, drawnOn, remarks);
  }
}
