package org.coralcensus.tracking.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;

/**
 * How well a map lays one year's colonies on another's.
 *
 * <p>Each earlier colony in view either survived, and is then found near its place at about its
 * size, or did not. The evidence is the log of how much likelier the later pattern is under that
 * story than if it belonged to another plot. Sizes weigh matches; only positions enter the ties.
 *
 * @param ties with sigmas wide enough to search by
 * @param forFitting the same, with sigmas that tell steady centres from wandering ones
 * @param inView the earlier colonies that the later photo should show
 */
public record Agreement(List<Tie> ties, List<Tie> forFitting, int inView, double evidence) {

  /** Survival is unknown, so a bad, a middling and a good year are tried. */
  private static final double[] SURVIVALS = {0.25, 0.6, 0.9};

  /** Centres stray as far as they do on real reefs, or only a third as far. */
  private static final double[] PRECISIONS = {1, 0.3};

  /** An earlier colony, carried onto the later flat photo, and the later one that it may be. */
  private record Pairing(
      Spot earlier, Pixel carried, double radius, Constellation later, int index) {
    Spot found() {
      return later.spots().get(index);
    }

    double logGrowth() {
      return StrictMath.log(found().radius() / radius);
    }

    /** A centre moves with lopsided growth or loss, so more in large and changed colonies. */
    double sigma(double commonGrowth) {
      double size = 0.12 * Math.max(radius, found().radius());
      double change = 0.6 * (found().radius() - radius * commonGrowth);
      return Math.sqrt(later.jitter() * later.jitter() + size * size + change * change);
    }

    /**
     * Even growth that all colonies share may be lopsided. Sizes give weights here, never scale.
     */
    double wander() {
      return Math.hypot(
          Math.hypot(later.jitter() / 3, 0.12 * Math.max(radius, found().radius())),
          0.6 * (found().radius() - radius));
    }

    double likelihoodRatio(double sigma, double logCommonGrowth) {
      double miss = carried.distanceTo(found().at()) / sigma;
      double place =
          StrictMath.exp(-miss * miss / 2) / (2 * Math.PI * sigma * sigma * later.crowding(index));
      double change = logGrowth() - logCommonGrowth;
      double size =
          (0.7 * normal(change, 0.17) + 0.3 * normal(change, 0.55)) / later.sizeFrequency(index);
      boolean named = !earlier.taxon().isEmpty() && !found().taxon().isEmpty();
      double taxon =
          !named
              ? 1
              : earlier.taxon().equals(found().taxon())
                  ? Math.min(4, 0.9 / later.taxonShare(found().taxon()))
                  : 0.2;
      return place * size * taxon;
    }
  }

  public static Agreement of(Constellation earlier, Constellation later, Homography map) {
    return of(earlier.sample(), later, map, 0);
  }

  /** Among some of the earlier colonies only, under a map that may be out by {@code slack}. */
  static Agreement of(List<Spot> earlier, Constellation later, Homography map, double slack) {
    SortedMap<Integer, Pairing> claims = new TreeMap<>();
    ToDoubleFunction<Pairing> appeal =
        pairing -> pairing.likelihoodRatio(Math.hypot(pairing.sigma(1), slack), 0);
    int inView = 0;
    for (Spot spot : earlier) {
      Pixel carried = map.apply(spot.at());
      if (!later.flatPhoto().visible().contains(carried)) {
        continue;
      }
      inView++;
      double radius = spot.radius() * map.zoomAt(spot.at());
      int best =
          later
              .grid()
              .best(
                  carried,
                  3 * Math.hypot(later.jitter(), slack) + radius,
                  i -> appeal.applyAsDouble(new Pairing(spot, carried, radius, later, i)) - 0.1);
      if (best >= 0) {
        claims.merge(
            best,
            new Pairing(spot, carried, radius, later, best),
            (one, other) -> appeal.applyAsDouble(one) >= appeal.applyAsDouble(other) ? one : other);
      }
    }
    return weighed(List.copyOf(claims.values()), inView);
  }

  private static Agreement weighed(List<Pairing> pairings, int inView) {
    // On a settlement tile every colony may have doubled, and that is one surprise, not many.
    double[] growths = pairings.stream().mapToDouble(Pairing::logGrowth).sorted().toArray();
    double common = growths.length < 4 ? 0 : growths[growths.length / 2];
    double factor = StrictMath.exp(common);
    double best = Double.NEGATIVE_INFINITY;
    for (double precision : PRECISIONS) {
      double[] ratios =
          pairings.stream()
              .mapToDouble(p -> p.likelihoodRatio(precision * p.sigma(factor), common))
              .toArray();
      for (double survival : SURVIVALS) {
        double found =
            Arrays.stream(ratios)
                .map(ratio -> StrictMath.log(1 - survival + survival * ratio))
                .sum();
        best = Math.max(best, found + (inView - ratios.length) * StrictMath.log(1 - survival));
      }
    }
    List<Tie> ties =
        pairings.stream()
            .map(p -> new Tie(p.earlier().at(), p.found().at(), p.sigma(factor)))
            .toList();
    return new Agreement(
        ties,
        pairings.stream().map(p -> new Tie(p.earlier().at(), p.found().at(), p.wander())).toList(),
        inView,
        inView == 0 ? 0 : best - 1 - common * common / (2 * 0.3 * 0.3));
  }

  private static double normal(double value, double sd) {
    return StrictMath.exp(-value * value / (2 * sd * sd)) / (sd * Math.sqrt(2 * Math.PI));
  }
}
