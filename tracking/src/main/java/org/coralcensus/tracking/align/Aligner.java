package org.coralcensus.tracking.align;

/**
 * One way to lay a photo on another. {@link PairAligner} lists them, and the order to try them in.
 */
@FunctionalInterface
interface Aligner {
  Verdict align(PhotoPair pair);
}
