package org.coralcensus.imaging.segment.cues;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.imaging.segment.grid.Raster;

/**
 * Nested divisions of a window into patches of like appearance, by merging the neighbours that add
 * least variance (Ward 1963). A patch that runs far out of the guess is probably not the colony.
 */
final class Superpixels {
  private static final int[] CELLS_PER_PATCH = {25, 80, 250, 700};

  private final int[] parent;
  private final int[] size;
  private final float[][] means;
  private final int[] borders;
  private int borderEnds;
  private int patches;

  private Superpixels(List<Raster> channels) {
    Raster grid = channels.get(0);
    patches = grid.cells();
    parent = IntStream.range(0, patches).toArray();
    size = new int[patches];
    Arrays.fill(size, 1);
    means = new float[patches][channels.size()];
    borders = new int[4 * patches];
    for (int cell = 0; cell < patches; cell++) {
      for (int channel = 0; channel < channels.size(); channel++) {
        means[cell][channel] = channels.get(channel).at(cell);
      }
      if (cell % grid.width() > 0) {
        addBorder(cell, cell - 1);
      }
      if (cell >= grid.width()) {
        addBorder(cell, cell - grid.width());
      }
    }
  }

  /** From fine to coarse: for each cell, the number of one cell that stands for its patch. */
  static List<int[]> levels(List<Raster> channels) {
    var merging = new Superpixels(channels);
    int cells = merging.patches;
    List<int[]> levels = new ArrayList<>();
    for (int cellsPerPatch : CELLS_PER_PATCH) {
      while (merging.patches > Math.max(1, cells / cellsPerPatch)) {
        merging.mergeCheapest();
      }
      levels.add(IntStream.range(0, cells).map(merging::patchOf).toArray());
    }
    return levels;
  }

  /** Gives every cell the mean of its patch. */
  static Raster averaged(int[] patchOfCell, Raster map) {
    float[] sums = new float[map.cells()];
    int[] counts = new int[map.cells()];
    for (int cell = 0; cell < sums.length; cell++) {
      sums[patchOfCell[cell]] += map.at(cell);
      counts[patchOfCell[cell]]++;
    }
    return map.like(cell -> sums[patchOfCell[cell]] / counts[patchOfCell[cell]]);
  }

  private void addBorder(int one, int other) {
    borders[borderEnds++] = one;
    borders[borderEnds++] = other;
  }

  /**
   * One round, in which many patches join their best neighbour: far quicker than a priority queue.
   */
  private void mergeCheapest() {
    float[] cheapest = new float[parent.length];
    Arrays.fill(cheapest, Float.MAX_VALUE);
    int[] partner = new int[parent.length];
    int ends = borderEnds;
    borderEnds = 0;
    for (int i = 0; i < ends; i += 2) {
      int one = patchOf(borders[i]);
      int other = patchOf(borders[i + 1]);
      if (one != other) {
        addBorder(one, other);
        float cost = cost(one, other);
        if (cost < cheapest[one]) {
          cheapest[one] = cost;
          partner[one] = other;
        }
        if (cost < cheapest[other]) {
          cheapest[other] = cost;
          partner[other] = one;
        }
      }
    }
    long[] order = new long[patches];
    for (int cell = 0, n = 0; cell < parent.length; cell++) {
      if (parent[cell] == cell) {
        order[n++] = (long) Float.floatToIntBits(cheapest[cell]) << 32 | cell;
      }
    }
    Arrays.sort(order);
    boolean[] merged = new boolean[parent.length];
    for (int i = 0; i <= order.length * 0.4; i++) {
      int one = (int) order[i];
      if (!merged[one]) {
        merged[one] = true;
        merged[partner[one]] = true;
        merge(patchOf(partner[one]), one);
      }
    }
  }

  private float cost(int one, int other) {
    float squares = 1e-6f;
    for (int channel = 0; channel < means[one].length; channel++) {
      float difference = means[one][channel] - means[other][channel];
      squares += difference * difference;
    }
    return squares * size[one] * size[other] / (size[one] + size[other]);
  }

  private void merge(int kept, int absorbed) {
    size[kept] += size[absorbed];
    for (int channel = 0; channel < means[kept].length; channel++) {
      means[kept][channel] +=
          (means[absorbed][channel] - means[kept][channel]) * size[absorbed] / size[kept];
    }
    parent[absorbed] = kept;
    patches--;
  }

  private int patchOf(int cell) {
    int patch = cell;
    while (parent[patch] != patch) {
      parent[patch] = parent[parent[patch]];
      patch = parent[patch];
    }
    return patch;
  }
}
