package org.coralcensus.imaging.segment.grid;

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
public record Raster(int width, int height, float[] values) {
  public static Raster of(Mat floats) {
    float[] values = new float[(int) floats.total()];
    floats.get(0, 0, values);
    return new Raster(floats.cols(), floats.rows(), values);
  }

  public static Raster of(int width, int height, IntToDoubleFunction valueOfCell) {
    float[] values = new float[width * height];
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = (float) valueOfCell.applyAsDouble(cell);
    }
    return new Raster(width, height, values);
  }

  public int cells() {
    return values.length;
  }

  public float at(int cell) {
    return values[cell];
  }

  /** The value between the centres of cells, which lie at whole numbers. */
  public double between(double column, double row) {
    double x = Math.max(0, Math.min(width - 1, column));
    double y = Math.max(0, Math.min(height - 1, row));
    int cell = ((int) y) * width + (int) x;
    int right = x < width - 1 ? 1 : 0;
    int down = y < height - 1 ? width : 0;
    double upper = values[cell] + x % 1 * (values[cell + right] - values[cell]);
    double lower =
        values[cell + down] + x % 1 * (values[cell + down + right] - values[cell + down]);
    return upper + y % 1 * (lower - upper);
  }

  /** Another raster of this size. */
  public Raster like(IntToDoubleFunction valueOfCell) {
    return of(width, height, valueOfCell);
  }

  public Raster map(DoubleUnaryOperator change) {
    float[] changed = new float[values.length];
    for (int cell = 0; cell < changed.length; cell++) {
      changed[cell] = (float) change.applyAsDouble(values[cell]);
    }
    return new Raster(width, height, changed);
  }

  public Raster with(Raster other, DoubleBinaryOperator combine) {
    float[] combined = new float[values.length];
    for (int cell = 0; cell < combined.length; cell++) {
      combined[cell] = (float) combine.applyAsDouble(values[cell], other.values[cell]);
    }
    return new Raster(width, height, combined);
  }

  public double sum() {
    double sum = 0;
    for (float value : values) {
      sum += value;
    }
    return sum;
  }

  public double max() {
    float max = Float.NEGATIVE_INFINITY;
    for (float value : values) {
      max = Math.max(max, value);
    }
    return max;
  }

  public double mean() {
    return sum() / cells();
  }

  public double meanWeightedBy(Raster weights) {
    double sum = 0;
    double total = 1e-6;
    for (int cell = 0; cell < values.length; cell++) {
      sum += values[cell] * weights.values[cell];
      total += weights.values[cell];
    }
    return sum / total;
  }

  /** Zero mean and unit spread. The floor keeps a nearly even map from becoming loud noise. */
  public Raster standardised(double leastSpread) {
    double mean = mean();
    Raster centred = map(value -> value - mean);
    double spread = Math.sqrt(centred.map(v -> v * v).mean() + leastSpread * leastSpread);
    return centred.map(value -> value / spread);
  }

  public Raster times(Raster other) {
    float[] product = new float[values.length];
    for (int cell = 0; cell < product.length; cell++) {
      product[cell] = values[cell] * other.values[cell];
    }
    return new Raster(width, height, product);
  }

  public Raster blurred(double sigma) {
    return through((in, out) -> Imgproc.GaussianBlur(in, out, new Size(), sigma));
  }

  /** The mean of each square of cells: cheaper than {@link #blurred} over long reaches. */
  public Raster averaged(int radius) {
    return through((in, out) -> Imgproc.blur(in, out, new Size(2 * radius + 1, 2 * radius + 1)));
  }

  /** With troughs of a cell or two filled to the level of their sides. */
  public Raster closed() {
    return through((in, out) -> Imgproc.morphologyEx(in, out, Imgproc.MORPH_CLOSE, new Mat()));
  }

  public Raster resized(int newWidth, int newHeight) {
    int method = newWidth < width ? Imgproc.INTER_AREA : Imgproc.INTER_LINEAR;
    return through(
        (in, out) -> Imgproc.resize(in, out, new Size(newWidth, newHeight), 0, 0, method));
  }

  /** Cells to the edge of the part above one half: positive inside it, negative outside. */
  public Raster depth() {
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

  public Mat toMat(MatScope mats) {
    Mat copy = mats.own(new Mat(height, width, CvType.CV_32F));
    copy.put(0, 0, values);
    return copy;
  }

  private Raster through(BiConsumer<Mat, Mat> operation) {
    try (var mats = new MatScope()) {
      Mat out = mats.mat();
      operation.accept(toMat(mats), out);
      return of(out);
    }
  }
}
