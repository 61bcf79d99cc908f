package org.coralcensus.imaging.segment.suggest;

import java.util.ArrayList;
import java.util.List;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.grid.Appearance;
import org.coralcensus.imaging.segment.grid.Window;
import org.locationtech.jts.geom.Envelope;
import org.opencv.core.Rect;

/**
 * Divides a photo into the parts that an engine describes at once. An ordinary photo is one part.
 */
final class PhotoTiles {
  /** Cells along an ordinary photo. Finer ones cost time, and found no more in real quadrats. */
  private static final double USUAL_CELLS = 80;

  /** Twice as many cells in all as usual, which bounds the time for a photo. */
  private static final int MOST_CELLS = 112;

  /** Cells across the middling colony, where colonies are small. */
  private static final double CELLS_PER_COLONY = 2.5;

  /** Beyond the largest cameras' long side, an image is an orthomosaic. */
  private static final int LARGEST_PHOTO_PX = 8800;

  private PhotoTiles() {}

  /** Windows on the overview. {@code colonies} tell how fine an orthomosaic's cells must be. */
  static List<Window> of(OutliningEngine engine, PhotoPixels photo, List<PixelRegion> colonies) {
    ImageSize size = photo.size();
    double[] widths = colonies.stream().mapToDouble(c -> 2 * Regions.radius(c)).sorted().toArray();
    double wished =
        widths.length == 0 ? size.longSide() : widths[widths.length / 2] / CELLS_PER_COLONY;
    double coarsest = Math.min(size.longSide(), LARGEST_PHOTO_PX) / USUAL_CELLS;
    double finest = size.longSide() > LARGEST_PHOTO_PX ? 20 : (double) size.longSide() / MOST_CELLS;
    double cellPx = Math.max(4, Math.max(finest, Math.min(coarsest, wished)));
    int across = (int) Math.ceil(size.width() / cellPx / MOST_CELLS - 1e-6);
    int down = (int) Math.ceil(size.height() / cellPx / MOST_CELLS - 1e-6);
    double width = (double) size.width() / across;
    double height = (double) size.height() / down;
    List<Window> tiles = new ArrayList<>();
    for (int row = 0; row < down; row++) {
      for (int column = 0; column < across; column++) {
        var part =
            new Envelope(column * width, (column + 1) * width, row * height, (row + 1) * height);
        // Colour and texture cost little, so finer cells can be afforded, which show recruits.
        tiles.add(Window.of(photo.overview(), part, engine.knowsTissue() ? cellPx : cellPx / 1.6));
      }
    }
    return tiles;
  }

  /** Describes a tile from the photo's own detail, which the overview of an orthomosaic lacks. */
  static Appearance describe(OutliningEngine engine, PhotoPixels photo, Window tile) {
    int pixelsPerCell = engine.knowsTissue() ? 14 : 8;
    var size = new ImageSize(tile.width() * pixelsPerCell, tile.height() * pixelsPerCell);
    try (Picture picture = photo.redraw(size, tile.finer(pixelsPerCell)::toPhoto)) {
      var all = new Rect(0, 0, size.width(), size.height());
      var window = new Window(picture, all, tile.width(), tile.height());
      return new Appearance(tile, engine.describe(window).features());
    }
  }
}
