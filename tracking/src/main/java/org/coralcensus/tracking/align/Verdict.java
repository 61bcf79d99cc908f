package org.coralcensus.tracking.align;

/** The outcome of trying to align two photos. */
sealed interface Verdict {
  record Aligned(Alignment alignment) implements Verdict {}

  record Refused(String reason) implements Verdict {}
}
