package org.coralcensus.tracking.plot;

import java.util.Locale;
import java.util.Optional;

/**
 * A person's correction.
 *
 * @param next the later outline of a link or unlink, or the later photo of {@code SAME_PLOT}
 * @param place where it is written, for warnings
 */
public record Decision(Action action, OutlineRef subject, Optional<OutlineRef> next, String place) {
  /**
   * What was decided. Unless it says otherwise, it is about the interval that starts at the
   * outline.
   */
  public enum Action {
    LINK,
    UNLINK,
    /** Dead by the next survey. */
    DEAD,
    /** Not to be seen in the next survey. */
    HIDDEN,
    /** Alive in the next survey, though not outlined there. */
    ALIVE,
    /** New in this survey, whatever its size. */
    RECRUIT,
    /** New in this survey, but not a recruit. */
    ARRIVAL,
    GROWTH,
    SHRINKAGE,
    STASIS,
    FISSION,
    FUSION,
    /** The two photos show the same plot, although their colonies differ. Names no outlines. */
    SAME_PLOT;

    public boolean needsNext() {
      return this == LINK || this == UNLINK || this == SAME_PLOT;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
