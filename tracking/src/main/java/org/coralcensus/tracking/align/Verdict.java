package org.coralcensus.tracking.align;

import java.util.Optional;

/** The outcome of trying to align two photos. */
sealed interface Verdict {
  record Aligned(Alignment alignment) implements Verdict {}

  /** A refusal that is {@code conclusive} makes it pointless to try other ways. */
  record Refused(String reason, boolean conclusive) implements Verdict {
    static final Refused NOTHING_FOUND =
        new Refused("neither the reef's look nor the pattern of its colonies matches", false);
  }

  static Verdict of(Optional<Alignment> found) {
    return found.<Verdict>map(Aligned::new).orElse(Refused.NOTHING_FOUND);
  }
}
