package org.coralcensus.tracking.identity;

import java.util.List;

/**
 * One colony through the surveys.
 *
 * @param first the index of the survey that first saw it
 * @param sightings one for each survey from {@code first} on
 * @param spotWasBare whether the survey before {@code first} showed its spot without it
 */
public record Life(int first, List<Sighting> sightings, boolean spotWasBare) {
  public Sighting at(int survey) {
    return sightings.get(survey - first);
  }
}
