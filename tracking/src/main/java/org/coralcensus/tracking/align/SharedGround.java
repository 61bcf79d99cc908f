package org.coralcensus.tracking.align;

import java.util.Arrays;
import java.util.List;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.tracking.match.Footprint;
import org.coralcensus.tracking.pattern.Constellation;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.locationtech.jts.geom.Coordinate;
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

  /** With fewer, the hull of their centres spans less than half of the ground that they live on. */
  private static final int ENOUGH_FOR_A_HULL = 12;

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
    double chance = Math.min(1, covered / inhabitedArea(onto));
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

  /** A photo with a wide, bare margin has its colonies closer together than its cover suggests. */
  private static double inhabitedArea(Constellation colonies) {
    double whole = colonies.span() * colonies.span() / 2;
    if (colonies.size() < ENOUGH_FOR_A_HULL) {
      return whole;
    }
    Coordinate[] centres =
        colonies.spots().stream().map(spot -> spot.at().coordinate()).toArray(Coordinate[]::new);
    return Math.min(
        whole, PixelRegion.FACTORY.createMultiPointFromCoords(centres).convexHull().getArea());
  }
}
