package org.coralcensus.tracking.identity;

import java.util.List;
import org.coralcensus.tracking.match.Footprint;
import org.coralcensus.tracking.plot.FlatPhoto;

/**
 * What one survey shows in one place: an outline with its replicates, or all that share a tag.
 *
 * @param tag in lower case; empty without one
 */
record Body(int survey, List<Traced> outlines, String tag, Footprint footprint) {
  Traced first() {
    return outlines.get(0);
  }

  FlatPhoto flatPhoto() {
    return first().flatPhoto();
  }
}
