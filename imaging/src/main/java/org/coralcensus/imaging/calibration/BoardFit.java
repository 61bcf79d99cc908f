package org.coralcensus.imaging.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.lens.LensProfile;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.Core;
import org.opencv.core.CvException;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfDouble;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.MatOfPoint3f;
import org.opencv.core.Point;
import org.opencv.core.Point3;
import org.opencv.core.Size;

/**
 * One fit of a camera to views of a board (Zhang 2000). Pixels are taken to be square, unless the
 * caller frees them.
 *
 * @param focalErrorPx the standard error of the focal length
 */
record BoardFit(LensProfile profile, double focalErrorPx) {
  /** Empty when the views are degenerate. */
  static Optional<BoardFit> of(
      List<List<Pixel>> views, Checker board, ImageSize size, Terms terms, boolean squarePixels) {
    try (var mats = new MatScope()) {
      Mat camera = mats.own(Mat.eye(3, 3, CvType.CV_64F));
      Mat distortion = mats.mat();
      Mat errors = mats.mat();
      List<Mat> turns = new ArrayList<>();
      List<Mat> shifts = new ArrayList<>();
      Calib3d.calibrateCameraExtended(
          Collections.nCopies(views.size(), onBoard(board, mats)),
          views.stream().<Mat>map(view -> inPhoto(view, mats)).toList(),
          new Size(size.width(), size.height()),
          camera,
          distortion,
          turns,
          shifts,
          errors,
          mats.mat(),
          mats.mat(),
          terms.flags() | (squarePixels ? Calib3d.CALIB_FIX_ASPECT_RATIO : 0));
      turns.forEach(mats::own);
      shifts.forEach(mats::own);
      double[] c = numbers(camera);
      List<Double> k = Arrays.stream(numbers(distortion)).limit(8).boxed().toList();
      return c[0] > 0 && c[4] > 0 && k.stream().allMatch(Double::isFinite)
          ? Optional.of(
              new BoardFit(new LensProfile(size, c[0], c[4], c[2], c[5], k), numbers(errors)[1]))
          : Optional.empty();
    } catch (CvException degenerate) {
      return Optional.empty();
    }
  }

  /** The root mean square error of a view's corners, with the board's pose fitted to it. */
  double errorPx(List<Pixel> view, Checker board) {
    try (var mats = new MatScope()) {
      Mat camera = mats.own(new Mat(3, 3, CvType.CV_64F));
      camera.put(0, 0, profile.fx(), 0, profile.cx(), 0, profile.fy(), profile.cy(), 0, 0, 1);
      var distortion = mats.own(new MatOfDouble());
      distortion.fromList(profile.coefficients());
      MatOfPoint3f model = onBoard(board, mats);
      MatOfPoint2f seen = inPhoto(view, mats);
      Mat turn = mats.mat();
      Mat shift = mats.mat();
      Calib3d.solvePnP(model, seen, camera, distortion, turn, shift);
      var projected = mats.own(new MatOfPoint2f());
      Calib3d.projectPoints(model, turn, shift, camera, distortion, projected);
      return Core.norm(seen, projected) / Math.sqrt(view.size());
    }
  }

  private static MatOfPoint3f onBoard(Checker board, MatScope mats) {
    return mats.own(
        new MatOfPoint3f(
            board.innerCorners().stream()
                .map(p -> new Point3(p.x(), p.y(), 0))
                .toArray(Point3[]::new)));
  }

  private static MatOfPoint2f inPhoto(List<Pixel> view, MatScope mats) {
    return mats.own(
        new MatOfPoint2f(
            view.stream().map(p -> new Point(p.x() - 0.5, p.y() - 0.5)).toArray(Point[]::new)));
  }

  private static double[] numbers(Mat matrix) {
    double[] numbers = new double[(int) matrix.total()];
    matrix.get(0, 0, numbers);
    return numbers;
  }
}
