package org.coralcensus.imaging.photo;

import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;

/**
 * Maps between a photo as stored and as viewers show it, turned upright.
 *
 * @param exif from 1 (stored upright) to 8
 */
public record Orientation(int exif, ImageSize stored) {
  public Orientation {
    if (exif < 1 || exif > 8) {
      throw new IllegalArgumentException("EXIF has no orientation " + exif);
    }
  }

  public static Orientation of(PhotoInfo info) {
    return new Orientation(info.orientation(), info.size());
  }

  public boolean swapsSides() {
    return exif >= 5;
  }

  /** Whether the stored pixels are a mirror image of what viewers show. */
  public boolean isMirrored() {
    return exif == 2 || exif == 4 || exif == 5 || exif == 7;
  }

  public ImageSize upright() {
    return swapsSides()
        ? new ImageSize(/* width= */ stored.height(), /* height= */ stored.width())
        : stored;
  }

  public Pixel toUpright(Pixel inStored) {
    return swapped(mirrored(inStored));
  }

  public Pixel toStored(Pixel inUpright) {
    return mirrored(swapped(inUpright));
  }

  private Pixel mirrored(Pixel pixel) {
    boolean leftRight = exif == 2 || exif == 3 || exif == 7 || exif == 8;
    boolean topBottom = exif == 3 || exif == 4 || exif == 6 || exif == 7;
    return new Pixel(
        leftRight ? stored.width() - pixel.x() : pixel.x(),
        topBottom ? stored.height() - pixel.y() : pixel.y());
  }

  private Pixel swapped(Pixel pixel) {
    return swapsSides() ? new Pixel(pixel.y(), pixel.x()) : pixel;
  }
}
