package org.coralcensus.imaging.lens;

import java.util.function.UnaryOperator;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Point;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** Redraws a photo in another geometry, for looking and searching. Areas never come from this. */
public final class Resampling {
  /** Maps are smooth, so they are worked out only this often and interpolated between. */
  private static final int KNOT_PX = 8;

  private static final int BAND_ROWS = 256;
  private static final float OFF_THE_PHOTO = -1e6f;

  private Resampling() {}

  /**
   * A new matrix, which the caller releases. It is black where the photo has nothing.
   *
   * @param toPhoto from the new picture's pixels to the photo's; NaN where there is none
   */
  public static Mat redraw(Picture picture, ImageSize size, UnaryOperator<Pixel> toPhoto) {
    Mat result = new Mat(size.height(), size.width(), picture.pixels().type());
    for (int top = 0; top < size.height(); top += BAND_ROWS) {
      int rows = Math.min(BAND_ROWS, size.height() - top);
      try (var mats = new MatScope()) {
        Mat map = map(picture, toPhoto, top, size.width(), rows, mats);
        Mat band = mats.own(result.rowRange(top, top + rows));
        Imgproc.remap(picture.pixels(), band, map, mats.mat(), Imgproc.INTER_CUBIC);
      }
    }
    return result;
  }

  /** A smaller copy, averaged rather than sampled. The scope owns it. */
  public static Picture reduced(Picture picture, double storedPerPixel, MatScope mats) {
    double factor = picture.reduction() / storedPerPixel;
    if (factor >= 1) {
      return picture;
    }
    Mat small = mats.mat();
    Mat pixels = picture.pixels();
    var size = new Size(Math.ceil(pixels.cols() * factor), Math.ceil(pixels.rows() * factor));
    Imgproc.resize(pixels, small, size, 0, 0, Imgproc.INTER_AREA);
    return new Picture(small, picture.stored());
  }

  private static Mat map(
      Picture picture, UnaryOperator<Pixel> toPhoto, int top, int width, int rows, MatScope mats) {
    int across = width / KNOT_PX + 3;
    int down = rows / KNOT_PX + 3;
    float[] knots = new float[2 * across * down];
    for (int i = 0; i < across * down; i++) {
      int row = i / across;
      Point source =
          picture.toMatrix(
              toPhoto.apply(new Pixel((i % across - 0.5) * KNOT_PX, top + (row - 0.5) * KNOT_PX)));
      boolean known = Double.isFinite(source.x + source.y);
      knots[2 * i] = known ? (float) source.x : OFF_THE_PHOTO;
      knots[2 * i + 1] = known ? (float) source.y : OFF_THE_PHOTO;
    }
    Mat map = mats.own(new Mat(down, across, CvType.CV_32FC2));
    map.put(0, 0, knots);
    Imgproc.resize(map, map, new Size(), KNOT_PX, KNOT_PX, Imgproc.INTER_LINEAR);
    return mats.own(map.submat(KNOT_PX, KNOT_PX + rows, KNOT_PX, KNOT_PX + width));
  }
}
