package org.coralcensus.tracking.align;

import java.util.Arrays;
import java.util.List;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.tracking.match.Footprint;
import org.coralcensus.tracking.pattern.Constellation;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Evidence for a map from colonies that stand on each other's ground. Unlike their centres, this
 * survives a year in which most colonies broke up or merged.
 */
final class SharedGround {

  /**
   * The share of colonies that persist is unknown, so a bad, a middling and a good year are tried.
   */
  private static final double[] PERSISTENCES = {0.15, 0.5, 0.9};

  private SharedGround() {}

  /** The log of how much likelier the hits are if colonies persist than if they fall anywhere. */
  static double evidence(Constellation earlier, Homography map, Constellation later) {
    return Math.max(landing(earlier, map, later), landing(later, map.inverse(), earlier)) - 1;
  }

  private static double landing(Constellation from, Homography map, Constellation onto) {
    FlatPhoto flatPhoto = onto.flatPhoto();
    var ground = new STRtree();
    double covered = 0;
    for (ColonyOutline colony : flatPhoto.colonies()) {
      var footprint = new Footprint(colony.region().map(flatPhoto.flatten()::apply), "");
      ground.insert(footprint.bounds(), footprint);
      covered += footprint.area();
    }
    double chance = Math.min(1, 2 * covered / (onto.span() * onto.span()));
    List<Pixel> centres =
        from.spots().stream()
            .map(spot -> map.apply(spot.at()))
            .filter(flatPhoto.visible()::contains)
            .toList();
    long hits =
        centres.stream()
            .filter(
                centre -> {
                  List<?> near = ground.query(new Envelope(centre.coordinate()));
                  return near.stream()
                      .anyMatch(footprint -> ((Footprint) footprint).contains(centre));
                })
            .count();
    return hits == 0
        ? 0
        : Arrays.stream(PERSISTENCES)
            .map(
                p ->
                    hits * StrictMath.log(1 - p + p / chance)
                        + (centres.size() - hits) * StrictMath.log(1 - p))
            .max()
            .orElseThrow();
  }
}
