package org.coralcensus.imaging.segment.suggest;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.imaging.segment.Outlined;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.grid.Appearance;
import org.coralcensus.imaging.segment.grid.PlacedRaster;
import org.coralcensus.imaging.segment.grid.Window;

/** Finds one colony again by its looks, in a photo from an angle that cannot be aligned. */
public final class TaggedColony {

  /** A choice: coarse, since one colony fills much of the photo. */
  private static final double CELLS_ALONG_PHOTO = 36;

  /** Dead patches that together pass this share of a colony make it partly dead. */
  private static final double PARTLY_DEAD = 0.05;

  private TaggedColony() {}

  /** {@code colony} is in the other photo's pixels, and {@code visible} in this one's. */
  public static Suggestion find(
      OutliningEngine engine,
      PhotoPixels other,
      ColonyOutline colony,
      PhotoPixels photo,
      PixelRegion visible) {
    Likeness tissue = Likeness.of(describe(engine, other), colony.region(), colony.region());
    PlacedRaster likeness = tissue.over(describe(engine, photo));
    PixelRegion place = likeliestPlace(likeness, visible);
    Outlined outlined = engine.open(photo.overview()).outline(Prompt.carried(place));
    PixelRegion whole = Regions.withoutSlivers(outlined.region().intersection(visible));
    double best = Likeness.ofBestPart(likeness, whole);
    boolean judged = engine.knowsTissue() && tissue.isTelling() && !whole.isEmpty();
    if (!judged || best < Likeness.ALIVE) {
      boolean dead = judged && likeness.meanOver(whole) <= Likeness.DEAD;
      return new Suggestion(
          colony.at(dead ? middle(photo.size()) : whole.isEmpty() ? place : whole),
          Optional.empty(),
          dead ? Condition.DEAD : Condition.UNSURE,
          dead ? 0.5 : 0);
    }
    PixelRegion dead = Likeness.deadPatches(likeness, whole);
    boolean partly = dead.area() > PARTLY_DEAD * whole.area();
    return new Suggestion(
        colony.at(partly ? Regions.withoutSlivers(whole.minus(dead)) : whole),
        Optional.empty(),
        partly ? Condition.PARTLY_DEAD : Condition.ALIVE,
        outlined.confidence() * Math.min(1, best));
  }

  private static Appearance describe(OutliningEngine engine, PhotoPixels photo) {
    ImageSize size = photo.size();
    return engine.describe(
        Window.of(photo.overview(), size.bounds().bounds(), size.longSide() / CELLS_ALONG_PHOTO));
  }

  /** The patch with the most likeness, favouring the middle, where a diver puts the subject. */
  private static PixelRegion likeliestPlace(PlacedRaster likeness, PixelRegion visible) {
    Window window = likeness.window();
    ImageSize size = window.picture().stored();
    var smooth =
        new PlacedRaster(window, likeness.values().times(window.cover(visible)).blurred(0.8));
    return smooth.above(0.5 * smooth.values().max(), 4).patches().stream()
        .map(PixelRegion::new)
        .max(
            Comparator.comparingDouble(
                patch ->
                    Regions.radius(patch)
                        * Math.pow(smooth.meanOver(patch), 2)
                        * (1 - patch.centroid().distanceTo(size.centre()) / size.diagonal())))
        .orElse(middle(size));
  }

  private static PixelRegion middle(ImageSize size) {
    return Regions.discs(List.of(size.centre()), Math.min(size.width(), size.height()) / 4.0);
  }
}
