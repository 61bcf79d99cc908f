package org.coralcensus.imaging.photo;

import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** The shrinking of a photo by a power of two. */
record Reduction(ImageSize stored, int factor) {
  static Reduction of(ImageSize stored, int longSideAtLeast) {
    int most = stored.longSide() / Math.max(1, longSideAtLeast);
    return new Reduction(stored, Integer.highestOneBit(Math.max(1, most)));
  }

  ImageSize reduced() {
    return new ImageSize(ceilDiv(stored.width(), factor), ceilDiv(stored.height(), factor));
  }

  static int ceilDiv(int length, int factor) {
    return (length - 1) / factor + 1;
  }

  /** Averages square blocks. Those at the right and bottom edges may be partial. */
  static Mat averaged(Mat pixels, int block, MatScope scope) {
    if (block == 1) {
      return pixels;
    }
    Mat whole = pixels;
    int right = Math.floorMod(-pixels.cols(), block);
    int bottom = Math.floorMod(-pixels.rows(), block);
    if (right + bottom > 0) {
      whole = scope.mat();
      Core.copyMakeBorder(pixels, whole, 0, bottom, 0, right, Core.BORDER_REPLICATE);
    }
    Mat averaged = scope.mat();
    Imgproc.resize(whole, averaged, new Size(), 1.0 / block, 1.0 / block, Imgproc.INTER_AREA);
    return averaged;
  }

  /**
   * Partial blocks make a reduced picture reach beyond the photo. This stretches it to span the
   * photo exactly, as {@link Picture} assumes.
   */
  Mat spanningThePhoto(Mat blocks, MatScope scope) {
    if (stored.width() % factor == 0 && stored.height() % factor == 0) {
      return blocks;
    }
    double x = (double) stored.width() / factor / blocks.cols();
    double y = (double) stored.height() / factor / blocks.rows();
    Mat toBlocks = scope.own(new Mat(2, 3, CvType.CV_64F));
    toBlocks.put(0, 0, x, 0, (x - 1) / 2, 0, y, (y - 1) / 2);
    Mat exact = scope.mat();
    Imgproc.warpAffine(
        blocks,
        exact,
        toBlocks,
        blocks.size(),
        Imgproc.INTER_CUBIC | Imgproc.WARP_INVERSE_MAP,
        Core.BORDER_REPLICATE);
    return exact;
  }

  /**
   * Copies reduced rows to their place in the whole, which gets its size from the first of them.
   */
  void place(Mat rows, int top, Mat whole, MatScope scope) {
    whole.create(reduced().height(), reduced().width(), rows.type());
    rows.copyTo(scope.own(whole.rowRange(top, top + rows.rows())));
  }
}
