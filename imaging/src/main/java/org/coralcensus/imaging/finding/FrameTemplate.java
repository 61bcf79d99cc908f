package org.coralcensus.imaging.finding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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

  /** A choice: 3% of a side, which is 1.5 cm on a frame of 50 cm. */
  private static final int HALF_WIDTH_PX = 12;

  /** A choice: on a fixed rig, a bar moves by under 6% of a side between photos. */
  private static final int SEARCH_PX = 24;

  private static final int PIECES = 8;

  /** A choice: a turn of 1.4° over the length of a side. */
  private static final int MOST_SLANT_PX = 10;

  /** A choice, low since the reef beside the bar differs from plot to plot. */
  private static final double LEAST_CORRELATION = 0.3;

  /** A place this far from the best, sideways, must match clearly worse. */
  private static final int RIVAL_PX = 4;

  /** A choice: a second place that fits so nearly as well leaves the bar unknown. */
  private static final double RIVAL_SHARE = 0.85;

  /** A bar shifted to a row of the search, with one end {@code slant} past the other. */
  private record Place(int row, int slant, double correlation) {
    double rowOf(int piece) {
      return row + slant * ((piece + 0.5) / PIECES - 0.5);
    }
  }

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

  /** A plain bar matches anywhere along itself, so only its sideways shift and slant are used. */
  private Optional<StraightLine> bar(Mat searched, Quad expected, int side, MatScope mats) {
    float[][] scores = correlations(searched, side, mats);
    List<Place> places =
        IntStream.rangeClosed(0, 2 * SEARCH_PX).mapToObj(row -> bestIn(row, scores)).toList();
    Place best = Collections.max(places, Comparator.comparingDouble(Place::correlation));
    boolean rivalled =
        places.stream()
            .anyMatch(
                p ->
                    Math.abs(p.row() - best.row()) >= RIVAL_PX
                        && p.correlation() > RIVAL_SHARE * best.correlation());
    if (best.correlation() < LEAST_CORRELATION || rivalled || best.row() % (2 * SEARCH_PX) == 0) {
      return Optional.empty();
    }
    double before = places.get(best.row() - 1).correlation();
    double after = places.get(best.row() + 1).correlation();
    double shift =
        (before - after) / (2 * (before + after - 2 * best.correlation()) - 1e-9) - SEARCH_PX;
    return Optional.of(
        StraightLine.through(
            IntStream.of(0, PIECES - 1)
                .mapToObj(
                    piece ->
                        expected.beside(
                            side,
                            (piece + 0.5) / PIECES,
                            (best.rowOf(piece) + shift) * stepPx(expected)))
                .toList()));
  }

  /** For each piece of a bar, its match at every shift, row by row. */
  private float[][] correlations(Mat searched, int side, MatScope mats) {
    Mat known = mats.own(new Mat(2 * HALF_WIDTH_PX, SIDE_PX, CvType.CV_8UC3));
    known.put(0, 0, bars.get(side));
    int length = SIDE_PX / PIECES;
    float[][] scores = new float[PIECES][];
    for (int piece = 0; piece < PIECES; piece++) {
      Mat matches = mats.mat();
      Imgproc.matchTemplate(
          mats.own(searched.colRange(piece * length, (piece + 1) * length + 2 * SEARCH_PX)),
          mats.own(known.colRange(piece * length, (piece + 1) * length)),
          matches,
          Imgproc.TM_CCOEFF_NORMED);
      scores[piece] = new float[(int) matches.total()];
      matches.get(0, 0, scores[piece]);
    }
    return scores;
  }

  private static Place bestIn(int row, float[][] scores) {
    int shifts = 2 * SEARCH_PX + 1;
    var best = new Place(row, 0, -1);
    for (int slant = -MOST_SLANT_PX; slant <= MOST_SLANT_PX; slant++) {
      var line = new Place(row, slant, 0);
      for (int column = 0; column < shifts; column++) {
        double sum = 0;
        for (int piece = 0; piece < PIECES; piece++) {
          double at = Math.max(0, Math.min(shifts - 1.001, line.rowOf(piece)));
          int above = ((int) at) * shifts + column;
          sum += (1 - at % 1) * scores[piece][above] + (at % 1) * scores[piece][above + shifts];
        }
        best = sum / PIECES > best.correlation() ? new Place(row, slant, sum / PIECES) : best;
      }
    }
    return best;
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
