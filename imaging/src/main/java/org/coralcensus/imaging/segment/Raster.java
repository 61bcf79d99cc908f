package org.coralcensus.imaging.segment;

import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** A small map of numbers, row by row. Operations return new rasters. */
record Raster(int width, int height, float[] values) {
  static Raster of(Mat floats) {
    float[] values = new float[(int) floats.total()];
    floats.get(0, 0, values);
    return new Raster(floats.cols(), floats.rows(), values);
  }

  static Raster of(int width, int height, IntToDoubleFunction valueOfCell) {
    float[] values = new float[width * height];
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = (float) valueOfCell.applyAsDouble(cell);
    }
    return new Raster(width, height, values);
  }

  int cells() {
    return values.length;
  }

  float at(int cell) {
    return values[cell];
  }

  /** Another raster of this size. */
  Raster like(IntToDoubleFunction valueOfCell) {
    return of(width, height, valueOfCell);
  }

  Raster map(DoubleUnaryOperator change) {
    float[] changed = new float[values.length];
    for (int cell = 0; cell < changed.length; cell++) {
      changed[cell] = (float) change.applyAsDouble(values[cell]);
    }
    return new Raster(width, height, changed);
  }

  Raster with(Raster other, DoubleBinaryOperator combine) {
    float[] combined = new float[values.length];
    for (int cell = 0; cell < combined.length; cell++) {
      combined[cell] = (float) combine.applyAsDouble(values[cell], other.values[cell]);
    }
    return new Raster(width, height, combined);
  }

  double sum() {
    double sum = 0;
    for (float value : values) {
      sum += value;
    }
    return sum;
  }

  double max() {
    float max = Float.NEGATIVE_INFINITY;
    for (float value : values) {
      max = Math.max(max, value);
    }
    return max;
  }

  double mean() {
    return sum() / cells();
  }

  double meanWeightedBy(Raster weights) {
    double sum = 0;
    double total = 1e-6;
    for (int cell = 0; cell < values.length; cell++) {
      sum += values[cell] * weights.values[cell];
      total += weights.values[cell];
    }
    return sum / total;
  }

  /** Zero mean and unit spread. The floor keeps a nearly even map from becoming loud noise. */
  Raster standardised(double leastSpread) {
    double mean = mean();
    Raster centred = map(value -> value - mean);
    double spread = Math.sqrt(centred.map(v -> v * v).mean() + leastSpread * leastSpread);
    return centred.map(value -> value / spread);
  }

  Raster times(Raster other) {
    float[] product = new float[values.length];
    for (int cell = 0; cell < product.length; cell++) {
      product[cell] = values[cell] * other.values[cell];
    }
    return new Raster(width, height, product);
  }

  Raster blurred(double sigma) {
    return through((in, out) -> Imgproc.GaussianBlur(in, out, new Size(), sigma));
  }

  /** The mean of each square of cells: cheaper than {@link #blurred} over long reaches. */
  Raster averaged(int radius) {
    return through((in, out) -> Imgproc.blur(in, out, new Size(2 * radius + 1, 2 * radius + 1)));
  }

  Raster resized(int newWidth, int newHeight) {
    int method = newWidth < width ? Imgproc.INTER_AREA : Imgproc.INTER_LINEAR;
    return through(
        (in, out) -> Imgproc.resize(in, out, new Size(newWidth, newHeight), 0, 0, method));
  }

  /** Cells to the edge of the part above one half: positive inside it, negative outside. */
  Raster depth() {
    Raster inside = distanceToNearest(Core.CMP_GT);
    Raster outside = distanceToNearest(Core.CMP_LE);
    double far = width + height;
    return inside.with(
        outside, (in, out) -> in > 0 ? Math.min(in, far) - 0.5 : 0.5 - Math.min(out, far));
  }

  private Raster distanceToNearest(int comparison) {
    return through(
        (in, out) -> {
          Core.compare(in, new Scalar(0.5), in, comparison);
          Imgproc.distanceTransform(in, out, Imgproc.DIST_L2, Imgproc.DIST_MASK_5);
        });
  }

  private Raster through(BiConsumer<Mat, Mat> operation) {
    try (var mats = new MatScope()) {
      Mat in = mats.own(new Mat(height, width, CvType.CV_32F));
      in.put(0, 0, values);
      Mat out = mats.mat();
      operation.accept(in, out);
      return of(out);
    }
  }
}
