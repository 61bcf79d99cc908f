package org.coralcensus.study.folder;

import java.util.Optional;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.tracking.plot.GreyImage;
import org.locationtech.jts.geom.Envelope;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.core.Point;
import org.opencv.core.Rect;
import org.opencv.core.Size;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/**
 * A small JPEG of a photo, or of part of it, for the report.
 *
 * @param covers in stored pixels
 */
public record Preview(byte[] jpeg, Envelope covers) {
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
      return new Preview(
          encoded(picture.pixels(), zoom, scope), picture.stored().bounds().bounds());
    }
  }

  /** The part that lies within a window, if any does, at about {@code sidePx} across. */
  public Optional<Preview> crop(Envelope window, int sidePx) {
    try (var scope = new MatScope()) {
      Mat whole =
          scope.own(Imgcodecs.imdecode(scope.own(new MatOfByte(jpeg)), Imgcodecs.IMREAD_COLOR));
      double step = covers.getWidth() / whole.cols();
      Envelope part = window.intersection(covers);
      var from = new Point(Math.floor(part.getMinX() / step), Math.floor(part.getMinY() / step));
      var box =
          new Rect(
              from,
              new Point(
                  Math.min(whole.cols(), Math.ceil(part.getMaxX() / step)),
                  Math.min(whole.rows(), Math.ceil(part.getMaxY() / step))));
      if (part.isNull() || box.empty() || box.y + box.height > whole.rows()) {
        return Optional.empty();
      }
      return Optional.of(
          new Preview(
              encoded(scope.own(whole.submat(box)), sidePx * step / window.maxExtent(), scope),
              new Envelope(
                  box.x * step,
                  (box.x + box.width) * step,
                  box.y * step,
                  (box.y + box.height) * step)));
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
