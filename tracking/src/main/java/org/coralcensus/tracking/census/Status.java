package org.coralcensus.tracking.census;

import java.util.Locale;

/** A colony's state in one survey. */
public enum Status {
  ALIVE,
  DEAD,
  UNSEEN;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
