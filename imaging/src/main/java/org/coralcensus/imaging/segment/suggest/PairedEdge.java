package org.coralcensus.imaging.segment.suggest;

import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.grid.PlacedRaster;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.segment.grid.Window;

/** Moves each stretch of a person's edge as far as an engine's edge moved there between years. */
final class PairedEdge {

  /** A choice: the edge is placed on cells this much finer than those that show change. */
  private static final int FINER = 3;

  private PairedEdge() {}

  /**
   * The colony now, or nothing if the engine found none in one of the years.
   *
   * @param was the engine's outline in the earlier photo
   * @param dead patches that are lost, whatever the engine says
   * @param changed where the photos differ. Nothing moves elsewhere
   */
  static PixelRegion moved(
      PixelRegion drawn, PixelRegion was, PixelRegion now, PixelRegion dead, PlacedRaster changed) {
    if (was.isEmpty() || now.isEmpty()) {
      return PixelRegion.EMPTY;
    }
    Window window = changed.window().finer(FINER);
    Raster person = depth(window, drawn);
    Raster first = depth(window, was);
    Raster second = depth(window, now);
    Raster allowed = changed.values().blurred(1).resized(window.width(), window.height());
    Raster lifeless = window.cover(dead);
    Raster moved =
        person.like(
            cell -> {
              double step = second.at(cell) - first.at(cell);
              double gap = second.at(cell) - person.at(cell);
              // A step that leads away from both this year's edge and the person's is the
              // engine's own slip in one of the years.
              double agreed = step * gap <= 0 ? 0 : Math.abs(step) < Math.abs(gap) ? step : gap;
              double trusted = Math.max(agreed - FINER, Math.min(agreed + FINER, step));
              double share = Math.min(1, 3 * allowed.at(cell));
              return lifeless.at(cell) * share > 0.5 ? -1 : person.at(cell) + share * trusted;
            });
    return Regions.withoutSlivers(
        PixelRegion.union(
            new PlacedRaster(window, moved)
                .above(0, 1).patches().stream()
                    .filter(drawn.geometry()::intersects)
                    .map(PixelRegion::new)
                    .toList()));
  }

  /** Cells to a region's edge, positive inside, and placed within the edge's own cells. */
  private static Raster depth(Window window, PixelRegion region) {
    Raster cover = window.cover(region);
    return cover.depth().with(cover, (cells, in) -> Math.abs(cells) < 0.6 ? in - 0.5 : cells);
  }
}
