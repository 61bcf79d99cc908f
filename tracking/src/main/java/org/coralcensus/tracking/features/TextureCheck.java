package org.coralcensus.tracking.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.tracking.pattern.Peak;
import org.coralcensus.tracking.pattern.Tie;

/**
 * How much of the reef itself looks the same under a map.
 *
 * <p>Frames, strings and plates give many matching features, but they lie along the border, or are
 * thin, or are small. So tiles are compared across the middle of the photo, and a tile that shows
 * only a line never counts as agreeing.
 *
 * @param share the share of tiles that agree, among those that both photos show
 * @param ties where those tiles lie, to a fraction of a pixel
 */
record TextureCheck(double share, List<Tie> ties) {

  /** A choice: with 169 tiles, the share that agree has a standard error under 4%. */
  private static final int TILES_ACROSS = 13;

  /** The share of each side that is left out, since frames lie there. */
  private static final double BORDER = 0.14;

  private static final int SIDE = 16;

  /** Tiles may slide this far, for relief that one plane cannot model. */
  private static final int SLIDE = 3;

  private static final int WINDOW = SIDE + 2 * SLIDE;

  /** Far above the best that chance gives among 49 places, for a tile of 256 samples. */
  private static final double LEAST_CORRELATION = 0.62;

  /** A choice. A smaller overlap counts as this large, so that a few tiles cannot prove a fit. */
  private static final int LEAST_TILES = 20;

  /** How well a peak of correlation places a tile, in its own pixels. */
  private static final double TILE_SIGMA = 0.25;

  static TextureCheck of(PhotoFeatures earlier, PhotoFeatures later, Homography map) {
    ImageSize size = earlier.flatPhoto().view().size();
    Homography back = map.inverse();
    // Tiles are laid on the closer view, which the wider one contains.
    if (map.zoomAt(earlier.flatPhoto().centre()) * earlier.flatPhoto().span()
        > 1.5 * later.flatPhoto().span()) {
      TextureCheck reversed = tiled(later, earlier, back, later.flatPhoto().view().size());
      double zoom = map.zoomAt(earlier.flatPhoto().centre());
      return new TextureCheck(
          reversed.share,
          reversed.ties.stream()
              .map(tie -> new Tie(tie.pair().to(), tie.pair().from(), zoom * tie.sigma()))
              .toList());
    }
    return tiled(earlier, later, map, size);
  }

  private static TextureCheck tiled(
      PhotoFeatures from, PhotoFeatures to, Homography map, ImageSize size) {
    UnaryOperator<Pixel> carry =
        stored -> to.flatPhoto().toStored(map.apply(from.flatPhoto().fromStored(stored)));
    int shared = 0;
    List<Tie> agreeing = new ArrayList<>();
    for (int i = 0; i < TILES_ACROSS * TILES_ACROSS; i++) {
      var centre =
          new Pixel(
              size.width() * place(i % TILES_ACROSS), size.height() * place(i / TILES_ACROSS));
      Pixel onFlat = from.flatPhoto().fromStored(centre);
      if (!from.flatPhoto().visible().contains(onFlat)
          || !to.flatPhoto().visible().contains(map.apply(onFlat))) {
        continue;
      }
      double step =
          Math.max(from.texture().reduction(), to.texture().reduction() / map.zoomAt(onFlat));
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
        tile.filter(TextureCheck::isTextured)
            .flatMap(samples -> slideOf(samples, window.get()))
            .map(slide -> new Pixel(centre.x() + step * slide.x(), centre.y() + step * slide.y()))
            .map(found -> map.apply(from.flatPhoto().fromStored(found)))
            .ifPresent(
                found ->
                    agreeing.add(new Tie(onFlat, found, TILE_SIGMA * step * map.zoomAt(onFlat))));
      }
    }
    return new TextureCheck((double) agreeing.size() / Math.max(LEAST_TILES, shared), agreeing);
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

  /** How far off the window's middle the tile appears, if it does. */
  private static Optional<Pixel> slideOf(float[] tile, float[] window) {
    int places = 2 * SLIDE + 1;
    double[] fits = new double[places * places];
    double tileEnergy = 0;
    for (float value : tile) {
      tileEnergy += value * value;
    }
    Arrays.setAll(fits, i -> likeness(tile, window, i / places * WINDOW + i % places));
    Peak peak = Peak.of(fits, places);
    return peak.height() > LEAST_CORRELATION * Math.sqrt(tileEnergy)
        ? Optional.of(peak.offset())
        : Optional.empty();
  }

  /** The tile's projection on the part of the window that starts at an index. */
  private static double likeness(float[] tile, float[] window, int start) {
    float product = 0;
    float energy = Float.MIN_NORMAL;
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        float value = window[start + row * WINDOW + column];
        product += value * tile[row * SIDE + column];
        energy += value * value;
      }
    }
    return product / Math.sqrt(energy);
  }
}
