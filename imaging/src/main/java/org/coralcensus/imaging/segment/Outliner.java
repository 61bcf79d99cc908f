package org.coralcensus.imaging.segment;

import java.util.List;

/**
 * Outlines colonies in one photo. A correction is the same prompt with one more click. Threads may
 * share it, and the picture must stay open meanwhile.
 */
public interface Outliner {
  /** {@link Outlined#NOTHING} for a prompt that lies off the photo or has no inside. */
  Outlined outline(Prompt prompt);

  /** The outlines that a prompt may mean, likeliest first. One click leaves the size open. */
  default List<Outlined> alternatives(Prompt prompt) {
    return List.of(outline(prompt));
  }

  /** Does ahead of time the slow part of answering a prompt like this one. */
  default void prepare(Prompt expected) {}

  /** Runs the code once, so that the first prompt of a waiting person is as quick as the rest. */
  default void warmUp() {}
}
