package org.coralcensus.tracking.features;

import java.util.Optional;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.tracking.plot.GreyImage;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** A photo's fine detail, without its shading. */
record Texture(int width, int height, byte[] detail, double reduction) {
  static Texture of(GreyImage image) {
    try (var scope = new MatScope()) {
      Mat fine = scope.mat();
      image.halved().mat(scope).convertTo(fine, CvType.CV_32F);
      Mat shading = scope.mat();
      Imgproc.GaussianBlur(fine, shading, new Size(), 2.5);
      Imgproc.GaussianBlur(fine, fine, new Size(), 0.7);
      Core.addWeighted(fine, 3, shading, -3, 0, fine);
      fine.convertTo(fine, CvType.CV_8S);
      byte[] detail = new byte[fine.cols() * fine.rows()];
      fine.get(0, 0, detail);
      return new Texture(
          fine.cols(), fine.rows(), detail, (double) image.stored().width() / fine.cols());
    }
  }

  /**
   * A square of samples around a stored pixel, row by row. Empty if it leaves the photo.
   *
   * @param across the step between columns, in stored pixels
   */
  Optional<float[]> patch(Pixel centre, Pixel across, Pixel down, int side) {
    float[] samples = new float[side * side];
    for (int row = 0; row < side; row++) {
      double v = row - (side - 1) / 2.0;
      for (int column = 0; column < side; column++) {
        double u = column - (side - 1) / 2.0;
        double x = (centre.x() + u * across.x() + v * down.x()) / reduction - 0.5;
        double y = (centre.y() + u * across.y() + v * down.y()) / reduction - 0.5;
        if (!(x >= 0 && y >= 0 && x < width - 1 && y < height - 1)) {
          return Optional.empty();
        }
        samples[row * side + column] = at(x, y);
      }
    }
    return Optional.of(samples);
  }

  private float at(double x, double y) {
    int at = width * (int) y + (int) x;
    double right = x - (int) x;
    double top = detail[at] + right * (detail[at + 1] - detail[at]);
    double bottom = detail[at + width] + right * (detail[at + width + 1] - detail[at + width]);
    return (float) (top + (y - (int) y) * (bottom - top));
  }
}
