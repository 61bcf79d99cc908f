package org.coralcensus.fiji.screen;

import ij.process.ColorProcessor;
import java.nio.file.Path;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.CvType;
import org.opencv.core.Mat;

/** Moves pixels between OpenCV and ImageJ. */
public final class Pictures {
  private Pictures() {}

  /** A photo exactly as a run reads it, so that what is drawn on it lands in the same pixels. */
  public static ColorProcessor open(Path photo, int longSideAtLeast) {
    try (Picture picture = PhotoFile.colour(photo, longSideAtLeast)) {
      return toImageJ(picture.pixels());
    }
  }

  /** From blue, green and red. */
  public static ColorProcessor toImageJ(Mat pixels) {
    int width = pixels.cols();
    int[] packed = new int[width * pixels.rows()];
    byte[] row = new byte[3 * width];
    for (int y = 0; y < pixels.rows(); y++) {
      pixels.get(y, 0, row);
      for (int x = 0; x < width; x++) {
        packed[y * width + x] =
            0xff000000
                | (row[3 * x + 2] & 0xff) << 16
                | (row[3 * x + 1] & 0xff) << 8
                | (row[3 * x] & 0xff);
      }
    }
    return new ColorProcessor(width, pixels.rows(), packed);
  }

  /** To blue, green and red, which the scope owns. */
  public static Mat toOpenCv(ColorProcessor image, MatScope scope) {
    int width = image.getWidth();
    Mat pixels = scope.own(new Mat(image.getHeight(), width, CvType.CV_8UC3));
    byte[] row = new byte[3 * width];
    for (int y = 0; y < image.getHeight(); y++) {
      for (int i = 0; i < row.length; i++) {
        row[i] = (byte) (image.get(i / 3, y) >> (8 * (i % 3)));
      }
      pixels.put(y, 0, row);
    }
    return pixels;
  }
}
