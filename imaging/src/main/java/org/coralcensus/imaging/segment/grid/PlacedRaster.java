package org.coralcensus.imaging.segment.grid;

import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.mask.Contours;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** A number for each cell of a window, which so has a place in the photo. */
public record PlacedRaster(Window window, Raster values) {
  /** Steps of up to this size come from the grid, not from the edge. */
  private static final double STAIR_CELLS = 0.8;

  /** These values on another window of the same picture. They are zero beyond their own. */
  public Raster on(Window other) {
    return other.raster(cell -> at(other.toPhoto(cell)));
  }

  private double at(Pixel photo) {
    Pixel grid = window.toGrid(photo);
    return grid.x() < 0 || grid.y() < 0 || grid.x() > window.width() || grid.y() > window.height()
        ? 0
        : values.between(grid.x() - 0.5, grid.y() - 0.5);
  }

  /** The mean over a region; zero for one that the window does not show. */
  public double meanOver(PixelRegion region) {
    return values.meanWeightedBy(window.cover(region));
  }

  /** Where the values exceed a level, traced on a grid so many times finer. */
  public PixelRegion above(double level, int finer) {
    Window fine = window.finer(finer);
    Raster smooth = values.resized(fine.width(), fine.height());
    PixelRegion cells =
        Contours.trace(
            (x, y) -> smooth.at(y * fine.width() + x) > level, 0, 0, fine.width(), fine.height());
    return PixelRegion.repaired(
            TopologyPreservingSimplifier.simplify(cells.geometry(), STAIR_CELLS))
        .map(fine::toPhoto);
  }
}
