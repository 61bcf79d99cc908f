package org.coralcensus.tracking.plot;

import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * A small grey copy of a photo, row by row, in the Java heap so that nothing needs closing.
 *
 * @param stored the size of the photo itself
 */
public record GreyImage(int width, int height, byte[] pixels, ImageSize stored) {
  /** Enough to align by, and a quarter of a 12-megapixel photo, which JPEG decodes fastest. */
  public static final int LONG_SIDE = 1000;

  public static GreyImage of(Picture picture) {
    try (var scope = new MatScope()) {
      Mat grey = picture.pixels();
      if (grey.channels() == 3) {
        grey = scope.mat();
        Imgproc.cvtColor(picture.pixels(), grey, Imgproc.COLOR_BGR2GRAY);
      }
      return shrunk(grey, LONG_SIDE, picture.stored());
    }
  }

  /**
   * At half the usual size, which is quick to search and shows lasting forms, not this year's
   * grain.
   */
  public GreyImage halved() {
    try (var scope = new MatScope()) {
      return shrunk(mat(scope), LONG_SIDE / 2, stored);
    }
  }

  private static GreyImage shrunk(Mat grey, int longSide, ImageSize stored) {
    try (var scope = new MatScope()) {
      double zoom = (double) longSide / Math.max(grey.cols(), grey.rows());
      Mat small = grey;
      if (zoom < 0.75) {
        small = scope.mat();
        Imgproc.resize(
            grey,
            small,
            new Size(Math.ceil(grey.cols() * zoom), Math.ceil(grey.rows() * zoom)),
            0,
            0,
            Imgproc.INTER_AREA);
      }
      byte[] pixels = new byte[small.cols() * small.rows()];
      small.get(0, 0, pixels);
      return new GreyImage(small.cols(), small.rows(), pixels, stored);
    }
  }

  public Mat mat(MatScope scope) {
    Mat mat = scope.own(new Mat(height, width, CvType.CV_8U));
    mat.put(0, 0, pixels);
    return mat;
  }

  /** Stored pixels per pixel of this copy. */
  public double reduction() {
    return (double) stored.width() / width;
  }

  /** The position in the photo of a point in OpenCV's coordinates of this copy. */
  public Pixel toStored(double column, double row) {
    return new Pixel((column + 0.5) * reduction(), (row + 0.5) * stored.height() / height);
  }
}
