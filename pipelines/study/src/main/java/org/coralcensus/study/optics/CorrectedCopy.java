package org.coralcensus.study.optics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.lens.Resampling;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.vision.MatScope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A photo redrawn without its lens's distortion, and perhaps from straight above.
 *
 * @param toCopy from ideal pixels to the copy's
 * @param mmPerPx present for a top-down copy
 */
public record CorrectedCopy(Lens lens, Homography toCopy, ImageSize size, OptionalDouble mmPerPx) {
  private static final long MOST_PIXELS = 400_000_000;

  /** At the photo's own size and central magnification, as OpenCV does. A barrel loses its rim. */
  public static CorrectedCopy sameSize(Lens lens, ImageSize photo) {
    return new CorrectedCopy(lens, Homography.IDENTITY, photo, OptionalDouble.empty());
  }

  /** Large enough for everything in the photo. */
  public static CorrectedCopy whole(Lens lens, ImageSize photo) {
    return around(
        lens, Homography.IDENTITY, lens.undistort(photo.bounds()), OptionalDouble.empty());
  }

  /** With pixels of one size on the reef: by default, the size of those at the photo's centre. */
  public static CorrectedCopy topDown(
      Lens lens, ImageSize photo, Scale scale, Optional<Double> mmPerPx) {
    Pixel centre = lens.undistort(photo.centre());
    double mm = mmPerPx.orElseGet(() -> scale.mmPerPxAt(centre));
    // Toward the horizon of a steep view, the plane runs on without end.
    Coordinate[] near =
        Arrays.stream(lens.undistort(photo.bounds()).geometry().getCoordinates())
            .filter(
                c -> {
                  double ratio =
                      scale.toCm().areaFactorAt(Pixel.of(c)) / scale.toCm().areaFactorAt(centre);
                  return ratio > 0 && ratio < 25;
                })
            .toArray(Coordinate[]::new);
    PixelRegion shown =
        new PixelRegion(PixelRegion.FACTORY.createMultiPointFromCoords(near).convexHull());
    return around(
        lens, scale.toCm().then(Homography.scaling(10 / mm)), shown, OptionalDouble.of(mm));
  }

  private static CorrectedCopy around(
      Lens lens, Homography plane, PixelRegion ideal, OptionalDouble mmPerPx) {
    Envelope bounds = ideal.map(plane::apply).bounds();
    if (!(bounds.getArea() <= MOST_PIXELS)) {
      throw new InputException(
          "The corrected copy would have over 400 million pixels. Give a larger --mm-per-px.");
    }
    return new CorrectedCopy(
        lens,
        plane.then(Homography.shift(-bounds.getMinX(), -bounds.getMinY())),
        new ImageSize((int) Math.ceil(bounds.getWidth()), (int) Math.ceil(bounds.getHeight())),
        mmPerPx);
  }

  /** The copy's pixels, which the caller closes. */
  public Picture redraw(Picture photo) {
    Homography toIdeal = toCopy.inverse();
    double storedPerPixel = toIdeal.zoomAt(size.centre());
    try (var mats = new MatScope()) {
      Picture source =
          storedPerPixel > 1.5 ? Resampling.reduced(photo, storedPerPixel, mats) : photo;
      return new Picture(
          Resampling.redraw(source, size, p -> lens.distort(toIdeal.apply(p))), size);
    }
  }

  /** A drawing on the photo, moved onto the copy. Marks keep just the points that were clicked. */
  public Drawing carry(Drawing drawing) {
    boolean cornered =
        !Markup.of(List.of(drawing), Naming.DEFAULT).marks(Mark.KnownRectangle.class).isEmpty();
    UnaryOperator<Pixel> move = p -> toCopy.apply(lens.undistort(p));
    if (drawing.shape() instanceof Shape.Area area && !cornered) {
      return new Drawing(
          drawing.id(),
          drawing.name(),
          Shape.Area.of(lens.undistort(area.region()).map(toCopy::apply)),
          drawing.properties());
    }
    return drawing.map(move);
  }
}
