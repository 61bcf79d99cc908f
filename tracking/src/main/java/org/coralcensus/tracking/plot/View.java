package org.coralcensus.tracking.plot;

import java.time.LocalDate;
import java.util.Optional;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.scale.Scale;

/**
 * One photo of a plot, with one set of outlines. Two tracings of a photo are two views.
 *
 * @param survey views with the same label are replicates
 * @param scale the photo's own
 * @param pixels empty when there are only outlines
 * @param awaited in stored pixels, where proposals wait for a verdict. It keeps a colony that is
 *     missing there from being counted dead, and does nothing else
 */
public record View(
    String photo,
    String survey,
    LocalDate date,
    ImageSize size,
    Lens lens,
    Markup markup,
    Optional<Scale> scale,
    Optional<GreyImage> pixels,
    Optional<MapPosition> onMap,
    PixelRegion awaited) {
  public View(
      String photo,
      String survey,
      LocalDate date,
      ImageSize size,
      Lens lens,
      Markup markup,
      Optional<Scale> scale,
      Optional<GreyImage> pixels) {
    this(
        photo,
        survey,
        date,
        size,
        lens,
        markup,
        scale,
        pixels,
        Optional.empty(),
        PixelRegion.EMPTY);
  }

  public View at(MapPosition position) {
    return new View(
        photo, survey, date, size, lens, markup, scale, pixels, Optional.of(position), awaited);
  }

  public View awaiting(PixelRegion stored) {
    return new View(photo, survey, date, size, lens, markup, scale, pixels, onMap, stored);
  }

  /** The same view of a file that is the reef's mirror image, which no alignment could undo. */
  public View mirrored() {
    return new View(
        photo,
        survey,
        date,
        size,
        lens instanceof MirroredLens already
            ? already.lens()
            : new MirroredLens(lens, size.width()),
        markup,
        scale.map(
            own ->
                new Scale(
                    mirror(size.centre().x())
                        .then(own.toCm())
                        .then(mirror(own.toCm().apply(size.centre()).x())),
                    own.method(),
                    own.relativeError(),
                    own.removesTilt())),
        pixels,
        onMap.map(at -> new MapPosition(at.system(), mirror(size.centre().x()).then(at.toMap()))),
        awaited);
  }

  public boolean isMirrored() {
    return lens instanceof MirroredLens;
  }

  private static Homography mirror(double aboutX) {
    return new Homography(-1, 0, 2 * aboutX, 0, 1, 0, 0, 0, 1);
  }
}
