package org.coralcensus.imaging.outline;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.map.CoordinateSystem;

/**
 * All that one file holds: its shapes in their order, and the entries that are not usable shapes.
 *
 * @param drawnOn the size of the image that the shapes were drawn on, if the file states it
 * @param layer present while the shapes are in a GIS file's coordinates, or were brought from there
 *     to a photo's
 * @param remarks what the user should check about the file as a whole
 */
public record DrawingSet(
    List<Drawing> drawings,
    List<Skipped> skipped,
    Optional<ImageSize> drawnOn,
    Optional<MapLayer> layer,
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
    this(drawings, skipped, Optional.empty(), Optional.empty(), List.of());
  }

  DrawingSet madeOn(Optional<ImageSize> size) {
    return new DrawingSet(drawings, skipped, size, layer, remarks);
  }

  DrawingSet in(Optional<MapLayer> other) {
    return new DrawingSet(drawings, skipped, drawnOn, other, remarks);
  }

  DrawingSet remarking(String why, String how) {
    return new DrawingSet(
        drawings,
        skipped,
        drawnOn,
        layer,
        Stream.concat(remarks.stream(), Stream.of(new Remark(why, how))).toList());
  }

  /** The same file with other drawings. */
  public DrawingSet holding(List<Drawing> others) {
    return new DrawingSet(others, skipped, drawnOn, layer, remarks);
  }

  /** The same layer, taken to be in this coordinate system. */
  public DrawingSet assuming(CoordinateSystem system) {
    return in(Optional.of(new MapLayer(layer.map(MapLayer::name).orElse(""), Optional.of(system))));
  }

  /** What the coordinates mean on a map, if the file says. */
  public Optional<CoordinateSystem> system() {
    return layer.flatMap(MapLayer::system);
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
    return holding(drawings.stream().map(drawing -> drawing.map(move)).toList());
  }
}
