package org.coralcensus.tracking.identity;

/**
 * A body that is still being looked for.
 *
 * @param misses the surveys since then that showed its spot without it
 */
record Patch(Track track, Body body, int misses) {}
