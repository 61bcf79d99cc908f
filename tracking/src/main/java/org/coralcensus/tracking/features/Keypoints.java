package org.coralcensus.tracking.features;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.GreyImage;
import org.opencv.core.Core;
import org.opencv.core.KeyPoint;
import org.opencv.core.Mat;
import org.opencv.core.MatOfKeyPoint;
import org.opencv.core.Size;
import org.opencv.imgproc.CLAHE;
import org.opencv.imgproc.Imgproc;

/**
 * Distinctive points of the visible reef, on the flat photo.
 *
 * @param descriptors one row of equal length for each point
 */
record Keypoints(List<Pixel> points, byte[] descriptors) {
  private static final ThreadLocal<CLAHE> EQUALISERS =
      ThreadLocal.withInitial(() -> Imgproc.createCLAHE(2.5, new Size(8, 8)));

  static Keypoints of(FlatPhoto flatPhoto, GreyImage whole, Detector detector) {
    GreyImage image = detector == Detector.QUICK ? whole.halved() : whole;
    try (var scope = new MatScope()) {
      // Even contrast spreads the points over the reef, instead of onto the bright gear.
      Mat even = scope.mat();
      EQUALISERS.get().apply(image.mat(scope), even);
      if (flatPhoto.view().isMirrored()) {
        // A descriptor does not match its mirror image.
        Core.flip(even, even, 1);
      }
      MatOfKeyPoint found = scope.own(new MatOfKeyPoint());
      Mat described = scope.mat();
      if (Math.min(image.width(), image.height()) >= 64) {
        detector.instance().detectAndCompute(even, scope.mat(), found, described);
      }
      if (described.empty()) {
        return new Keypoints(List.of(), new byte[0]);
      }
      byte[] rows = new byte[(int) described.total()];
      described.get(0, 0, rows);
      return visibleOnly(flatPhoto, image, found.toArray(), rows);
    }
  }

  private static Keypoints visibleOnly(
      FlatPhoto flatPhoto, GreyImage image, KeyPoint[] found, byte[] rows) {
    List<Pixel> points = new ArrayList<>();
    var kept = new ByteArrayOutputStream();
    int length = rows.length / found.length;
    for (int i = 0; i < found.length; i++) {
      double column =
          flatPhoto.view().isMirrored() ? image.width() - 1 - found[i].pt.x : found[i].pt.x;
      Pixel point = flatPhoto.fromStored(image.toStored(column, found[i].pt.y));
      if (flatPhoto.visible().contains(point)) {
        points.add(point);
        kept.write(rows, i * length, length);
      }
    }
    return new Keypoints(points, kept.toByteArray());
  }
}
