package org.coralcensus.imaging.calibration;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.finding.CellPattern;
import org.coralcensus.imaging.finding.Greys;
import org.coralcensus.imaging.finding.Junctions;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.lens.Resampling;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.Size;

/** Finds the inner corners of a calibration board, which a wide lens may bend strongly. */
public final class Chessboard {
  private static final int[] SEARCHED_PX = {1000, 2200};

  private Chessboard() {}

  /** Row by row. Empty unless every square is where the corners say. */
  public static Optional<List<Pixel>> corners(Picture picture, Checker board) {
    try (var mats = new MatScope()) {
      var grey = new Picture(Greys.of(picture, mats), picture.stored());
      var greys = new Greys(grey);
      int searchedColumns = 0;
      for (int longSide : SEARCHED_PX) {
        Picture small =
            Resampling.reduced(grey, (double) grey.stored().longSide() / longSide, mats);
        if (small.pixels().cols() == searchedColumns) {
          break;
        }
        searchedColumns = small.pixels().cols();
        // Each of OpenCV's finders sees boards that the other misses.
        Optional<List<Pixel>> found =
            Stream.of(true, false)
                .flatMap(classic -> detected(small, board, classic, mats).stream())
                .map(rough -> Junctions.refined(grey, rough, narrowestSquarePx(rough, board)))
                .filter(corners -> isShown(greys, corners, board))
                .findFirst();
        if (found.isPresent()) {
          return found;
        }
      }
      return Optional.empty();
    }
  }

  private static Optional<List<Pixel>> detected(
      Picture grey, Checker board, boolean classic, MatScope mats) {
    var inner = new Size(board.columns() - 1, board.rows() - 1);
    var corners = mats.own(new MatOfPoint2f());
    boolean found =
        classic
            ? Calib3d.findChessboardCorners(
                grey.pixels(),
                inner,
                corners,
                Calib3d.CALIB_CB_ADAPTIVE_THRESH
                    + Calib3d.CALIB_CB_NORMALIZE_IMAGE
                    + Calib3d.CALIB_CB_FAST_CHECK)
            : Calib3d.findChessboardCornersSB(
                grey.pixels(), inner, corners, Calib3d.CALIB_CB_NORMALIZE_IMAGE);
    return found
        ? Optional.of(corners.toList().stream().map(p -> grey.toStored(p.x, p.y)).toList())
        : Optional.empty();
  }

  private static double narrowestSquarePx(List<Pixel> corners, Checker board) {
    int across = board.columns() - 1;
    return IntStream.range(across, corners.size())
        .mapToDouble(
            i ->
                Math.min(
                    corners.get(i).distanceTo(corners.get(i - 1)),
                    corners.get(i).distanceTo(corners.get(i - across))))
        .min()
        .orElseThrow();
  }

  private static boolean isShown(Greys greys, List<Pixel> corners, Checker board) {
    int across = board.columns() - 1;
    UnaryOperator<Pixel> toPhoto =
        p -> {
          int first = ((int) p.y()) * across + (int) p.x();
          return between(
              between(corners.get(first), corners.get(first + 1), p.x() % 1),
              between(corners.get(first + across), corners.get(first + across + 1), p.x() % 1),
              p.y() % 1);
        };
    return Stream.of(true, false)
        .anyMatch(
            white ->
                CellPattern.checker(across - 1, board.rows() - 2, white).isShown(greys, toPhoto));
  }

  private static Pixel between(Pixel from, Pixel to, double share) {
    return new Pixel(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }
}
