package org.coralcensus.imaging.finding;

import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;

/** A picture's grey levels, to be read at any position of its photo. */
public final class Greys {
  private final byte[] levels;
  private final int width;
  private final int height;
  private final ImageSize stored;

  public Greys(Picture picture) {
    try (var mats = new MatScope()) {
      Mat grey = of(picture, mats);
      width = grey.cols();
      height = grey.rows();
      levels = new byte[width * height];
      grey.get(0, 0, levels);
    }
    stored = picture.stored();
  }

  /** The picture's pixels without colour, owned by the picture or by the scope. */
  public static Mat of(Picture picture, MatScope mats) {
    if (picture.pixels().channels() == 1) {
      return picture.pixels();
    }
    Mat grey = mats.mat();
    Imgproc.cvtColor(picture.pixels(), grey, Imgproc.COLOR_BGR2GRAY);
    return grey;
  }

  /** From 0 to 255, interpolated; NaN off the photo. */
  public double at(Pixel position) {
    double x = position.x() * width / stored.width() - 0.5;
    double y = position.y() * height / stored.height() - 0.5;
    if (!(x >= 0 && y >= 0 && x < width - 1 && y < height - 1)) {
      return Double.NaN;
    }
    int index = ((int) y) * width + (int) x;
    double right = x - (int) x;
    double down = y - (int) y;
    return (1 - down) * ((1 - right) * level(index) + right * level(index + 1))
        + down * ((1 - right) * level(index + width) + right * level(index + width + 1));
  }

  private int level(int index) {
    return levels[index] & 0xff;
  }
}
