package org.coralcensus.imaging.lens;

import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;

/**
 * A camera in OpenCV's model, with OpenCV's pixel convention.
 *
 * @param size the size of the photos that it was made from
 * @param coefficients k1, k2, p1, p2, then perhaps k3, k4 to k6, and s1 to s4
 */
public record LensProfile(
    ImageSize size, double fx, double fy, double cx, double cy, List<Double> coefficients) {
  /**
   * A profile that folds back nearer the centre than this share of the way to a corner is broken.
   */
  private static final double LEAST_REACH = 0.6;

  public LensProfile {
    coefficients = List.copyOf(coefficients);
  }

  /** A centred lens with one radial term: barrel when {@code k1} is negative, else pincushion. */
  public static LensProfile radial(ImageSize size, double focalPx, double k1) {
    return new LensProfile(
        size,
        focalPx,
        focalPx,
        (size.width() - 1) / 2.0,
        (size.height() - 1) / 2.0,
        List.of(k1, 0.0, 0.0, 0.0, 0.0));
  }

  /** Why this profile cannot belong to a photo of that size, if it cannot. */
  public Optional<String> misfit(ImageSize photo) {
    double zoom = (double) photo.longSide() / size.longSide();
    double roundingPx = 1.01 * Math.max(1, zoom);
    if (Math.abs(size.width() * zoom - photo.width()) > roundingPx
        || Math.abs(size.height() * zoom - photo.height()) > roundingPx) {
      return Optional.of(
          "it is for photos of "
              + size
              + " pixels, and this one, "
              + photo
              + ", is no resized copy of such a photo");
    }
    if (cx < 0 || cy < 0 || cx > size.width() || cy > size.height()) {
      return Optional.of("its optical centre lies outside the photo");
    }
    Pixel towardCorner =
        new Pixel(size.width() * (1 + LEAST_REACH) / 2, size.height() * (1 + LEAST_REACH) / 2);
    return new PolynomialLens(this).reaches(towardCorner)
        ? Optional.empty()
        : Optional.of("its distortion folds the picture back on itself well inside the photo");
  }

  /** The lens of a photo that has no {@link #misfit}. */
  public Lens lensFor(ImageSize photo) {
    return new PolynomialLens(resizedTo(photo));
  }

  public LensProfile resizedTo(ImageSize photo) {
    double across = (double) photo.width() / size.width();
    double down = (double) photo.height() / size.height();
    return new LensProfile(
        photo,
        fx * across,
        fy * down,
        (cx + 0.5) * across - 0.5,
        (cy + 0.5) * down - 0.5,
        coefficients);
  }
}
