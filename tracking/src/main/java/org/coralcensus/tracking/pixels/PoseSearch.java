package org.coralcensus.tracking.pixels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * Slides one photo's coarse shadows over another's, at every turn and a range of zooms.
 *
 * <p>One photo's spectrum is taken once for each turn and the other's once for each zoom, so that a
 * pose costs only one inverse transform.
 */
final class PoseSearch {
  /** The side of a square with as many cells as each photo is given. */
  private static final int CELLS = 80;

  /** Room to slide by over half a photo each way. */
  private static final int CANVAS = 144;

  /** Half a step moves a photo's edge by about one cell, which is as wide as a shadow. */
  private static final int TURNS = 120;

  /** Half a step moves a photo's edge by one cell. */
  private static final double LOG_ZOOM_STEP = 0.05;

  /** Smaller overlaps are weighed as if they were this share of the greatest. */
  private static final double LEAST_OVERLAP = 0.25;

  /** A similarity between the flattened photos, and its correlation in standard errors. */
  record Pose(Homography map, double score) {}

  private PoseSearch() {}

  /**
   * The best shift for each turn and zoom, the best first. Zooms reach {@code range} times each
   * way.
   */
  static List<Pose> all(ReefImage earlier, ReefImage later, double zoom, double range) {
    double cell = Math.sqrt(earlier.side() * zoom * later.side()) / CELLS;
    List<Pose> poses = new ArrayList<>();
    try (var scope = new MatScope()) {
      Shadows turning = later.shadows(cell);
      List<Mat> spectra = new ArrayList<>();
      Mat meanEnergy = scope.own(Mat.zeros(CANVAS, CANVAS, CvType.CV_32F));
      for (int turn = 0; turn < TURNS; turn++) {
        Mat turned = turning.warped(ontoCanvas(later, cell, turn), new Size(CANVAS, CANVAS), scope);
        Imgproc.accumulateSquare(turned, meanEnergy);
        spectra.add(transformed(turned));
      }
      transformed(meanEnergy);
      long steps = Math.round(StrictMath.log(range) / LOG_ZOOM_STEP);
      for (long step = -steps; step <= steps; step++) {
        double ownCell = cell / (zoom * StrictMath.exp(step * LOG_ZOOM_STEP));
        Homography laid = ontoCanvas(earlier, ownCell, 0);
        Mat zoomed = earlier.shadows(ownCell).warped(laid, new Size(CANVAS, CANVAS), scope);
        Mat perError = inverseErrors(meanEnergy, zoomed, scope);
        transformed(zoomed);
        Mat scores = scope.mat();
        for (int turn = 0; turn < TURNS; turn++) {
          Core.multiply(correlation(spectra.get(turn), zoomed, scores), perError, scores);
          Core.MinMaxLocResult peak = Core.minMaxLoc(scores);
          Homography shift = Homography.shift(unwrapped(peak.maxLoc.x), unwrapped(peak.maxLoc.y));
          poses.add(
              new Pose(
                  laid.then(shift).then(ontoCanvas(later, cell, turn).inverse()), peak.maxVal));
        }
      }
    }
    poses.sort(Comparator.comparingDouble(pose -> -pose.score));
    return poses;
  }

  /** A sum of products varies by chance with the root of the overlap, taken here over all turns. */
  private static Mat inverseErrors(Mat summedEnergy, Mat zoomed, MatScope scope) {
    Mat overlap =
        correlation(
            summedEnergy, transformed(scope.own(zoomed.mul(zoomed, 1.0 / TURNS))), scope.mat());
    Core.max(overlap, new Scalar(1 + LEAST_OVERLAP * Core.minMaxLoc(overlap).maxVal), overlap);
    Core.pow(overlap, -0.5, overlap);
    return overlap;
  }

  private static Mat correlation(Mat spectrum, Mat other, Mat into) {
    Core.mulSpectrums(spectrum, other, into, 0, true);
    Core.idft(into, into, Core.DFT_REAL_OUTPUT | Core.DFT_SCALE);
    return into;
  }

  private static Mat transformed(Mat image) {
    Core.dft(image, image);
    return image;
  }

  private static Homography ontoCanvas(ReefImage image, double cell, int turn) {
    return Homography.shift(-image.centre().x(), -image.centre().y())
        .then(
            Homography.similarity(
                1 / cell, 2 * Math.PI * turn / TURNS, CANVAS / 2.0, CANVAS / 2.0));
  }

  private static double unwrapped(double shift) {
    return shift < CANVAS / 2.0 ? shift : shift - CANVAS;
  }
}
