package org.coralcensus.imaging.photo;

import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.opencv.core.Mat;
import org.opencv.core.Point;

/**
 * Decoded pixels in stored orientation, perhaps at a reduced size. Close it to free them.
 *
 * @param pixels 8-bit, and either grey or blue, green and red
 * @param stored the size of the photo in its file
 */
public record Picture(Mat pixels, ImageSize stored) implements AutoCloseable {
  /** The position in the photo of a point in OpenCV's coordinates of {@link #pixels}. */
  public Pixel toStored(double column, double row) {
    return new Pixel(
        (column + 0.5) * stored.width() / pixels.cols(),
        (row + 0.5) * stored.height() / pixels.rows());
  }

  /** The inverse of {@link #toStored}. */
  public Point toMatrix(Pixel pixel) {
    return new Point(
        pixel.x() * pixels.cols() / stored.width() - 0.5,
        pixel.y() * pixels.rows() / stored.height() - 0.5);
  }

  /** Stored pixels per decoded pixel. */
  public double reduction() {
    return (double) stored.width() / pixels.cols();
  }

  @Override
  public void close() {
    pixels.release();
  }
}
