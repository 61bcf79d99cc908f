package org.coralcensus.imaging.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.segment.grid.PlacedRaster;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.segment.grid.Window;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Turns an engine's chances into an outline, placing its edge more finely than the cells. */
public final class Finishing {
  /** Patches and holes under this share of the largest patch are specks. */
  private static final double SPECK = 0.04;

  /** On real photos, outlines at this level overlap people's most, and have about their area. */
  private static final double LEVEL = 0.44;

  private Finishing() {}

  /** Whatever the chances say, the outline holds the inside clicks and not the outside ones. */
  public static Outlined outline(PlacedRaster chances, Prompt prompt) {
    int finer = chances.window().cellPx() > 6 ? 3 : 2;
    Window fine = chances.window().finer(finer);
    Raster sharp =
        snapped(chances.values().resized(fine.width(), fine.height()), fine.lab(), finer);
    PixelRegion region = rough(new PlacedRaster(fine, sharp), prompt);
    if (prompt.kind() == Prompt.Kind.OUTLINE) {
      region = changedOnlyAtClicks(prompt, region, chances.window().cellPx());
    }
    for (Prompt.Click click : prompt.clicks()) {
      if (Regions.holds(region, click.at()) != click.inside()) {
        PixelRegion spot = Regions.discs(List.of(click.at()), 2 * chances.window().cellPx());
        region = click.inside() ? PixelRegion.union(List.of(region, spot)) : region.minus(spot);
      }
    }
    region = region.intersection(fine.picture().stored().bounds());
    return region.isEmpty() ? Outlined.NOTHING : new Outlined(region, confidence(chances, region));
  }

  /** The overlap that the region is expected to have with the colony, if the chances are right. */
  public static double confidence(PlacedRaster chances, PixelRegion region) {
    Raster cover = chances.window().cover(region);
    double shared = cover.times(chances.values()).sum();
    // Faint chances far away belong to other colonies, and would count against small ones.
    Raster near =
        cover.averaged(1 + (int) Math.sqrt(cover.sum()) / 3).map(in -> in > 0.001 ? 1 : 0);
    return shared / (cover.sum() + chances.values().times(near).sum() - shared + 1e-9);
  }

  /** The cells that are more likely colony than not, without specks. */
  public static PixelRegion rough(PlacedRaster chances, Prompt prompt) {
    // A person who drew a box wants an outline, even where the engine is unsure of any.
    double level = Math.min(LEVEL, 0.6 * chances.values().max());
    return withoutSpecks(Crossings.bridged(chances.above(level, 1), prompt.outside()), prompt);
  }

  /** Takes from a new outline only the gains and losses that a click lies in. */
  private static PixelRegion changedOnlyAtClicks(Prompt prompt, PixelRegion wished, double cellPx) {
    PixelRegion region = prompt.area();
    for (Prompt.Click click : prompt.clicks()) {
      PixelRegion change = click.inside() ? wished.minus(region) : region.minus(wished);
      PixelRegion spot = Regions.discs(List.of(click.at()), 2 * cellPx);
      // Narrowing first parts the change from the hairlines between two tracings of one edge.
      for (Polygon core : change.grown(-cellPx).patches()) {
        if (core.intersects(spot.geometry())) {
          PixelRegion near = new PixelRegion(core).grown(2 * cellPx);
          region =
              click.inside()
                  ? PixelRegion.union(List.of(region, near.intersection(wished)))
                  : region.minus(near.minus(wished));
        }
      }
    }
    return region;
  }

  /** Moves the edge toward a change of colour close by: a guided filter (He et al. 2013). */
  private static Raster snapped(Raster chances, List<Raster> lab, int finer) {
    int reach = 2 * finer;
    Raster usual = chances.averaged(reach);
    float[] along = new float[chances.cells()];
    float[] variance = new float[chances.cells()];
    for (Raster channel : lab) {
      Raster means = channel.averaged(reach);
      Raster products = channel.times(chances).averaged(reach);
      Raster squares = channel.times(channel).averaged(reach);
      for (int cell = 0; cell < along.length; cell++) {
        float mean = means.at(cell);
        along[cell] += (products.at(cell) - mean * usual.at(cell)) * (channel.at(cell) - mean);
        variance[cell] += squares.at(cell) - mean * mean;
      }
    }
    return chances
        .like(cell -> (chances.at(cell) + usual.at(cell) + along[cell] / (variance[cell] + 10)) / 2)
        .blurred(finer / 2.0);
  }

  private static PixelRegion withoutSpecks(PixelRegion region, Prompt prompt) {
    double largest = region.patches().stream().mapToDouble(Polygon::getArea).max().orElse(0);
    double least = SPECK * largest;
    List<Polygon> kept = new ArrayList<>();
    for (Polygon patch : region.patches()) {
      boolean clicked =
          prompt.inside().stream().anyMatch(click -> Regions.holds(new PixelRegion(patch), click));
      boolean prompted =
          prompt.kind() != Prompt.Kind.CLICKS
              && patch.getArea() >= least
              && patch.intersects(prompt.area().geometry());
      if (clicked || prompted) {
        kept.add(withoutPinholes(patch, least, prompt.outside()));
      }
    }
    return PixelRegion.union(kept.stream().map(PixelRegion::repaired).toList());
  }

  private static Polygon withoutPinholes(Polygon patch, double leastArea, List<Pixel> outside) {
    Predicate<PixelRegion> matters =
        hole ->
            hole.area() >= leastArea
                || outside.stream().anyMatch(click -> Regions.holds(hole, click));
    return PixelRegion.FACTORY.createPolygon(
        patch.getExteriorRing(),
        IntStream.range(0, patch.getNumInteriorRing())
            .mapToObj(patch::getInteriorRingN)
            .filter(ring -> matters.test(new PixelRegion(PixelRegion.FACTORY.createPolygon(ring))))
            .toArray(LinearRing[]::new));
  }
}
