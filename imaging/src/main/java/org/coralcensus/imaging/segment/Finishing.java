package org.coralcensus.imaging.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.mask.Contours;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Turns a window's chances into an outline, placing its edge more finely than the cells. */
final class Finishing {

  /** Patches and holes under this share of the largest patch are specks. */
  private static final double SPECK = 0.04;

  private Finishing() {}

  static Outlined outline(Window window, Raster chances, Prompt prompt) {
    int finer = window.cellPx() > 6 ? 3 : 2;
    Window fine = window.finer(finer);
    Raster sharpened = snapped(chances.resized(fine.width(), fine.height()), fine.lab(), finer);
    PixelRegion region = rough(fine, sharpened, prompt);
    if (region.isEmpty()) {
      return Outlined.NOTHING;
    }

    Geometry smooth = TopologyPreservingSimplifier.simplify(region.geometry(), 0.8 * fine.cellPx());
    return new Outlined(PixelRegion.repaired(smooth), confidence(window, chances, region));
  }

  /** The overlap that the region is expected to have with the colony, if the chances are right. */
  static double confidence(Window window, Raster chances, PixelRegion region) {
    Raster cover = window.cover(region);
    double shared = cover.times(chances).sum();
    return shared / (cover.sum() + chances.sum() - shared + 1e-9);
  }

  /** The cells that are more likely colony than not, without specks. */
  static PixelRegion rough(Window window, Raster chances, Prompt prompt) {
    // Overlap is best a little below even odds, but growth must not be biased. And a person who
    // drew a box wants an outline, even where the networks are unsure of any.
    double level = Math.min(prompt.kind() == Prompt.Kind.CARRIED ? 0.5 : 0.44, 0.6 * chances.max());
    PixelRegion cells =
        Contours.trace(
            (x, y) -> chances.at(y * window.width() + x) > level,
            0,
            0,
            window.width(),
            window.height());
    return withoutSpecks(cells.map(window::toPhoto), prompt);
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
    // A box or loop means one colony. A carried one may have split, but not jumped.
    double least = (prompt.kind() == Prompt.Kind.CARRIED ? SPECK : 0.5) * largest;
    List<Polygon> kept = new ArrayList<>();
    for (Polygon patch : region.patches()) {
      boolean clicked =
          prompt.inside().stream().anyMatch(click -> holds(new PixelRegion(patch), click));
      boolean prompted =
          prompt.kind() != Prompt.Kind.CLICKS
              && patch.getArea() >= least
              && patch.intersects(prompt.area().geometry());
      if (clicked || prompted) {
        kept.add(withoutPinholes(patch, SPECK * largest, prompt.outside()));
      }
    }
    return PixelRegion.union(kept.stream().map(PixelRegion::repaired).toList());
  }

  private static Polygon withoutPinholes(Polygon patch, double leastArea, List<Pixel> outside) {
    Predicate<PixelRegion> matters =
        hole -> hole.area() >= leastArea || outside.stream().anyMatch(click -> holds(hole, click));
    return PixelRegion.FACTORY.createPolygon(
        patch.getExteriorRing(),
        IntStream.range(0, patch.getNumInteriorRing())
            .mapToObj(patch::getInteriorRingN)
            .filter(ring -> matters.test(new PixelRegion(PixelRegion.FACTORY.createPolygon(ring))))
            .toArray(LinearRing[]::new));
  }

  static boolean holds(PixelRegion region, Pixel point) {
    return SimplePointInAreaLocator.isContained(point.coordinate(), region.geometry());
  }
}
