package org.coralcensus.tracking.census;

import java.util.List;

/** One colony, from its first sighting to its death or the last survey. */
public record Colony(
    String id,
    String taxon,
    String tag,
    List<Observation> observations,
    List<Interval> intervals) {}
