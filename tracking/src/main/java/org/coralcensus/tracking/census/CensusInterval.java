package org.coralcensus.tracking.census;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.coralcensus.tracking.identity.Survey;

/**
 * One colony from one survey to the next.
 *
 * @param start empty when the colony was not yet known
 * @param survived empty when that is unknown, or the colony is new
 */
public record CensusInterval(
    Survey from,
    Optional<CensusRecord> start,
    CensusRecord end,
    Optional<Boolean> survived,
    Fate fate,
    List<String> flags) {
  private static final double DAYS_PER_YEAR = 365.25;

  public double years() {
    return ChronoUnit.DAYS.between(from.date(), end.survey().date()) / DAYS_PER_YEAR;
  }
}
