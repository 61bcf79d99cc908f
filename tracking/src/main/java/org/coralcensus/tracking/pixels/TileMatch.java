package org.coralcensus.tracking.pixels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.tracking.pattern.Peak;
import org.coralcensus.tracking.pattern.Tie;
import org.opencv.core.Size;

/**
 * Where each tile of one photo's shadows is found in the other's, near the place that a map gives.
 *
 * @param ties one for each tile that has a clear peak
 * @param inner the half of the tiles that lie nearest their middle, away from any frame
 */
record TileMatch(List<Tie> ties, Tally all, Tally inner) {
  /** Of the tiles that show reef in both photos, how many have their peak where the map puts it. */
  record Tally(int tiles, int inPlace) {
    /** The log of how much likelier so many tiles are in place under a true map than by chance. */
    double evidence() {
      double share = (inPlace + 0.5) / (tiles + 1);
      return share <= BY_CHANCE
          ? 0
          : inPlace * StrictMath.log(share / BY_CHANCE)
              + (tiles - inPlace) * StrictMath.log((1 - share) / (1 - BY_CHANCE));
    }
  }

  /** In cells. These two are choices, on which the levels of proof in ShadowFit rest. */
  private static final int SIDE = 16;

  private static final int SLIDE = 5;
  private static final int PLACES = 2 * SLIDE + 1;

  /** In cells. It allows for the relief that one plane cannot model. */
  private static final double IN_PLACE = 1.5;

  /** The share of all places that count as in place. */
  private static final double BY_CHANCE = Math.PI * IN_PLACE * IN_PLACE / (PLACES * PLACES);

  /** Shadows are about 1 in size, so with less a tile is mostly masked. */
  private static final double LEAST_ENERGY = 0.25 * SIDE * SIDE;

  static TileMatch of(Shadows earlier, Shadows later, Homography map) {
    float[] moved;
    try (var scope = new MatScope()) {
      moved =
          Shadows.floats(
              later.warped(
                  earlier.toFlat().then(map).inverse(),
                  new Size(earlier.width(), earlier.height()),
                  scope));
    }
    Homography toLater = earlier.toFlat().then(map);
    List<Tie> ties = new ArrayList<>();
    List<Pixel> tiles = new ArrayList<>();
    Set<Pixel> inPlace = new HashSet<>();
    for (int top = firstTile(earlier.height());
        top + SIDE + SLIDE <= earlier.height();
        top += SIDE) {
      for (int left = firstTile(earlier.width());
          left + SIDE + SLIDE <= earlier.width();
          left += SIDE) {
        int at = top * earlier.width() + left;
        double energy = product(earlier.values(), at, earlier.values(), at, earlier.width());
        double otherEnergy = product(moved, at, moved, at, earlier.width());
        if (Math.min(energy, otherEnergy) < LEAST_ENERGY) {
          continue;
        }
        var centre = new Pixel(left + (SIDE - 1) / 2.0, top + (SIDE - 1) / 2.0);
        tiles.add(centre);
        Optional<Peak> peak = peak(earlier, moved, at);
        if (peak.isPresent()) {
          Pixel slide = peak.get().offset();
          double correlation = peak.get().height() / Math.sqrt(energy * otherEnergy);
          if (Math.hypot(slide.x(), slide.y()) <= IN_PLACE) {
            inPlace.add(centre);
          }
          // A weak peak is more often a chance one, so it gets less weight.
          double sigma = toLater.zoomAt(centre) * 0.15 / Math.max(0.02, correlation * correlation);
          ties.add(
              new Tie(
                  earlier.toFlat().apply(centre),
                  toLater.apply(new Pixel(centre.x() + slide.x(), centre.y() + slide.y())),
                  sigma));
        }
      }
    }
    var middle =
        new Pixel(
            tiles.stream().mapToDouble(Pixel::x).average().orElse(0),
            tiles.stream().mapToDouble(Pixel::y).average().orElse(0));
    List<Pixel> inner =
        tiles.stream()
            .sorted(Comparator.comparingDouble(middle::distanceTo))
            .limit(tiles.size() / 2)
            .toList();
    return new TileMatch(
        ties,
        new Tally(tiles.size(), inPlace.size()),
        new Tally(inner.size(), (int) inner.stream().filter(inPlace::contains).count()));
  }

  private static int firstTile(int length) {
    return SLIDE + Math.max(0, length - 2 * SLIDE) % SIDE / 2;
  }

  private static Optional<Peak> peak(Shadows earlier, float[] moved, int at) {
    double[] fits = new double[PLACES * PLACES];
    Arrays.setAll(
        fits,
        i ->
            product(
                earlier.values(),
                at,
                moved,
                at + (i / PLACES - SLIDE) * earlier.width() + i % PLACES - SLIDE,
                earlier.width()));
    return Optional.of(Peak.of(fits, PLACES))
        .filter(peak -> Math.max(Math.abs(peak.offset().x()), Math.abs(peak.offset().y())) < SLIDE);
  }

  private static double product(float[] one, int start, float[] other, int otherStart, int width) {
    float sum = 0;
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        sum += one[start + row * width + column] * other[otherStart + row * width + column];
      }
    }
    return sum;
  }
}
