package org.coralcensus.imaging.segment.cues;

import java.util.List;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.grid.Perceptron;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.segment.grid.Window;
import org.locationtech.jts.geom.Envelope;

/**
 * What a prompt says before any pixel is looked at.
 *
 * @param firstGuess the chance that each cell is colony
 * @param cues where each cell lies in the prompt
 */
record PromptCues(Window window, Raster firstGuess, List<Raster> cues) {
  static PromptCues of(Picture picture, Prompt prompt) {
    Window window = windowFor(picture, prompt);
    Envelope bounds = prompt.area().bounds();
    Pixel low = window.toGrid(new Pixel(bounds.getMinX(), bounds.getMinY()));
    Pixel high = window.toGrid(new Pixel(bounds.getMaxX(), bounds.getMaxY()));
    Raster u = window.raster(p -> (2 * p.x() - low.x() - high.x()) / (high.x() - low.x()));
    Raster v = window.raster(p -> (2 * p.y() - low.y() - high.y()) / (high.y() - low.y()));
    Raster radius = u.with(v, (x, y) -> Math.min(2, Math.sqrt(x * x + y * y)));
    Raster cover = window.cover(prompt.area());
    Raster depth = cover.depth();
    Raster firstGuess =
        switch (prompt.kind()) {
          case BOX -> radius.with(cover, (r, in) -> in * Perceptron.chance(6 * (0.92 - r)));
          case LOOP -> depth.map(cells -> Perceptron.chance((cells - 3) / 2));
          case CARRIED, OUTLINE -> depth.map(cells -> Perceptron.chance(cells / 2));
          case CLICKS -> depth.map(cells -> Perceptron.chance((cells - 5) / 2.5));
        };
    return new PromptCues(
        window,
        firstGuess,
        List.of(
            radius,
            depth.map(cells -> Math.tanh(cells / 12)),
            depth.map(cells -> Math.tanh(cells / 2.5)),
            nearPhotoEdge(window)));
  }

  private static Window windowFor(Picture picture, Prompt prompt) {
    int cellsAcross =
        switch (prompt.kind()) {
          case BOX, LOOP -> 56;
          case CARRIED, OUTLINE -> 48;
          case CLICKS -> 34;
        };
    var bounds = new Envelope(prompt.area().bounds());
    double cellPx = Math.max(Math.sqrt(bounds.getArea()), bounds.maxExtent() / 2) / cellsAcross;
    bounds.expandBy(cellPx * (prompt.kind() == Prompt.Kind.CARRIED ? 20 : 13));
    return Window.of(picture, bounds, cellPx);
  }

  /** A colony that the photo cuts runs right up to the cut. */
  private static Raster nearPhotoEdge(Window window) {
    ImageSize size = window.picture().stored();
    Pixel low = window.toGrid(new Pixel(0, 0));
    Pixel high = window.toGrid(new Pixel(size.width(), size.height()));
    return window.raster(
        p ->
            Math.max(
                0,
                1
                    - Math.min(
                            Math.min(p.x() - low.x(), high.x() - p.x()),
                            Math.min(p.y() - low.y(), high.y() - p.y()))
                        / 12));
  }
}
