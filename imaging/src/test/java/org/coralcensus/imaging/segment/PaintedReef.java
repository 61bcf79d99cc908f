package org.coralcensus.imaging.segment;

import java.util.List;
import java.util.Random;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.OpenCv;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** Small pictures of speckled colonies on mottled rock, whose true outlines are known. */
public final class PaintedReef {
  public static final ImageSize SIZE = new ImageSize(300, 300);
  public static final Scalar BROWN = new Scalar(70, 125, 175);

  private final Mat pixels;

  /** The rock is the same in every picture. */
  public PaintedReef() {
    OpenCv.load();
    pixels = mottled(new Scalar(105, 105, 100), 1, 60);
  }

  public static PixelRegion disc(double x, double y, double radius) {
    return Regions.discs(List.of(new Pixel(x, y)), radius);
  }

  /** A colony's polyps stay where they are as it grows. */
  public PaintedReef with(PixelRegion shape, Scalar colour) {
    var inside = new IndexedPointInAreaLocator(shape.geometry());
    Mat tissue = mottled(colour, 2, 100);
    for (int y = 0; y < SIZE.height(); y++) {
      for (int x = 0; x < SIZE.width(); x++) {
        if (inside.locate(new Coordinate(x + 0.5, y + 0.5)) == Location.INTERIOR) {
          pixels.put(y, x, tissue.get(y, x));
        }
      }
    }
    tissue.release();
    return this;
  }

  public Picture picture() {
    return new Picture(pixels, SIZE);
  }

  private static Mat mottled(Scalar colour, int seed, int grains) {
    var random = new Random(seed);
    byte[] bytes = new byte[grains * grains * 3];
    for (int grain = 0; grain < grains * grains; grain++) {
      double light = random.nextDouble(0.8, 1.2);
      for (int channel = 0; channel < 3; channel++) {
        bytes[3 * grain + channel] = (byte) Math.min(255, light * colour.val[channel]);
      }
    }
    var mat = new Mat(grains, grains, CvType.CV_8UC3);
    mat.put(0, 0, bytes);
    Imgproc.resize(mat, mat, new Size(SIZE.width(), SIZE.height()), 0, 0, Imgproc.INTER_CUBIC);
    return mat;
  }
}
