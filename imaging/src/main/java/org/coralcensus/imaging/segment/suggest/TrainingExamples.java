package org.coralcensus.imaging.segment.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.grid.Appearance;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.segment.grid.Window;

/**
 * What one photo shows of living colonies and of the rest of the reef, as the sums that a {@link
 * TissueClassifier} needs. It holds on to no pixels.
 */
public final class TrainingExamples {
  /** An orthomosaic teaches by the tiles that hold the most outlines. */
  private static final int MOST_TILES = 4;

  /**
   * A colony of n cells weighs as much as 70 × n^0.3 cells of reef, up to 20 for each of its own.
   * By area alone, one large colony would be all that is learned. Chosen on the strung quadrats.
   */
  private static final double WEIGHT_OF_ONE_CELL = 70;

  private static final double WEIGHT_POWER = 0.3;
  private static final double HEAVIEST_CELL = 20;

  /** A mistake that a person pointed out counts for more than a colony of its size. */
  private static final double WEIGHT_OF_REJECTION = 3;

  /** A colony's taxon, and its typical features. */
  record Specimen(String taxon, float[] look) {}

  private final List<Specimen> specimens = new ArrayList<>();
  private final List<Moments> living = new ArrayList<>();
  private final List<Moments> other = new ArrayList<>();

  private TrainingExamples() {}

  /**
   * Learns from a photo.
   *
   * @param surveyed where whatever is not outlined is no colony; empty for a photo not yet outlined
   * @param rejected what was proposed as a new colony and turned down
   */
  public static TrainingExamples of(
      OutliningEngine engine,
      PhotoPixels photo,
      List<ColonyOutline> colonies,
      PixelRegion surveyed,
      List<PixelRegion> rejected) {
    List<PixelRegion> regions = colonies.stream().map(ColonyOutline::region).toList();
    ToLongFunction<Window> outlinesIn =
        tile ->
            Stream.concat(regions.stream(), rejected.stream())
                .filter(region -> region.bounds().intersects(tile.bounds()))
                .count();
    var examples = new TrainingExamples();
    PhotoTiles.of(engine, photo, regions).stream()
        .sorted(Comparator.comparingLong(outlinesIn).reversed())
        .limit(MOST_TILES)
        .map(tile -> PhotoTiles.describe(engine, photo, tile))
        .forEach(seen -> examples.learn(seen, colonies, surveyed, rejected));
    return examples;
  }

  private void learn(
      Appearance seen,
      List<ColonyOutline> colonies,
      PixelRegion surveyed,
      List<PixelRegion> rejected) {
    Window window = seen.window();
    Raster tissue = window.raster(cell -> 0);
    Raster outlined = tissue;
    for (ColonyOutline colony : colonies) {
      if (colony.region().bounds().intersects(window.bounds())) {
        Raster cover = window.cover(colony.region());
        outlined = outlined.with(cover, Math::max);
        tissue = tissue.with(weights(cover), Math::max);
        if (cover.max() > 0.6) {
          specimens.add(new Specimen(colony.taxon(), seen.typical(weights(cover))));
        }
      }
    }
    Raster reef = window.cover(surveyed).map(share -> share > 0.5 ? 1 : 0);
    for (PixelRegion mistake : rejected) {
      reef = reef.with(weights(window.cover(mistake)).map(w -> WEIGHT_OF_REJECTION * w), Math::max);
    }
    living.add(Moments.of(seen, tissue));
    other.add(Moments.of(seen, reef.with(outlined, (weight, in) -> in < 0.05 ? weight : 0)));
  }

  private static Raster weights(Raster cover) {
    double each = WEIGHT_OF_ONE_CELL * Math.pow(cover.sum() + 1e-6, WEIGHT_POWER - 1);
    return cover.map(share -> share > 0.6 ? Math.min(HEAVIEST_CELL, each) : 0);
  }

  List<Specimen> specimens() {
    return specimens;
  }

  List<Moments> living() {
    return living;
  }

  List<Moments> other() {
    return other;
  }
}
