package org.coralcensus.study.optics;

import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.lens.LensProfile;

/**
 * The lens chosen for one photo.
 *
 * @param profile at the photo's size; empty for no correction
 * @param label how it was arrived at, for the tables
 * @param doubts for the review list
 */
public record PhotoLens(Optional<LensProfile> profile, String label, List<Doubt> doubts) {
  public static final PhotoLens NONE = new PhotoLens(Optional.empty(), "", List.of());

  /** Something about the lens that a person should look at. */
  public record Doubt(String why, String remedy) {}

  public PhotoLens {
    doubts = List.copyOf(doubts);
  }

  public Lens lens() {
    return profile.map(found -> found.lensFor(found.size())).orElse(Lens.NONE);
  }
}
