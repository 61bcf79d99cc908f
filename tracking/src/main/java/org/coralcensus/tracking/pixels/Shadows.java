package org.coralcensus.tracking.pixels;

import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * The light and shade of a reef at one fineness, with the same contrast everywhere.
 *
 * @param values row by row; about 1 in size, and 0 where there is no reef
 * @param toFlat from OpenCV's coordinates of these cells to the flattened photo
 */
record Shadows(int width, int height, float[] values, Homography toFlat) {
  Mat mat(MatScope scope) {
    Mat mat = scope.own(new Mat(height, width, CvType.CV_32F));
    mat.put(0, 0, values);
    return mat;
  }

  /** As seen on another grid of cells. {@code toGrid} starts from the flattened photo. */
  Mat warped(Homography toGrid, Size grid, MatScope scope) {
    Mat map = scope.own(new Mat(3, 3, CvType.CV_64F));
    map.put(0, 0, toFlat.then(toGrid).entries());
    Mat warped = scope.mat();
    Imgproc.warpPerspective(mat(scope), warped, map, grid);
    return warped;
  }

  static float[] floats(Mat mat) {
    float[] values = new float[(int) mat.total()];
    mat.get(0, 0, values);
    return values;
  }
}
