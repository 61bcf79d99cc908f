package org.coralcensus.tracking.features;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;

/**
 * How much of the reef itself looks the same under a map.
 *
 * <p>Frames, strings and plates give many matching features, but they lie along the border, or are
 * thin, or are small. So tiles are compared across the middle of the photo, and a tile that shows
 * only a line never counts as agreeing.
 */
final class TextureCheck {
  private static final int TILES_ACROSS = 13;
  private static final double BORDER = 0.14;
  private static final int SIDE = 16;

  /** Tiles may slide this far, for relief that one plane cannot model. */
  private static final int SLIDE = 3;

  private static final int WINDOW = SIDE + 2 * SLIDE;
  private static final double LEAST_CORRELATION = 0.62;
  private static final int LEAST_TILES = 20;

  private TextureCheck() {}

  /** The share of tiles that agree, among those that both photos show. */
  static double share(Appearance earlier, Appearance later, Homography map) {
    ImageSize size = earlier.sheet().view().size();
    Homography back = map.inverse();
    // Tiles are laid on the closer view, which the wider one contains.
    if (map.zoomAt(earlier.sheet().centre()) * earlier.sheet().span()
        > 1.5 * later.sheet().span()) {
      return tiled(later, earlier, back, later.sheet().view().size());
    }
    return tiled(earlier, later, map, size);
  }

  private static double tiled(Appearance from, Appearance to, Homography map, ImageSize size) {
    UnaryOperator<Pixel> carry =
        stored -> to.sheet().toStored(map.apply(from.sheet().fromStored(stored)));
    int shared = 0;
    int agreeing = 0;
    for (int i = 0; i < TILES_ACROSS * TILES_ACROSS; i++) {
      var centre =
          new Pixel(
              size.width() * place(i % TILES_ACROSS), size.height() * place(i / TILES_ACROSS));
      Pixel onSheet = from.sheet().fromStored(centre);
      if (!from.sheet().visible().contains(onSheet)
          || !to.sheet().visible().contains(map.apply(onSheet))) {
        continue;
      }
      double step =
          Math.max(from.texture().reduction(), to.texture().reduction() / map.zoomAt(onSheet));
      Pixel there = carry.apply(centre);
      Optional<float[]> tile =
          from.texture().patch(centre, new Pixel(step, 0), new Pixel(0, step), SIDE);
      Optional<float[]> window =
          to.texture()
              .patch(
                  there,
                  offset(there, carry.apply(new Pixel(centre.x() + step, centre.y()))),
                  offset(there, carry.apply(new Pixel(centre.x(), centre.y() + step))),
                  WINDOW);
      if (tile.isPresent() && window.isPresent()) {
        shared++;
        agreeing += isTextured(tile.get()) && appearsIn(tile.get(), window.get()) ? 1 : 0;
      }
    }
    return (double) agreeing / Math.max(LEAST_TILES, shared);
  }

  private static double place(int tile) {
    return BORDER + (1 - 2 * BORDER) * tile / (TILES_ACROSS - 1);
  }

  private static Pixel offset(Pixel from, Pixel to) {
    return new Pixel(to.x() - from.x(), to.y() - from.y());
  }

  /** Whether the gradients point in many directions, by the coherence of the structure tensor. */
  private static boolean isTextured(float[] tile) {
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int i = SIDE; i < tile.length - SIDE; i++) {
      if (i % SIDE > 0 && i % SIDE < SIDE - 1) {
        double dx = tile[i + 1] - tile[i - 1];
        double dy = tile[i + SIDE] - tile[i - SIDE];
        xx += dx * dx;
        yy += dy * dy;
        xy += dx * dy;
      }
    }
    return xx + yy > tile.length && Math.hypot(xx - yy, 2 * xy) < 0.55 * (xx + yy);
  }

  private static boolean appearsIn(float[] tile, float[] window) {
    double tileEnergy = 0;
    for (float value : tile) {
      tileEnergy += value * value;
    }
    for (int top = 0; top <= 2 * SLIDE; top++) {
      for (int left = 0; left <= 2 * SLIDE; left++) {
        float product = 0;
        float energy = 0;
        for (int i = 0; i < tile.length; i++) {
          float value = window[(top + i / SIDE) * WINDOW + left + i % SIDE];
          product += value * tile[i];
          energy += value * value;
        }
        if (product > LEAST_CORRELATION * Math.sqrt(energy * tileEnergy)) {
          return true;
        }
      }
    }
    return false;
  }
}
