package org.coralcensus.imaging.segment.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint;
import org.opencv.core.Point;
import org.opencv.core.Rect;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * A part of a photo laid out as a grid of cells. Sizing the cells by the colony makes a recruit and
 * a table coral the same problem, at the same cost.
 *
 * @param crop in the picture's decoded pixels
 */
public record Window(Picture picture, Rect crop, int width, int height) {
  private static final int FEWEST_CELLS = 8;
  private static final int FRACTION_BITS = 4;

  /** The share of cells at each end of a channel that a glint or a hole may account for. */
  private static final double CLIPPED = 0.005;

  /** Grey levels. Stretching less than this, as of red at depth, would show only noise. */
  private static final int LEAST_RANGE = 20;

  /** The part within {@code bounds} that the photo has, with cells of about the given size. */
  public static Window of(Picture picture, Envelope bounds, double cellPx) {
    double reduction = picture.reduction();
    int columns = picture.pixels().cols();
    int rows = picture.pixels().rows();
    int left = clamp(Math.floor(bounds.getMinX() / reduction), 0, columns - 1);
    int top = clamp(Math.floor(bounds.getMinY() / reduction), 0, rows - 1);
    int right = clamp(Math.ceil(bounds.getMaxX() / reduction), left + 1, columns);
    int bottom = clamp(Math.ceil(bounds.getMaxY() / reduction), top + 1, rows);
    return new Window(
        picture,
        new Rect(left, top, right - left, bottom - top),
        Math.max(FEWEST_CELLS, (int) Math.round((right - left) * reduction / cellPx)),
        Math.max(FEWEST_CELLS, (int) Math.round((bottom - top) * reduction / cellPx)));
  }

  /** A square, moved to lie on the photo. Where the photo is narrower, its cells are oblong. */
  public static Window square(Picture picture, Coordinate centre, double sidePx, int cells) {
    ImageSize size = picture.stored();
    double width = Math.min(size.width(), Math.max(FEWEST_CELLS, sidePx));
    double height = Math.min(size.height(), Math.max(FEWEST_CELLS, sidePx));
    double left = Math.max(0, Math.min(size.width() - width, centre.x - width / 2));
    double top = Math.max(0, Math.min(size.height() - height, centre.y - height / 2));
    Rect crop = of(picture, new Envelope(left, left + width, top, top + height), sidePx).crop;
    return new Window(picture, crop, cells, cells);
  }

  /** In the photo's stored pixels. */
  public Envelope bounds() {
    return new Envelope(
        toPhoto(new Pixel(0, 0)).coordinate(), toPhoto(new Pixel(width, height)).coordinate());
  }

  private static int clamp(double value, int least, int most) {
    return (int) Math.max(least, Math.min(most, value));
  }

  /** The same part, with each cell divided {@code factor} times each way. */
  public Window finer(int factor) {
    return new Window(picture, crop, width * factor, height * factor);
  }

  /** The side of a cell, in stored pixels. */
  public double cellPx() {
    return crop.width * picture.reduction() / width;
  }

  /** From grid positions, whose whole numbers are the corners of cells, to the photo. */
  public Pixel toPhoto(Pixel grid) {
    return picture.toStored(
        crop.x + grid.x() * crop.width / width - 0.5,
        crop.y + grid.y() * crop.height / height - 0.5);
  }

  public Pixel toGrid(Pixel photo) {
    Point decoded = picture.toMatrix(photo);
    return new Pixel(
        (decoded.x + 0.5 - crop.x) * width / crop.width,
        (decoded.y + 0.5 - crop.y) * height / crop.height);
  }

  /** A value for each cell, from the grid position of its centre. */
  public Raster raster(ToDoubleFunction<Pixel> valueAt) {
    return Raster.of(
        width,
        height,
        cell -> {
          int row = cell / width;
          return valueAt.applyAsDouble(new Pixel(cell % width + 0.5, row + 0.5));
        });
  }

  /** The share of each cell that a region covers. */
  public Raster cover(PixelRegion region) {
    Window fine = finer(4);
    try (var mats = new MatScope()) {
      Mat mask = mats.own(Mat.zeros(fine.height, fine.width, CvType.CV_8U));
      List<MatOfPoint> rings = new ArrayList<>();
      for (Coordinate[] ring : region.rings()) {
        rings.add(
            mats.own(
                new MatOfPoint(Arrays.stream(ring).map(fine::fixedPoint).toArray(Point[]::new))));
      }
      if (!rings.isEmpty()) {
        Imgproc.fillPoly(mask, rings, new Scalar(255), Imgproc.LINE_8, FRACTION_BITS);
      }
      Imgproc.resize(mask, mask, new Size(width, height), 0, 0, Imgproc.INTER_AREA);
      mask.convertTo(mask, CvType.CV_32F, 1 / 255.0);
      return Raster.of(mask);
    }
  }

  private Point fixedPoint(Coordinate vertex) {
    Pixel grid = toGrid(Pixel.of(vertex));
    int unit = 1 << FRACTION_BITS;
    return new Point(Math.rint((grid.x() - 0.5) * unit), Math.rint((grid.y() - 0.5) * unit));
  }

  /** CIE lightness, green to red, and blue to yellow. */
  public List<Raster> lab() {
    try (var mats = new MatScope()) {
      Mat cells = bgr(mats);
      cells.convertTo(cells, CvType.CV_32F, 1 / 255.0);
      Imgproc.cvtColor(cells, cells, Imgproc.COLOR_BGR2Lab);
      List<Mat> channels = new ArrayList<>();
      Core.split(cells, channels);
      return channels.stream().map(mats::own).map(Raster::of).toList();
    }
  }

  /**
   * Red, green and blue of each cell, each stretched to its full range to undo the water's cast.
   */
  public byte[] balancedRgb() {
    byte[] pixels = new byte[3 * width * height];
    try (var mats = new MatScope()) {
      Mat cells = bgr(mats);
      Imgproc.cvtColor(cells, cells, Imgproc.COLOR_BGR2RGB);
      cells.get(0, 0, pixels);
    }
    for (int channel = 0; channel < 3; channel++) {
      int[] darker = new int[256];
      for (int i = channel; i < pixels.length; i += 3) {
        darker[pixels[i] & 255]++;
      }
      Arrays.parallelPrefix(darker, Integer::sum);
      long low = Arrays.stream(darker).filter(n -> n < CLIPPED * width * height).count();
      long high = Arrays.stream(darker).filter(n -> n < (1 - CLIPPED) * width * height).count();
      double gain = 255.0 / Math.max(LEAST_RANGE, high - low);
      for (int i = channel; i < pixels.length; i += 3) {
        pixels[i] = (byte) clamp(((pixels[i] & 255) - low) * gain, 0, 255);
      }
    }
    return pixels;
  }

  private Mat bgr(MatScope mats) {
    Mat part = mats.own(picture.pixels().submat(crop));
    // Averaging by a whole factor is several times faster than by any other.
    int whole = Math.min(crop.width / width, crop.height / height) / 2;
    if (whole > 1) {
      Mat reduced = mats.mat();
      Imgproc.resize(part, reduced, new Size(), 1.0 / whole, 1.0 / whole, Imgproc.INTER_AREA);
      part = reduced;
    }
    Mat cells = mats.mat();
    int method = width < part.cols() ? Imgproc.INTER_AREA : Imgproc.INTER_CUBIC;
    Imgproc.resize(part, cells, new Size(width, height), 0, 0, method);
    if (cells.channels() == 1) {
      Imgproc.cvtColor(cells, cells, Imgproc.COLOR_GRAY2BGR);
    }
    return cells;
  }
}
