package org.coralcensus.tracking.identity;

import java.util.List;

/**
 * What one survey says of one colony.
 *
 * @param outlines none unless it is {@code SEEN}
 * @param split whether one of its patches became several since it was last seen
 * @param fused whether it joined another colony since it was last seen
 * @param incomplete whether one of its patches was out of view
 */
public record Sighting(
    State state, List<Traced> outlines, boolean split, boolean fused, boolean incomplete) {
  /** What was found at the colony's spot. */
  public enum State {
    SEEN,
    /** The spot was in view and outlined, and the colony was not there. */
    ABSENT,
    /** It was not outlined, but a proposal that waits for a verdict lies on its spot. */
    AWAITED,
    /** The spot was out of view, or not outlined. */
    UNSEEN,
    /** The survey was outlined, but could not be aligned with the colony's last photo. */
    UNALIGNED,
    /** A colony with another tag lies there. */
    DISPLACED,
    /** Another taxon lies there. */
    OVERGROWN,
    /** It lives on as part of a larger colony. */
    ABSORBED,
    /** A person says that it was alive. */
    VOUCHED;

    boolean isGone() {
      return this == ABSENT || this == OVERGROWN;
    }
  }

  static Sighting of(State state) {
    return new Sighting(state, List.of(), false, state == State.ABSORBED, false);
  }
}
