package org.coralcensus.tracking.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.jspecify.annotations.Nullable;

/**
 * Finds maps from colony positions alone, at any rotation and zoom, as one finds a field of stars.
 *
 * <p>Two neighbouring colonies laid on two later neighbours give a guess, and the colonies around
 * them vote on it. The largest colonies are tried first, since they outlive the rest.
 */
public final class PatternSearch {
  /** Evidence beyond which no rival is looked for. */
  public static final double OVERWHELMING = 45;

  private static final int[] LEVELS = {20, 80, Integer.MAX_VALUE};

  /** If only one large colony in five lives on, all 24 are dead one time in 200. */
  private static final int MOST_SEEDS = 24;

  /** These two set only how soon a clear pattern ends the search. */
  private static final int SEEDS_PER_BATCH = 4;

  private static final int TRIED_PER_BATCH = 4;

  /** If half of the colonies live on, a seed keeps one of three partners seven times in eight. */
  private static final int PARTNERS = 3;

  /** A choice of speed: above this many colonies, fewer guesses are followed up. */
  private static final int CROWD = 600;

  /** As log odds: about 400 to 1, which outweighs the hundreds of guesses made for each seed. */
  private static final double CLEAR_VOTE = 6;

  /** From a whole quadrat to a close-up of a sixth of its side. */
  private static final double WIDEST_ZOOM = 6;

  private record Guess(Homography map, Pixel from, double reach, double votes) {}

  private PatternSearch() {}

  public static List<Candidate> candidates(
      Constellation earlier, Constellation later, Refinement refinement) {
    List<Candidate> found = new ArrayList<>();
    for (int level : LEVELS) {
      Constellation from = earlier.largest(level);
      Constellation to = later.largest(level);
      // Among thousands, a seed takes long to try, and only a clear vote is worth following up.
      boolean crowded = later.size() > CROWD;
      int batch = crowded ? 1 : SEEDS_PER_BATCH;
      for (int start = 0;
          start < Math.min(MOST_SEEDS, from.size()) && to.size() >= 2;
          start += batch) {
        IntStream.range(start, Math.min(start + batch, from.size()))
            .boxed()
            .flatMap(seed -> guesses(from, seed, to).stream())
            .filter(guess -> !crowded || guess.votes() > CLEAR_VOTE)
            .sorted(Comparator.comparingDouble(guess -> -guess.votes()))
            .limit(crowded ? 2 : TRIED_PER_BATCH)
            .forEachOrdered(
                guess ->
                    refinement
                        .spread(guess.map(), guess.from(), guess.reach())
                        .ifPresent(found::add));
        if (found.stream().anyMatch(PatternSearch::isOverwhelming)) {
          return found;
        }
      }
      if (level >= Math.max(earlier.size(), later.size())) {
        break;
      }
    }
    return found;
  }

  public static boolean isOverwhelming(Candidate candidate) {
    Agreement agreement = candidate.agreement();
    return agreement.evidence() > Math.max(OVERWHELMING, agreement.inView() / 2.0);
  }

  /** One guess for each later colony that the seed could be. */
  private static List<Guess> guesses(Constellation from, int seed, Constellation to) {
    List<Guess> guesses = new ArrayList<>();
    int[] around = from.neighbours(seed);
    Spot a = from.spots().get(seed);
    // Seeds are the largest colonies, and will not have become the smallest.
    int twins = Math.min(to.size(), Math.max(CROWD, to.size() / 4));
    for (int twin = 0; twin < twins; twin++) {
      Guess best = null;
      for (int partner = 0; partner < Math.min(PARTNERS, around.length); partner++) {
        for (int twinPartner : to.neighbours(twin)) {
          Homography map =
              laying(
                  a,
                  from.spots().get(around[partner]),
                  to.spots().get(twin),
                  to.spots().get(twinPartner),
                  to.span() / from.span());
          double votes = map == null ? -1 : votes(map, from, seed, around[partner], to);
          if (map != null && votes > (best == null ? 0 : best.votes())) {
            best =
                new Guess(
                    map,
                    a.at(),
                    1.01 * a.at().distanceTo(from.spots().get(around[around.length - 1]).at()),
                    votes);
          }
        }
      }
      if (best != null) {
        guesses.add(best);
      }
    }
    return guesses;
  }

  /** The similarity that lays one pair on another, unless the sizes that it implies are absurd. */
  private static @Nullable Homography laying(
      Spot a, Spot nextToA, Spot b, Spot nextToB, double usualZoom) {
    double ax = nextToA.at().x() - a.at().x();
    double ay = nextToA.at().y() - a.at().y();
    double bx = nextToB.at().x() - b.at().x();
    double by = nextToB.at().y() - b.at().y();
    double squared = ax * ax + ay * ay;
    double zoom = Math.sqrt((bx * bx + by * by) / squared);
    double growth = b.radius() / (a.radius() * zoom);
    double partnerGrowth = nextToB.radius() / (nextToA.radius() * zoom);
    if (!(alike(zoom, usualZoom, WIDEST_ZOOM)
        && alike(growth, 1.1, 2.4)
        && alike(growth, partnerGrowth, 1.7))) {
      return null;
    }
    double cos = (ax * bx + ay * by) / squared;
    double sin = (ax * by - ay * bx) / squared;
    return new Homography(
        cos,
        -sin,
        b.at().x() - cos * a.at().x() + sin * a.at().y(),
        sin,
        cos,
        b.at().y() - sin * a.at().x() - cos * a.at().y(),
        0,
        0,
        1);
  }

  private static double votes(
      Homography map, Constellation from, int seed, int partner, Constellation to) {
    Pixel origin = from.spots().get(seed).at();
    double zoom = map.zoomAt(origin);
    double votes = 2;
    for (int voter : from.neighbours(seed)) {
      if (voter == partner || votes <= 0) {
        continue;
      }
      Spot spot = from.spots().get(voter);
      Pixel carried = map.apply(spot.at());
      double sigma =
          zoom * (0.06 * spot.at().distanceTo(origin) + 0.1 * spot.radius()) + to.jitter() / 2;
      int near =
          to.grid()
              .best(
                  carried,
                  2.5 * sigma,
                  i ->
                      alike(to.spots().get(i).radius(), 1.1 * zoom * spot.radius(), 2.4)
                          ? 1 / (sigma + to.spots().get(i).at().distanceTo(carried))
                          : 0);
      double miss = near < 0 ? 0 : to.spots().get(near).at().distanceTo(carried) / sigma;
      double ratio =
          near < 0
              ? 0
              : StrictMath.exp(-miss * miss / 2) / (Math.PI * sigma * sigma * to.crowding(near));
      votes += StrictMath.log(0.55 + 0.45 * ratio);
    }
    return votes;
  }

  private static boolean alike(double one, double other, double factor) {
    return one < other * factor && other < one * factor;
  }
}
