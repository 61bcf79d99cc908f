package org.coralcensus.tracking.plot;

import java.util.Optional;
import org.coralcensus.imaging.geometry.Homography;

/**
 * Where a view lies on a map. Views on one map are known to show the same ground.
 *
 * @param system equal for views whose map coordinates can be compared
 * @param toMap from ideal pixels to the map's coordinates
 */
public record MapPosition(String system, Homography toMap) {
  /** From this view's ideal pixels to another's, if both lie on one map. */
  public Optional<Homography> onto(MapPosition other) {
    return system.equals(other.system)
        ? Optional.of(toMap.then(other.toMap.inverse()))
        : Optional.empty();
  }
}
