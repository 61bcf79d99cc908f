package org.coralcensus.imaging.segment.suggest;

import java.util.List;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.grid.Discriminant;
import org.coralcensus.imaging.segment.grid.PlacedRaster;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.segment.grid.Window;
import org.coralcensus.imaging.vision.MatScope;
import org.locationtech.jts.geom.Envelope;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;

/**
 * Where two aligned pictures differ around a colony, whatever their light, tint and sharpness.
 *
 * @param shift moves the earlier picture onto the later, for what alignment and parallax left over
 * @param changed from 0 where the pictures show the same thing to 1 where they do not
 * @param blank 1 where the later picture is the plain black around a map or a turned copy
 */
record PhotoChange(Homography shift, PlacedRaster changed, PlacedRaster blank) {

  /** A choice: a cell is then about 2% of the view, and a slight misalignment stays within it. */
  private static final int CELLS_ACROSS = 56;

  /** Local correlations. Blurred, tinted copies of real reefs stay above the first. */
  private static final double SAME = 0.8;

  private static final double DIFFERENT = 0.55;

  /** A shift is believed at this correlation. Unrelated reefs reach 0.25 by chance. */
  private static final double LEAST_MATCH = 0.4;

  /** A colony may be out of place by this share of its extent. */
  private static final double FARTHEST_SHIFT = 0.2;

  static PhotoChange around(PixelRegion colony, Picture earlier, Picture later) {
    var box = new Envelope(colony.bounds());
    double cellPx = Math.max(1, box.maxExtent() / CELLS_ACROSS);
    box.expandBy(Math.max(6, 0.4 * box.maxExtent()));
    Window window = Window.of(later, box, cellPx);
    List<Raster> now = window.lab();
    List<Raster> then = new Window(earlier, window.crop(), window.width(), window.height()).lab();
    Raster relief = relief(now.get(0));
    Pixel cells = bestShift(relief(then.get(0)), relief, window, colony.bounds());
    List<Raster> moved = then.stream().map(channel -> shifted(channel, cells)).toList();
    Raster blank = blank(now.get(0));
    Raster shown = blank.blurred(2).map(share -> share > 0.05 ? 0 : 1);
    Raster changed =
        correlation(relief(moved.get(0)), relief)
            .map(r -> ramp((SAME - r) / (SAME - DIFFERENT)))
            .with(recoloured(moved, now, shown), Math::max)
            .times(shown);
    return new PhotoChange(
        Homography.shift(cells.x() * window.cellPx(), cells.y() * window.cellPx()),
        new PlacedRaster(window, changed),
        new PlacedRaster(window, blank));
  }

  /** The share that changed of a colony or of a band along its edge, whichever is more. */
  double of(PixelRegion colony) {
    Raster depth = changed.window().cover(colony).depth();
    return Math.max(
        changed.values().meanWeightedBy(depth.map(cells -> cells > 0 ? 1 : 0)),
        changed.values().meanWeightedBy(depth.map(cells -> Math.abs(cells) < 2 ? 1 : 0)));
  }

  /** Bumps and shadows, without the light that falls on them or the finest grain. */
  private static Raster relief(Raster lightness) {
    Raster log = lightness.map(value -> Math.log(value + 10));
    return log.blurred(1).with(log.blurred(3), (fine, coarse) -> fine - coarse);
  }

  private static Raster blank(Raster lightness) {
    return lightness
        .map(value -> value < 0.5 ? 1 : 0)
        .averaged(2)
        .map(share -> share > 0.99 ? 1 : 0)
        .averaged(3)
        .map(share -> share > 0.01 ? 1 : 0);
  }

  /** Two surfaces with no relief at all agree. */
  private static Raster correlation(Raster one, Raster other) {
    double noise = 0.002 * 0.002;
    Raster energy = one.times(one).blurred(3).times(other.times(other).blurred(3));
    return one.times(other).blurred(3).with(energy, (c, e) -> (c + noise) / (Math.sqrt(e) + noise));
  }

  /** Where a colour changed by more than the whole window's did, as when algae cover a skeleton. */
  private static Raster recoloured(List<Raster> then, List<Raster> now, Raster shown) {
    List<Raster> causes = then.stream().map(c -> centred(c.blurred(2), shown)).toList();
    var blend = new Discriminant(causes);
    Raster squares = shown.map(any -> 0);
    for (Raster channel : now.subList(1, 3)) {
      Raster seen = centred(channel.blurred(2), shown);
      Raster unexplained = seen.with(blend.predict(seen), (is, expected) -> is - expected);
      squares = squares.with(unexplained.times(unexplained), Double::sum);
    }
    // In CIE units, of which about 2 can just be seen.
    return squares.map(square -> ramp((Math.sqrt(square) - 4) / 4));
  }

  private static Raster centred(Raster channel, Raster shown) {
    double mean = channel.meanWeightedBy(shown);
    return channel.with(shown, (value, counts) -> counts * (value - mean));
  }

  private static Pixel bestShift(Raster then, Raster now, Window window, Envelope colony) {
    int reach = (int) Math.ceil(FARTHEST_SHIFT * colony.maxExtent() / window.cellPx());
    var none = new Pixel(0, 0);
    if (Math.min(then.width(), then.height()) < 2 * reach + 8) {
      return none;
    }
    try (var mats = new MatScope()) {
      Mat inner =
          mats.own(
              then.toMat(mats).submat(reach, then.height() - reach, reach, then.width() - reach));
      Mat scores = mats.mat();
      Imgproc.matchTemplate(now.toMat(mats), inner, scores, Imgproc.TM_CCOEFF_NORMED);
      Core.MinMaxLocResult best = Core.minMaxLoc(scores);
      Raster match = Raster.of(scores);
      double x = best.maxLoc.x;
      double y = best.maxLoc.y;
      if (best.maxVal < LEAST_MATCH
          || Math.max(Math.abs(x - reach), Math.abs(y - reach)) == reach) {
        return none;
      }
      return new Pixel(
          x - reach + summit(match.between(x - 1, y), best.maxVal, match.between(x + 1, y)),
          y - reach + summit(match.between(x, y - 1), best.maxVal, match.between(x, y + 1)));
    }
  }

  /** Where a parabola through three values peaks, from the middle one. */
  private static double summit(double before, double peak, double after) {
    return (after - before) / (2 * (2 * peak - before - after) + 1e-9);
  }

  private static Raster shifted(Raster channel, Pixel by) {
    int width = channel.width();
    return channel.like(
        cell -> channel.between(cell % width - by.x(), Math.floorDiv(cell, width) - by.y()));
  }

  private static double ramp(double value) {
    return Math.max(0, Math.min(1, value));
  }
}
