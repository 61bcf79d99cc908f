package org.coralcensus.tracking.census;

import java.util.Locale;

/** What befell a colony in one interval. */
public enum Fate {
  GROWTH,
  SHRINKAGE,
  STASIS,
  FISSION,
  FUSION,
  DEATH,
  RECRUIT,
  ARRIVAL,
  UNKNOWN;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
