package org.coralcensus.tracking.align;

import java.util.List;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.tracking.pattern.Agreement;
import org.coralcensus.tracking.pattern.Spot;

/**
 * What the colonies say of an alignment that rests on something else.
 *
 * @param alignment with an error that covers the colonies' own
 * @param replaced whether both photos are well stocked, and their colonies have nothing in common
 */
record ColonyCheck(Alignment alignment, boolean anyAgrees, boolean replaced) {
  /** Log odds below which agreement is no better than chance: about 7 to 1, and 20 to 1. */
  private static final double CENTRES_BY_CHANCE = 2;

  private static final double GROUND_BY_CHANCE = 3;

  static ColonyCheck of(PhotoPair pair, Alignment alignment) {
    Homography map = alignment.map();
    Agreement agreement = Agreement.of(pair.earlier().colonies(), pair.later().colonies(), map);
    boolean agrees = agreement.evidence() >= CENTRES_BY_CHANCE;
    boolean replaced =
        !agrees
            && !pair.isConfirmed()
            && isRestocked(pair, alignment, agreement.inView())
            && SharedGround.evidence(pair.earlier().colonies(), map, pair.later().colonies())
                < GROUND_BY_CHANCE;
    return new ColonyCheck(
        alignment.withErrorOfAtLeast(pair.colonyError(map, agrees ? agreement.ties() : List.of())),
        !agreement.ties().isEmpty(),
        replaced);
  }

  /** After a plain die-off the newcomers are few or small. In another plot they are neither. */
  private static boolean isRestocked(PhotoPair pair, Alignment alignment, int gone) {
    Homography back = alignment.map().inverse();
    List<Spot> come =
        pair.later().colonies().spots().stream()
            .filter(spot -> pair.from().visible().contains(back.apply(spot.at())))
            .toList();
    if (gone == 0 || come.isEmpty() || gone + come.size() < 4) {
      return false;
    }
    double formerRadius =
        medianRadius(pair.earlier().colonies().spots())
            * alignment.map().zoomAt(pair.from().centre());
    return medianRadius(come) > formerRadius / 2
        || (!alignment.method().provesPlace() && Math.min(gone, come.size()) >= 3);
  }

  private static double medianRadius(List<Spot> bySize) {
    return bySize.get(bySize.size() / 2).radius();
  }
}
