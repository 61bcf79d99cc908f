package org.coralcensus.tracking.match;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import org.coralcensus.tracking.plot.Rules;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * How two footprints lie on each other.
 *
 * @param inside the share of the smaller that the larger covers
 * @param near the same, allowing for the alignment's error
 * @param sizeRatio the smaller area over the larger
 * @param offset between the centres, in units of how far they could plausibly be apart
 * @param blur the alignment's error over the smaller radius
 */
public record Overlap(
    int earlier,
    int later,
    double inside,
    double near,
    double sizeRatio,
    double offset,
    double blur,
    boolean taxaDiffer) {

  /** The error is a median, and 99% of a circular normal's misses lie within 2.5 times that. */
  private static final double TOLERATED_ERRORS = 2.5;

  /** Every pair that touches within the tolerance, in order. The error is by earlier footprint. */
  public static List<Overlap> between(
      List<Footprint> earlier, List<Footprint> later, IntToDoubleFunction errorOf) {
    var index = new STRtree();
    for (int j = 0; j < later.size(); j++) {
      index.insert(later.get(j).bounds(), j);
    }
    List<Overlap> overlaps = new ArrayList<>();
    for (int i = 0; i < earlier.size(); i++) {
      double error = errorOf.applyAsDouble(i);
      var reach = new Envelope(earlier.get(i).bounds());
      reach.expandBy(TOLERATED_ERRORS * error);
      SortedSet<Integer> nearby = new TreeSet<>();
      index.query(reach, item -> nearby.add((Integer) item));
      for (int j : nearby) {
        Overlap overlap = of(i, earlier.get(i), j, later.get(j), error);
        if (overlap.near > 0) {
          overlaps.add(overlap);
        }
      }
    }
    return overlaps;
  }

  private static Overlap of(int i, Footprint a, int j, Footprint b, double error) {
    Footprint small = a.area() <= b.area() ? a : b;
    Footprint large = a.area() <= b.area() ? b : a;
    double sizeRatio = small.area() / large.area();
    // A small colony beside a large one is likelier its neighbour than itself, so it gets less
    // leeway, unless it is so small that the alignment cannot place it.
    double leeway = Math.max(error > small.radius() ? 0.6 : 0.3, Math.min(1, 3 * sizeRatio));
    double tolerance = TOLERATED_ERRORS * error * leeway;
    double inside = small.share(large::contains);
    double near = inside > 0.97 ? 1 : small.share(point -> large.reaches(point, tolerance));
    double offset =
        a.centre().distanceTo(b.centre()) / Math.hypot(1.2 * error, 0.6 * large.radius());
    return new Overlap(
        i,
        j,
        inside,
        near,
        sizeRatio,
        offset,
        error / small.radius(),
        Rules.differ(a.taxon(), b.taxon()));
  }

  /** Whether these could be one colony at two times. Another taxon needs a closer likeness. */
  boolean couldBeSame() {
    return taxaDiffer
        ? near >= 0.7 && sizeRatio >= 0.3
        : near >= 0.5 || (inside >= 0.3 && sizeRatio >= 0.1);
  }

  /** Whether the smaller could have split from the larger, or fused into it. */
  boolean couldBePart() {
    return taxaDiffer
        ? inside >= 0.85 && sizeRatio >= 0.2
        : inside >= 0.5 || (near >= 0.7 && (inside >= 0.2 || blur > 1));
  }

  /** Roughly the log odds that these are one colony. Always positive, so a lone pair is kept. */
  double merit() {
    double odds =
        7 - offset * offset / 2 + 1.2 * StrictMath.log(sizeRatio) - (taxaDiffer ? 2.5 : 0);
    return Math.max(0, odds) + 0.5 * inside + 0.01;
  }

  /** From 0 to 1. It ranks links for review, and is not a probability. */
  double confidence() {
    double unexplained = (1 - inside) / (1 + blur);
    return near
        * (1 - 0.5 * unexplained)
        * Math.min(1, 0.7 + 1.5 * sizeRatio)
        * (taxaDiffer ? 0.55 : 1);
  }
}
