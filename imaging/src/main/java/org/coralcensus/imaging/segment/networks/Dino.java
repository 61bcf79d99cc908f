package org.coralcensus.imaging.segment.networks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coralcensus.imaging.segment.grid.Appearance;
import org.coralcensus.imaging.segment.grid.Window;
import org.opencv.core.Rect;

/** DINOv2 (Oquab et al. 2024), which describes each patch of a picture by 384 numbers. */
final class Dino {
  static final int PATCH_PX = 14;
  private static final int FEATURES = 384;

  /** Attention's cost grows with the square of a tile's area, so larger windows are tiled. */
  private static final int TILE_CELLS = 32;

  /** Tiles that merely touch leave seams. */
  private static final int LEAST_OVERLAP_CELLS = 4;

  private final OnnxNetwork network;

  Dino(Path weights) {
    network = new OnnxNetwork("dino", weights);
  }

  /** The features of each patch in turn, row by row. */
  float[] features(byte[] pixels, int width, int height) {
    var photo = OnnxNetwork.Tensor.photo(pixels, width, height);
    return Objects.requireNonNull(network.run(Map.of("pixels", photo)).get("features"));
  }

  /** Each cell of the window is one patch. Where tiles overlap, each fades toward its edge. */
  Appearance describe(Window window) {
    int across = Math.min(TILE_CELLS, window.width());
    int down = Math.min(TILE_CELLS, window.height());
    byte[] pixels = window.finer(PATCH_PX).balancedRgb();
    List<Rect> tiles = new ArrayList<>();
    for (int top : starts(window.height())) {
      for (int left : starts(window.width())) {
        tiles.add(new Rect(left, top, across, down));
      }
    }
    List<float[]> described =
        tiles.parallelStream()
            .map(t -> features(cut(pixels, window.width(), t), across * PATCH_PX, down * PATCH_PX))
            .toList();
    float[][] features = new float[window.width() * window.height()][FEATURES];
    float[] weights = new float[features.length];
    for (int t = 0; t < tiles.size(); t++) {
      for (int patch = 0; patch < across * down; patch++) {
        int x = patch % across;
        int y = patch / across;
        int cell = (tiles.get(t).y + y) * window.width() + tiles.get(t).x + x;
        float weight = Math.min(x + 1, across - x) * (float) Math.min(y + 1, down - y);
        weights[cell] += weight;
        for (int i = 0; i < FEATURES; i++) {
          features[cell][i] +=
              (described.get(t)[patch * FEATURES + i] - features[cell][i]) * weight / weights[cell];
        }
      }
    }
    return new Appearance(window, features);
  }

  private static int[] starts(int cells) {
    int spare = Math.max(0, cells - TILE_CELLS);
    int steps = (int) Math.ceil((double) spare / (TILE_CELLS - LEAST_OVERLAP_CELLS));
    return IntStream.rangeClosed(0, steps).map(i -> i * spare / Math.max(1, steps)).toArray();
  }

  private static byte[] cut(byte[] pixels, int widthCells, Rect tile) {
    int cellBytes = 3 * PATCH_PX;
    int rowBytes = tile.width * cellBytes;
    byte[] part = new byte[rowBytes * tile.height * PATCH_PX];
    for (int row = 0; row < tile.height * PATCH_PX; row++) {
      int from = ((tile.y * PATCH_PX + row) * widthCells + tile.x) * cellBytes;
      System.arraycopy(pixels, from, part, row * rowBytes, rowBytes);
    }
    return part;
  }
}
