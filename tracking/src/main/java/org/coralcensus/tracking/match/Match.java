package org.coralcensus.tracking.match;

/** Two footprints, by their places in their lists, that are wholly or partly one colony. */
public record Match(int earlier, int later, double confidence, boolean taxaDiffer) {}
