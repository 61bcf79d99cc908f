package org.coralcensus.tracking.pixels;

import java.util.Arrays;
import java.util.List;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.GreyImage;
import org.locationtech.jts.geom.Envelope;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint;
import org.opencv.core.Point;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import org.opencv.imgproc.Moments;

/** A photo's brightness, laid flat, and which of it shows reef rather than gear or nothing. */
public final class ReefImage {
  /** The side of a square with as many cells as the finest copy has. */
  private static final int FINEST = 400;

  /** Bounds the work on a transect that is over nine times as long as it is wide. */
  private static final int LONGEST = 1200;

  private final FlatPhoto photo;
  private final int width;
  private final int height;
  private final Homography toFlat;
  private final float[] logBrightness;
  private final float[] reef;
  private final double side;
  private final Pixel centre;

  /** The photo must have pixels, and show some of its plot. */
  public ReefImage(FlatPhoto photo) {
    this.photo = photo;
    GreyImage grey = photo.view().pixels().orElseThrow();
    Envelope bounds = photo.visible().region().bounds();
    double cell =
        Math.max(
            Math.max(grey.reduction(), bounds.maxExtent() / LONGEST),
            Math.sqrt(photo.visible().region().area()) / FINEST);
    width = (int) Math.ceil(bounds.getWidth() / cell);
    height = (int) Math.ceil(bounds.getHeight() / cell);
    toFlat =
        Homography.shift(0.5, 0.5)
            .then(Homography.similarity(cell, 0, bounds.getMinX(), bounds.getMinY()));
    try (var scope = new MatScope()) {
      Mat flat = flattened(grey, cell, scope);
      Mat shown = visible(scope);
      GearMask.clearBlanks(flat, shown);
      Moments moments = Imgproc.moments(shown, true);
      side = cell * Math.sqrt(moments.m00);
      centre = toFlat.apply(new Pixel(moments.m10 / moments.m00, moments.m01 / moments.m00));
      flat.convertTo(flat, CvType.CV_32F, 1, 10);
      Core.log(flat, flat);
      GearMask.clearLines(flat, shown);
      shown.convertTo(shown, CvType.CV_32F, 1 / 255.0);
      logBrightness = Shadows.floats(flat);
      reef = Shadows.floats(shown);
    }
  }

  /** Whether enough is left of the photo to align by. */
  public boolean showsReef() {
    return side / finestCell() > FINEST / 8.0;
  }

  FlatPhoto photo() {
    return photo;
  }

  /** The side of a square with the area that the photo shows, on the flattened photo. */
  double side() {
    return side;
  }

  Pixel centre() {
    return centre;
  }

  /** The size of the finest cells, on the flattened photo. */
  double finestCell() {
    return toFlat.zoomAt(centre);
  }

  /** Detail from 1 to 4 cells wide, divided by its own strength over some 8 cells. */
  Shadows shadows(double cell) {
    var size =
        new Size(
            Math.max(1, Math.round(width * finestCell() / cell)),
            Math.max(1, Math.round(height * finestCell() / cell)));
    try (var scope = new MatScope()) {
      Mat weight = new Shadows(width, height, reef, toFlat).mat(scope);
      Mat light =
          scope.own(new Shadows(width, height, logBrightness, toFlat).mat(scope).mul(weight));
      Imgproc.resize(weight, weight, size, 0, 0, Imgproc.INTER_AREA);
      Imgproc.resize(light, light, size, 0, 0, Imgproc.INTER_AREA);
      Mat detail = scope.mat();
      Core.subtract(mean(light, weight, 0.8, scope), mean(light, weight, 3, scope), detail);
      Mat strength = mean(scope.own(scope.own(detail.mul(detail)).mul(weight)), weight, 5, scope);
      // The floor keeps the noise of smooth sand from counting as relief.
      Core.add(strength, new Scalar(1e-5), strength);
      Core.sqrt(strength, strength);
      Core.divide(detail, strength, detail);
      Homography finer =
          new Homography(width / size.width, 0, 0, 0, height / size.height, 0, 0, 0, 1);
      return new Shadows(
          (int) size.width,
          (int) size.height,
          Shadows.floats(scope.own(detail.mul(weight))),
          Homography.shift(0.5, 0.5).then(finer).then(Homography.shift(-0.5, -0.5)).then(toFlat));
    }
  }

  /** A blur in which masked cells have no say, so that the mask's own edge leaves no mark. */
  private static Mat mean(Mat weighted, Mat weight, double sigma, MatScope scope) {
    Mat sum = scope.mat();
    Mat total = scope.mat();
    Imgproc.GaussianBlur(weighted, sum, new Size(), sigma);
    Imgproc.GaussianBlur(weight, total, new Size(), sigma);
    Core.max(total, new Scalar(1e-6), total);
    Core.divide(sum, total, sum);
    return sum;
  }

  private Mat flattened(GreyImage grey, double cell, MatScope scope) {
    Mat source = grey.mat(scope);
    if (cell > grey.reduction()) {
      Imgproc.GaussianBlur(source, source, new Size(), 0.4 * cell / grey.reduction());
    }
    float[] places = new float[2 * width * height];
    Homography toIdeal = toFlat.then(photo.flatten().inverse());
    for (int i = 0; i < width * height; i++) {
      int row = i / width;
      Pixel stored = photo.view().lens().distort(toIdeal.apply(new Pixel(i % width, row)));
      places[2 * i] = (float) (stored.x() / grey.reduction() - 0.5);
      places[2 * i + 1] = (float) (stored.y() * grey.height() / grey.stored().height() - 0.5);
    }
    Mat map = scope.own(new Mat(height, width, CvType.CV_32FC2));
    map.put(0, 0, places);
    Mat flat = scope.mat();
    Imgproc.remap(source, flat, map, scope.mat(), Imgproc.INTER_LINEAR, Core.BORDER_REPLICATE);
    return flat;
  }

  /** Without what is marked as frame, rig or hidden. */
  private Mat visible(MatScope scope) {
    Mat mask = scope.own(Mat.zeros(height, width, CvType.CV_8U));
    List<MatOfPoint> rings =
        photo.visible().region().map(toFlat.inverse()::apply).rings().stream()
            .map(
                ring ->
                    scope.own(
                        new MatOfPoint(
                            Arrays.stream(ring)
                                .map(vertex -> new Point(Math.rint(vertex.x), Math.rint(vertex.y)))
                                .toArray(Point[]::new))))
            .toList();
    Imgproc.fillPoly(mask, rings, new Scalar(255));
    return mask;
  }
}
