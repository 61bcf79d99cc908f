package org.coralcensus.imaging.photo;

import java.util.List;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.mask.Contours;
import org.coralcensus.imaging.vision.MatScope;
import org.locationtech.jts.geom.Envelope;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;

/**
 * Notices a plain white or black surround, as mosaics have that were exported without transparency.
 */
public final class BlankBorder {
  /** JPEG leaves plain areas within this many levels of their colour. */
  private static final int TOLERANCE = 2;

  private BlankBorder() {}

  /** The pure white or black areas that reach the picture's edge, in stored pixels. */
  public static PixelRegion of(Picture picture) {
    try (var scope = new MatScope()) {
      int step = Math.max(1, Math.max(picture.pixels().cols(), picture.pixels().rows()) / 200);
      Mat small = Reduction.averaged(picture.pixels(), step, scope);
      Mat dark = scope.mat();
      Mat light = scope.mat();
      Core.inRange(small, Scalar.all(0), Scalar.all(TOLERANCE), dark);
      Core.inRange(small, Scalar.all(255 - TOLERANCE), Scalar.all(255), light);
      Core.bitwise_or(dark, light, dark);
      int width = small.cols();
      byte[] blank = new byte[width * small.rows()];
      dark.get(0, 0, blank);
      var inner = new Envelope(1, width - 1, 1, small.rows() - 1);
      List<PixelRegion> outer =
          Contours.trace((x, y) -> blank[y * width + x] != 0, 0, 0, width, small.rows())
              .patches()
              .stream()
              .map(PixelRegion::new)
              .filter(patch -> !inner.covers(patch.bounds()))
              .toList();
      return PixelRegion.union(outer).map(cell -> cell.times(step * picture.reduction()));
    }
  }
}
