package org.coralcensus.imaging.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.lens.Resampling;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * How the four bars of a marked frame look, for finding it again in photos from the same rig. Rigs
 * flex and photos get cropped, so the corners are never just copied: each bar is looked for.
 */
public final class FrameTemplate {
  private static final int SIDE_PX = 400;
  private static final int HALF_WIDTH_PX = 12;
  private static final int SEARCH_PX = 24;
  private static final int PIECES = 8;
  private static final int FEWEST_PIECES = 5;
  private static final double LEAST_CORRELATION = 0.6;
  private static final double TOLERANCE_PX = 1.5;

  private final Quad marked;
  private final ImageSize markedSize;
  private final List<byte[]> bars = new ArrayList<>();

  /** Copies what it needs from a colour picture, which may then be closed. */
  public FrameTemplate(Picture picture, Lens lens, Quad corners) {
    marked = corners;
    markedSize = picture.stored();
    Quad ideal = corners.map(lens::undistort);
    try (var mats = new MatScope()) {
      Picture small = Resampling.reduced(picture, stepPx(ideal), mats);
      for (int side = 0; side < 4; side++) {
        Mat strip = strip(small, lens, ideal, side, 0, mats);
        byte[] levels = new byte[(int) strip.total() * strip.channels()];
        strip.get(0, 0, levels);
        bars.add(levels);
      }
    }
  }

  /** The same corners in another colour picture, if all four bars are seen near their places. */
  public Optional<Quad> findIn(Picture picture, Lens lens) {
    ImageSize size = picture.stored();
    Quad expected =
        marked
            .map(
                p ->
                    new Pixel(
                        p.x() * size.width() / markedSize.width(),
                        p.y() * size.height() / markedSize.height()))
            .map(lens::undistort);
    List<StraightLine> sides = new ArrayList<>();
    try (var mats = new MatScope()) {
      Picture small = Resampling.reduced(picture, stepPx(expected), mats);
      for (int side = 0; side < 4; side++) {
        bar(strip(small, lens, expected, side, SEARCH_PX, mats), expected, side, mats)
            .ifPresent(sides::add);
      }
    }
    return sides.size() == 4
        ? Optional.of(Quad.between(sides).map(lens::distort))
        : Optional.empty();
  }

  /** A plain bar matches anywhere along itself, so only each piece's sideways shift is used. */
  private Optional<StraightLine> bar(Mat searched, Quad expected, int side, MatScope mats) {
    Mat known = mats.own(new Mat(2 * HALF_WIDTH_PX, SIDE_PX, CvType.CV_8UC3));
    known.put(0, 0, bars.get(side));
    int length = SIDE_PX / PIECES;
    List<Pixel> seen = new ArrayList<>();
    for (int start = 0; start < SIDE_PX; start += length) {
      Mat scores = mats.mat();
      Imgproc.matchTemplate(
          mats.own(searched.colRange(start, start + length + 2 * SEARCH_PX)),
          mats.own(known.colRange(start, start + length)),
          scores,
          Imgproc.TM_CCOEFF_NORMED);
      var best = Core.minMaxLoc(scores);
      int row = (int) best.maxLoc.y;
      int column = (int) best.maxLoc.x;
      if (best.maxVal >= LEAST_CORRELATION && row > 0 && row < scores.rows() - 1) {
        double before = scores.get(row - 1, column)[0];
        double after = scores.get(row + 1, column)[0];
        double peak = row + (before - after) / (2 * (before + after - 2 * best.maxVal) - 1e-9);
        seen.add(
            expected.beside(
                side, (start + length / 2.0) / SIDE_PX, (peak - SEARCH_PX) * stepPx(expected)));
      }
    }
    return StraightLine.throughMost(seen, TOLERANCE_PX * stepPx(expected), FEWEST_PIECES);
  }

  private static double stepPx(Quad frame) {
    return Math.sqrt(frame.region().area()) / SIDE_PX;
  }

  /** One side laid level, and smeared along itself so that the reef beside it fades. */
  private static Mat strip(
      Picture picture, Lens lens, Quad ideal, int side, int margin, MatScope mats) {
    double step = stepPx(ideal);
    Mat strip =
        mats.own(
            Resampling.redraw(
                picture,
                new ImageSize(SIDE_PX + 2 * margin, 2 * (HALF_WIDTH_PX + margin)),
                p ->
                    lens.distort(
                        ideal.beside(
                            side,
                            (p.x() - margin) / SIDE_PX,
                            (p.y() - HALF_WIDTH_PX - margin) * step))));
    Imgproc.blur(strip, strip, new Size(15, 1));
    // Edges, not shades: the reef is lighter than the bar in one photo and darker in the next.
    Mat slope = mats.mat();
    Imgproc.Sobel(strip, slope, CvType.CV_32F, 0, 1);
    Core.absdiff(slope, Scalar.all(0), slope);
    Core.sqrt(slope, slope);
    slope.convertTo(strip, CvType.CV_8U, 8);
    return strip;
  }
}
