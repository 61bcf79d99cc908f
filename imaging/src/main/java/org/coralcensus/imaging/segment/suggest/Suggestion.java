package org.coralcensus.imaging.segment.suggest;

import java.util.Optional;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.imaging.segment.Regions;

/**
 * What the pixels suggest about one colony in a photo that nobody has outlined.
 *
 * @param colony for a dead one, where it was
 * @param before its outline of another year, moved into this photo; empty without an alignment
 * @param confidence from 0 to 1, and 0 where the photos cannot tell
 */
public record Suggestion(
    ColonyOutline colony, Optional<PixelRegion> before, Condition condition, double confidence) {
  /** The id of every new colony. A carried one keeps the id that it had in the other year. */
  static final String NEW = "";

  public boolean isCarried() {
    return !colony.id().equals(NEW);
  }

  /** Whether the photos show the colony just as it was. */
  public boolean isUnchanged() {
    return condition == Condition.ALIVE
        && before.filter(was -> Regions.overlap(was, region()) > 0.98).isPresent();
  }

  public PixelRegion region() {
    return colony.region();
  }

  Suggestion at(PixelRegion region) {
    return new Suggestion(colony.at(region), before, condition, confidence);
  }

  /** The old outline stands, for a person to judge. */
  Suggestion unsure() {
    return new Suggestion(colony.at(before.orElse(region())), before, Condition.UNSURE, 0);
  }
}
