package org.coralcensus.imaging.segment;

import java.util.Locale;

/** How a colony looks, beside how it looked before. A bleached colony is alive. */
public enum Condition {
  ALIVE,
  PARTLY_DEAD,
  DEAD,
  UNSURE;

  /** As files and screens write it, such as "partly dead". */
  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
