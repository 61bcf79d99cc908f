package org.coralcensus.imaging.segment.suggest;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.grid.Appearance;
import org.coralcensus.imaging.segment.grid.PlacedRaster;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.segment.grid.Window;

/**
 * How much a surface looks like one colony's tissue: 1 for as much as that tissue itself did, and 0
 * for as little as its surroundings did. The levels come from three tagged colonies at three dates
 * (Claar et al. 2020), whose living tissue scores 0.76 to 1, bleached or not, and dead tissue 0.3.
 *
 * @param own the similarity of the colony's cells to their typical look
 * @param surroundings the same for the cells around it
 */
record Likeness(float[] tissue, double own, double surroundings) {

  /** These two lie inside the gap between the dead tissue's scores and the living's. */
  static final double ALIVE = 0.65;

  static final double DEAD = 0.4;

  /** By colour and texture, dead colonies after a heatwave still scored up to 0.89. */
  static final double ALIVE_BY_COLOUR = 0.9;

  /** In colour and texture, colonies that are plain to see stand out by this much or more. */
  static final double PLAIN_CONTRAST = 0.85;

  /** A colony that stands out less than this from its surroundings cannot be recognised. */
  private static final double LEAST_CONTRAST = 0.08;

  /** A dead patch of fewer cells cannot be told from a shadow or a worm's hole. */
  private static final double LEAST_DEAD_CELLS = 6;

  /** CIE lightness above which a patch may be bleached tissue, and so is left in. */
  private static final double WHITE = 78;

  /** The outer part of a colony's radius. */
  private static final double RIM = 0.2;

  /** {@code colonies} holds this colony and its neighbours, none of which count as surroundings. */
  static Likeness of(Appearance seen, PixelRegion colony, PixelRegion colonies) {
    Raster core = core(seen.window(), colony);
    float[] tissue = seen.typical(core);
    Raster similarity = seen.scored(cell -> Appearance.similarity(cell, tissue)).values();
    Raster around = seen.window().cover(colonies).map(share -> share < 0.05 ? 1 : 0);
    return new Likeness(tissue, similarity.meanWeightedBy(core), similarity.meanWeightedBy(around));
  }

  /** Weights that favour the cells that lie wholly in a region. */
  static Raster core(Window window, PixelRegion region) {
    return window.cover(region).map(share -> share * share * share);
  }

  /** Given the likeness of a colony's best part, and of the whole of it. */
  static boolean isDead(double best, double whole) {
    return whole <= DEAD && best < 0.9 * ALIVE;
  }

  boolean isTelling() {
    return own - surroundings >= LEAST_CONTRAST;
  }

  PlacedRaster over(Appearance seen) {
    double contrast = Math.max(LEAST_CONTRAST, own - surroundings);
    return seen.scored(cell -> (Appearance.similarity(cell, tissue) - surroundings) / contrast);
  }

  /** The likeness of the best third of a region, which stays high while any real part lives. */
  static double ofBestPart(PlacedRaster likeness, PixelRegion region) {
    Raster weights = core(likeness.window(), region);
    Raster values = likeness.values();
    double left = weights.sum() / 3;
    double sum = 0;
    for (int cell :
        IntStream.range(0, values.cells())
            .boxed()
            .sorted(Comparator.comparingDouble(cell -> -values.at(cell)))
            .toList()) {
      double taken = Math.min(left, weights.at(cell));
      sum += taken * values.at(cell);
      left -= taken;
    }
    return sum / (weights.sum() / 3 + 1e-9);
  }

  /** The patches well inside a colony that look much less like tissue than the rest of it does. */
  static PixelRegion deadPatches(PlacedRaster likeness, PixelRegion colony) {
    Window window = likeness.window();
    double level = 0.6 * ofBestPart(likeness, colony);
    Raster inside = window.cover(colony).map(share -> share > 0.9 ? 1 : 0);
    Raster smooth =
        likeness
            .values()
            .times(inside)
            .blurred(0.7)
            .with(inside.blurred(0.7), (sum, n) -> sum / (n + 1e-6));
    PixelRegion top = colony.grown(-RIM * Regions.radius(colony));
    var lack =
        new PlacedRaster(window, smooth.with(inside, (like, in) -> in > 0 ? level - like : -0.1));
    return PixelRegion.union(
        lack.above(0, 4).patches().stream()
            .filter(patch -> patch.getArea() >= LEAST_DEAD_CELLS * Math.pow(window.cellPx(), 2))
            .filter(patch -> patch.getArea() >= 0.02 * colony.area())
            .map(PixelRegion::new)
            // A dome's rim is seen edge-on and in shade, so it never looks like the top.
            .filter(patch -> patch.intersection(top).area() > 0.7 * patch.area())
            .filter(patch -> likeness.meanOver(patch) < 0.85 * level)
            .filter(patch -> window.lab().get(0).meanWeightedBy(window.cover(patch)) < WHITE)
            .toList());
  }
}
