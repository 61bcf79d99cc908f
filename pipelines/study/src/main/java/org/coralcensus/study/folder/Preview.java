package org.coralcensus.study.folder;

import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.tracking.plot.GreyImage;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.core.Size;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/** A small JPEG of a photo, for the report. */
public record Preview(byte[] jpeg) {
  private static final int QUALITY = 58;

  /** A quarter of the photo's size, within limits: JPEG decodes to that quickly. */
  static int longSideFor(ImageSize photo) {
    return Math.max(GreyImage.LONG_SIDE, Math.min(2500, photo.longSide() / 4));
  }

  static Preview of(Picture picture) {
    try (var scope = new MatScope()) {
      double zoom =
          (double) longSideFor(picture.stored())
              / Math.max(picture.pixels().cols(), picture.pixels().rows());
      return new Preview(encoded(picture.pixels(), zoom, scope));
    }
  }

  private static byte[] encoded(Mat pixels, double zoom, MatScope scope) {
    Mat small = pixels;
    if (zoom < 0.95) {
      small = scope.mat();
      Imgproc.resize(
          pixels,
          small,
          new Size(Math.ceil(pixels.cols() * zoom), Math.ceil(pixels.rows() * zoom)),
          0,
          0,
          Imgproc.INTER_AREA);
    }
    MatOfByte bytes = scope.own(new MatOfByte());
    Imgcodecs.imencode(
        ".jpg", small, bytes, scope.own(new MatOfInt(Imgcodecs.IMWRITE_JPEG_QUALITY, QUALITY)));
    return bytes.toArray();
  }
}
