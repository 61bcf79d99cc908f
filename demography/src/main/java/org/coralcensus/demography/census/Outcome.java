package org.coralcensus.demography.census;

/** What became of a colony over one interval, as far as the models care. */
public enum Outcome {
  /** Alive at both ends, whether it grew, shrank, split or fused. */
  SURVIVED,
  DIED,
  /** Absent at the start, present at the end, and small enough to have settled in between. */
  RECRUIT,
  /** New, but too large to be a recruit: neither a birth nor a survivor. */
  ARRIVAL,
  /** Not seen at the end. Censored: it counts for neither survival nor death. */
  UNKNOWN
}
