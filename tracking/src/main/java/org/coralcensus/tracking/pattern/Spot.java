package org.coralcensus.tracking.pattern;

import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.Rules;

/**
 * A colony as the pattern sees it: a disc on the flat photo.
 *
 * @param taxon as from {@link Rules#evidenceOf}
 */
public record Spot(Pixel at, double radius, String taxon) {
  public static Spot of(ColonyOutline ideal, FlatPhoto flatPhoto, Rules rules) {
    Pixel centre = ideal.region().centroid();
    return new Spot(
        flatPhoto.flatten().apply(centre),
        Math.sqrt(ideal.region().area() / Math.PI) * flatPhoto.flatten().zoomAt(centre),
        rules.evidenceOf(ideal.taxon()));
  }
}
