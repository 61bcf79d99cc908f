package org.coralcensus.tracking.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.coralcensus.imaging.geometry.Pixel;
import org.locationtech.jts.geom.Envelope;

/** Finds spots near a point. Queries return places in the list that the grid was made from. */
final class SpotGrid {
  private final List<Spot> spots;
  private final Envelope bounds = new Envelope();
  private final double cell;
  private final int side;
  private final int[] first;
  private final int[] next;

  SpotGrid(List<Spot> spots) {
    this.spots = spots;
    spots.forEach(spot -> bounds.expandToInclude(spot.at().x(), spot.at().y()));
    side = 1 + (int) Math.sqrt(spots.size());
    cell = Math.max(1e-6, bounds.maxExtent() / side);
    first = new int[side * side];
    next = new int[spots.size()];
    Arrays.fill(first, -1);
    for (int i = spots.size() - 1; i >= 0; i--) {
      Pixel at = spots.get(i).at();
      int home = step(at.y() - bounds.getMinY()) * side + step(at.x() - bounds.getMinX());
      next[i] = first[home];
      first[home] = i;
    }
  }

  /** The spot within reach that scores highest above zero, or −1. */
  int best(Pixel point, double reach, IntToDoubleFunction score) {
    int best = -1;
    double highest = 0;
    int lastColumn = step(point.x() + reach - bounds.getMinX());
    int lastRow = step(point.y() + reach - bounds.getMinY());
    for (int row = step(point.y() - reach - bounds.getMinY()); row <= lastRow; row++) {
      for (int column = step(point.x() - reach - bounds.getMinX());
          column <= lastColumn;
          column++) {
        for (int i = first[row * side + column]; i >= 0; i = next[i]) {
          double value = spots.get(i).at().distanceTo(point) <= reach ? score.applyAsDouble(i) : 0;
          if (value > highest) {
            highest = value;
            best = i;
          }
        }
      }
    }
    return best;
  }

  /** Up to {@code count} other spots, nearest first. */
  int[] neighbours(int spot, int count) {
    Pixel at = spots.get(spot).at();
    List<Integer> found = new ArrayList<>();
    for (double reach = 2 * cell; found.size() < Math.min(count, spots.size() - 1); reach *= 2) {
      found.clear();
      best(
          at,
          reach,
          other -> {
            if (other != spot) {
              found.add(other);
            }
            return 0;
          });
    }
    found.sort(Comparator.comparingDouble(other -> spots.get(other).at().distanceTo(at)));
    return found.stream().limit(count).mapToInt(Integer::intValue).toArray();
  }

  private int step(double offset) {
    return Math.max(0, Math.min(side - 1, (int) (offset / cell)));
  }
}
