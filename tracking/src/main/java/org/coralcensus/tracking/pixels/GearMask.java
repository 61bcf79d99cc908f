package org.coralcensus.tracking.pixels;

import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Point;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * Finds what is not reef although nobody marked it. Frames, strings, rulers and blank margins look
 * alike in photos of different plots, so they must have no say in an alignment.
 */
final class GearMask {
  /** The share of a patch's gradients that must point one way. Reef seldom passes a half. */
  private static final double LEAST_COHERENCE = 0.6;

  /** An edge shorter than this share of the photo's side is taken for a colony's. */
  private static final double LEAST_LENGTH = 0.12;

  /** In cells: a hundredth of the photo, or a few times the width of a string. */
  private static final double PATCH_SIGMA = 4;

  /** In cells: about 2% of the photo. A choice, wider than a string. */
  private static final int MARGIN = 9;

  private GearMask() {}

  /**
   * Clears from the mask all patches of one even shade: no-data, and the corners of turned photos.
   */
  static void clearBlanks(Mat grey, Mat mask) {
    try (var scope = new MatScope()) {
      Mat blank = scope.mat();
      Imgproc.morphologyEx(grey, blank, Imgproc.MORPH_GRADIENT, square(MARGIN, scope));
      Core.compare(blank, new Scalar(1), blank, Core.CMP_LE);
      Imgproc.dilate(blank, blank, square(MARGIN + 4, scope));
      mask.setTo(new Scalar(0), blank);
    }
  }

  /** Clears from the mask all long edges and lines, straight or gently curved. */
  static void clearLines(Mat brightness, Mat mask) {
    try (var scope = new MatScope()) {
      Mat directed = coherent(brightness, scope);
      Mat labels = scope.mat();
      Mat boxes = scope.mat();
      int count = Imgproc.connectedComponentsWithStats(directed, labels, boxes, scope.mat());
      int[] box = new int[5 * count];
      boxes.get(0, 0, box);
      int[] label = new int[(int) labels.total()];
      labels.get(0, 0, label);
      double least = LEAST_LENGTH * Math.sqrt(label.length);
      byte[] isLine = new byte[label.length];
      for (int i = 0; i < label.length; i++) {
        int at = 5 * label[i];
        isLine[i] =
            (byte)
                (at > 0
                        && Math.hypot(
                                box[at + Imgproc.CC_STAT_WIDTH], box[at + Imgproc.CC_STAT_HEIGHT])
                            > least
                    ? 1
                    : 0);
      }
      Mat lines = scope.own(new Mat(mask.size(), CvType.CV_8U));
      lines.put(0, 0, isLine);
      drawStraightLines(brightness, directed, lines, scope);
      // Closing takes in the knots where strings cross.
      Imgproc.morphologyEx(lines, lines, Imgproc.MORPH_CLOSE, square(MARGIN + 4, scope));
      Imgproc.dilate(lines, lines, square(3, scope));
      mask.setTo(new Scalar(0), lines);
    }
  }

  /** Knots, tape and clamps break a string or a frame into pieces, which still lie in a row. */
  private static void drawStraightLines(Mat brightness, Mat directed, Mat lines, MatScope scope) {
    Mat edges = scope.mat();
    brightness.convertTo(edges, CvType.CV_8U, 75, -170);
    Imgproc.Canny(edges, edges, 30, 60);
    Core.bitwise_and(edges, directed, edges);
    double side = Math.sqrt((double) edges.total());
    Mat found = scope.mat();
    // OpenCV seeds this sampling with a constant, so the result is the same every time.
    Imgproc.HoughLinesP(
        edges,
        found,
        1,
        Math.PI / 360,
        (int) (LEAST_LENGTH * side),
        2 * LEAST_LENGTH * side,
        LEAST_LENGTH * side);
    for (int i = 0; i < found.rows(); i++) {
      double[] ends = found.get(i, 0);
      Imgproc.line(
          lines, new Point(ends[0], ends[1]), new Point(ends[2], ends[3]), new Scalar(1), MARGIN);
    }
  }

  /** Where the structure tensor has one main direction. */
  private static Mat coherent(Mat brightness, MatScope scope) {
    Mat dx = scope.mat();
    Mat dy = scope.mat();
    Imgproc.Scharr(brightness, dx, -1, 1, 0);
    Imgproc.Scharr(brightness, dy, -1, 0, 1);
    Mat xx = blurred(scope.own(dx.mul(dx)));
    Mat yy = blurred(scope.own(dy.mul(dy)));
    Mat directed = scope.mat();
    Core.subtract(xx, yy, directed);
    Core.magnitude(directed, blurred(scope.own(dx.mul(dy, 2))), directed);
    Core.addWeighted(xx, LEAST_COHERENCE, yy, LEAST_COHERENCE, 0, xx);
    Core.compare(directed, xx, directed, Core.CMP_GT);
    return directed;
  }

  private static Mat blurred(Mat mat) {
    Imgproc.GaussianBlur(mat, mat, new Size(), PATCH_SIGMA);
    return mat;
  }

  private static Mat square(int side, MatScope scope) {
    return scope.own(Mat.ones(side, side, CvType.CV_8U));
  }
}
