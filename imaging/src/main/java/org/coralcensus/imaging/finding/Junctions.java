package org.coralcensus.imaging.finding;

import java.util.Comparator;
import java.util.List;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.Point;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.core.TermCriteria;
import org.opencv.imgproc.Imgproc;

/** Finds the spots where two dark and two light squares meet. */
public final class Junctions {
  private static final int MOST = 400;
  private static final int RING_POINTS = 16;

  /** In pixels. A choice: beyond the blur of a corner, and within a small square. */
  private static final double RING_RADIUS = 3.5;

  /** A choice, which only spares rating the saddles of noise. */
  private static final double LEAST_SADDLE = 40;

  private record Rated(Pixel position, double clarity) {}

  private Junctions() {}

  /** The clearest junctions of squares that are about 8 or more of the picture's pixels wide. */
  static List<Pixel> in(Picture grey) {
    var greys = new Greys(grey);
    return saddles(grey.pixels()).stream()
        .map(point -> grey.toStored(point.x, point.y))
        .map(
            position ->
                new Rated(position, clarity(greys, position, RING_RADIUS * grey.reduction())))
        .filter(rated -> rated.clarity() > 0)
        .sorted(Comparator.comparingDouble(Rated::clarity).reversed())
        .limit(MOST)
        .map(Rated::position)
        .toList();
  }

  /** Peaks of the Hessian's negative determinant. */
  private static List<Point> saddles(Mat grey) {
    try (var mats = new MatScope()) {
      Mat smooth = mats.mat();
      grey.convertTo(smooth, CvType.CV_32F);
      Imgproc.GaussianBlur(smooth, smooth, new Size(7, 7), 1.2);
      Mat xx = mats.mat();
      Mat other = mats.mat();
      Imgproc.Sobel(smooth, xx, -1, 2, 0);
      Imgproc.Sobel(smooth, other, -1, 0, 2);
      Core.multiply(xx, other, xx);
      Imgproc.Sobel(smooth, other, -1, 1, 1);
      Core.multiply(other, other, other);
      Core.subtract(other, xx, xx);
      Imgproc.dilate(xx, other, mats.own(Mat.ones(5, 5, CvType.CV_8U)));
      Core.max(other, new Scalar(LEAST_SADDLE), other);
      Mat peaks = mats.mat();
      Core.compare(xx, other, peaks, Core.CMP_GE);
      var points = mats.own(new MatOfPoint());
      Core.findNonZero(peaks, points);
      return points.empty() ? List.of() : points.toList();
    }
  }

  /** Around a junction, opposite points are alike and points a quarter turn apart differ. */
  private static double clarity(Greys greys, Pixel centre, double radius) {
    double[] ring = new double[RING_POINTS];
    for (int i = 0; i < RING_POINTS; i++) {
      double angle = 2 * Math.PI * i / RING_POINTS;
      ring[i] =
          greys.at(
              new Pixel(
                  centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle)));
    }
    double clarity = 0;
    for (int i = 0; i < RING_POINTS / 4; i++) {
      clarity += Math.abs(ring[i] + ring[i + 8] - ring[i + 4] - ring[i + 12]);
      clarity -= Math.abs(ring[i] - ring[i + 8]) + Math.abs(ring[i + 4] - ring[i + 12]);
    }
    return clarity;
  }

  /** Places junctions to a fraction of a pixel, looking no further than their own four squares. */
  public static List<Pixel> refined(Picture grey, List<Pixel> rough, double squarePx) {
    int reach = (int) Math.max(2, Math.min(25, Math.round(0.25 * squarePx / grey.reduction())));
    Mat pixels = grey.pixels();
    Point[] points = rough.stream().map(grey::toMatrix).toArray(Point[]::new);
    for (Point point : points) {
      point.x = Math.max(0, Math.min(pixels.cols() - 1, point.x));
      point.y = Math.max(0, Math.min(pixels.rows() - 1, point.y));
    }
    try (var mats = new MatScope()) {
      var corners = mats.own(new MatOfPoint2f(points));
      Imgproc.cornerSubPix(
          pixels,
          corners,
          new Size(reach, reach),
          new Size(-1, -1),
          new TermCriteria(TermCriteria.COUNT + TermCriteria.EPS, 40, 0.005));
      return corners.toList().stream().map(point -> grey.toStored(point.x, point.y)).toList();
    }
  }
}
