package org.coralcensus.demography.census;

import java.util.Map;

/**
 * What only some tables say of a transition. Rows that say nothing share {@link #NONE}.
 *
 * @param covariates the columns that were asked for, at the interval's start, by the names that
 *     were asked for. Empty cells are left out, and numbers are written with a decimal point
 * @param fused whether the colony joined another in this interval
 * @param unaligned whether its fate is unknown because the two photos could not be aligned
 */
public record TransitionDetails(
    Map<String, String> covariates,
    Measurement start,
    Measurement end,
    boolean fused,
    boolean unaligned) {
  public static final TransitionDetails NONE =
      new TransitionDetails(Map.of(), Measurement.PLAIN, Measurement.PLAIN, false, false);

  /** Equal to this, but shared if it can be, which keeps a million rows small. */
  public TransitionDetails compact() {
    boolean silent =
        covariates.isEmpty() && !fused && !unaligned && start.isPlain() && end.isPlain();
    return silent ? NONE : this;
  }
}
