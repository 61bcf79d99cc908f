package org.coralcensus.imaging.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** The direction of the edge at each pixel of a small picture, and the long lines among them. */
final class LongEdges {
  private static final int ANGLES = 360;

  /** In half degrees. A choice: a pixel's gradient gives the direction to about 6°. */
  private static final int VOTE_SPREAD = 12;

  /** A choice: a random direction lies this near a line one time in six. */
  private static final double ALIGNED_RADIANS = Math.toRadians(14);

  /** A choice, low since it is length that tells a frame from noise. */
  private static final double LEAST_SLOPE = 10;

  private final int width;
  private final int height;

  /** Across the edge, or NaN where a pixel is not the crest of one. */
  private final float[] directions;

  LongEdges(Mat colour) {
    width = colour.cols();
    height = colour.rows();
    float[] dx = slope(colour, 1, 0);
    float[] dy = slope(colour, 0, 1);
    float[] strength = new float[width * height];
    directions = new float[width * height];
    for (int i = 0; i < strength.length; i++) {
      // The direction in which the colour changes most (Di Zenzo 1986).
      double xx = 0;
      double yy = 0;
      double xy = 0;
      for (int c = 3 * i; c < 3 * i + 3; c++) {
        xx += dx[c] * dx[c];
        yy += dy[c] * dy[c];
        xy += dx[c] * dy[c];
      }
      strength[i] = (float) Math.sqrt((xx + yy) / 3);
      directions[i] = (float) (StrictMath.atan2(2 * xy, xx - yy) / 2);
    }
    for (int i = 0; i < strength.length; i++) {
      int step = Math.abs(directions[i]) < Math.PI / 4 ? 1 : width;
      boolean crest =
          i >= step
              && i + step < strength.length
              && strength[i] >= Math.max(strength[i - step], strength[i + step]);
      if (!crest || strength[i] < LEAST_SLOPE) {
        directions[i] = Float.NaN;
      }
    }
  }

  private static float[] slope(Mat colour, int x, int y) {
    try (var mats = new MatScope()) {
      Mat slope = mats.mat();
      Mat smooth = mats.mat();
      Imgproc.GaussianBlur(colour, smooth, new Size(), 0.8);
      Imgproc.Sobel(smooth, slope, CvType.CV_32F, x, y);
      float[] values = new float[(int) slope.total() * 3];
      slope.get(0, 0, values);
      return values;
    }
  }

  /** The lines with most edge along them, by a Hough transform. */
  List<StraightLine> strongest(int count) {
    int reach = (int) Math.hypot(width, height) + 2;
    int offsets = 2 * reach;
    int[] votes = new int[ANGLES * offsets];
    double[] cos =
        IntStream.range(0, ANGLES).mapToDouble(a -> StrictMath.cos(a * Math.PI / ANGLES)).toArray();
    double[] sin =
        IntStream.range(0, ANGLES).mapToDouble(a -> StrictMath.sin(a * Math.PI / ANGLES)).toArray();
    for (int i = 0; i < directions.length; i++) {
      int row = i / width;
      for (int turn = -VOTE_SPREAD; turn <= VOTE_SPREAD && !Float.isNaN(directions[i]); turn++) {
        int angle = Math.floorMod(Math.round(directions[i] * ANGLES / Math.PI) + turn, ANGLES);
        int bin =
            angle * offsets
                + (int) ((i % width + 0.5) * cos[angle] + (row + 0.5) * sin[angle] + reach);
        votes[bin]++;
        votes[bin + 1]++;
      }
    }
    List<StraightLine> lines = new ArrayList<>();
    var centre = new Pixel(width / 2.0, height / 2.0);
    IntStream.range(0, votes.length)
        .filter(bin -> votes[bin] > Math.min(width, height) / 8)
        .boxed()
        .sorted(Comparator.comparingInt(bin -> -votes[bin]))
        .map(
            bin ->
                new StraightLine(
                    Math.floorDiv(bin, offsets) * Math.PI / ANGLES, bin % offsets - reach))
        .filter(line -> lines.stream().noneMatch(known -> isSame(line, known, centre)))
        .limit(count)
        .forEachOrdered(lines::add);
    return lines;
  }

  private static boolean isSame(StraightLine one, StraightLine other, Pixel centre) {
    double sign = Math.signum(Math.cos(one.radians() - other.radians()));
    return one.angleTo(other) < Math.toRadians(2.1)
        && Math.abs(one.distanceTo(centre) - sign * other.distanceTo(centre)) < 3.5;
  }

  /** The spots along one side of a shape where an edge runs its way, within two pixels. */
  List<Pixel> along(Quad shape, int side, int spots) {
    double across =
        StraightLine.through(List.of(shape.corner(side), shape.corner(side + 1))).radians();
    List<Pixel> seen = new ArrayList<>();
    for (int spot = 0; spot < spots; spot++) {
      for (int off : new int[] {0, 1, -1, 2, -2}) {
        Pixel p = shape.beside(side, (spot + 0.5) / spots, off);
        if (p.x() >= 0
            && p.y() >= 0
            && p.x() < width
            && p.y() < height
            && Math.abs(
                    Math.IEEEremainder(
                        directions[((int) p.y()) * width + (int) p.x()] - across, Math.PI))
                < ALIGNED_RADIANS) {
          seen.add(new Pixel(Math.floor(p.x()) + 0.5, Math.floor(p.y()) + 0.5));
          break;
        }
      }
    }
    return seen;
  }
}
