package org.coralcensus.tracking.pattern;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;

/** Improves a rough map by pairing colonies and refitting, in turns. */
public final class Refinement {

  /** Each step takes in about three times the area. */
  private static final double WIDENING = 1.7;

  private final Constellation earlier;
  private final Constellation later;
  private final List<Tie> anchors;

  /** The anchors take part in every fit that they agree with. */
  public Refinement(Constellation earlier, Constellation later, List<Tie> anchors) {
    this.earlier = earlier;
    this.later = later;
    this.anchors = anchors;
  }

  /** From a guess that is out by about {@code slack} everywhere. */
  public Candidate settle(Homography guess, double slack) {
    Homography map = guess;
    Optional<RobustFit> fit = Optional.empty();
    // Once it spans the gap between colonies, slack pairs them at random.
    double widestSlack = 0.4 * later.span() / Math.sqrt(Math.max(1, later.size()));
    for (double share : slack == 0 ? new double[] {0, 0} : new double[] {1, 0.5, 0.2, 0, 0}) {
      List<Tie> ties =
          withAnchors(
              map,
              Agreement.of(earlier.sample(), later, map, share * Math.min(slack, widestSlack))
                  .forFitting());
      fit = RobustFit.of(ties, earlier.flatPhoto());
      map = fit.map(RobustFit::map).orElse(map);
    }
    return new Candidate(map, fit, Agreement.of(earlier, later, map));
  }

  /**
   * From a guess that holds only within {@code reach} of a point: outward, while colonies agree.
   */
  Optional<Candidate> spread(Homography guess, Pixel from, double reach) {
    Homography map = guess;
    int covered = 0;
    for (double radius = reach; covered < earlier.size(); radius *= WIDENING) {
      double limit = radius;
      List<Spot> within =
          earlier.spots().stream().filter(spot -> spot.at().distanceTo(from) <= limit).toList();
      if (within.size() == covered) {
        continue;
      }
      covered = within.size();
      List<Spot> near = Constellation.sample(within);
      double slack = Math.min(0.04 * radius * map.zoomAt(from), 3 * later.jitter());
      Optional<RobustFit> fit =
          RobustFit.of(Agreement.of(near, later, map, slack).forFitting(), earlier.flatPhoto());
      if (fit.isEmpty()
          || (near.size() > 20 && Agreement.of(near, later, fit.get().map(), 0).evidence() < 0)) {
        return Optional.empty();
      }
      map = fit.get().map();
    }
    return Optional.of(settle(map, 0));
  }

  /**
   * Whether a map brings an anchor about to its place, allowing for tilt that it does not model.
   */
  public boolean honours(Homography map, Tie anchor) {
    return map.error(anchor.pair()) < 0.06 * later.span() + 3 * anchor.sigma();
  }

  private List<Tie> withAnchors(Homography map, List<Tie> colonies) {
    return Stream.concat(anchors.stream().filter(anchor -> honours(map, anchor)), colonies.stream())
        .distinct()
        .toList();
  }
}
