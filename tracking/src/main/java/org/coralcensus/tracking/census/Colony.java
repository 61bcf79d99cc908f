package org.coralcensus.tracking.census;

import java.util.List;
import java.util.Optional;
import org.coralcensus.tracking.identity.Survey;

/** One colony, from its first sighting to its death or the last survey. */
public record Colony(
    String id,
    String taxon,
    String tag,
    List<CensusRecord> observations,
    List<CensusInterval> intervals) {
  /** The interval that led up to a survey. Empty at a plot's first. */
  public Optional<CensusInterval> endingAt(Survey survey) {
    return intervals.stream()
        .filter(interval -> interval.end().survey().index() == survey.index())
        .findFirst();
  }
}
