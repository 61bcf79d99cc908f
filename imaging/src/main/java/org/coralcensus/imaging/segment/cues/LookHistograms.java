package org.coralcensus.imaging.segment.cues;

import java.util.List;
import java.util.SplittableRandom;
import org.coralcensus.imaging.segment.grid.Raster;

/**
 * Random ferns (Özuysal et al. 2010): many coarse histograms of appearance. Cells are sorted into
 * the bins once, so learning the colony anew from a better guess costs one pass over the cells.
 */
final class LookHistograms {

  /** These three are choices of detail against speed. The built-in weights assume them. */
  private static final int FERNS = 12;

  private static final int QUESTIONS = 6;
  private static final int TILE_CELLS = 22;

  private final int[][] bins = new int[FERNS][];
  private final int binCount;

  /**
   * Sorts a window's cells into bins.
   *
   * @param local whether cells are compared only with those nearby, which follows changing light
   */
  LookHistograms(List<Raster> channels, boolean local) {
    Raster grid = channels.get(0);
    var random = new SplittableRandom(local ? 1 : 2);
    int questions = local ? QUESTIONS - 2 : QUESTIONS + 1;
    int tilesAcross = grid.width() / TILE_CELLS + 2;
    binCount = (local ? tilesAcross * (grid.height() / TILE_CELLS + 2) : 1) << questions;
    for (int fern = 0; fern < FERNS; fern++) {
      int[] bin = new int[grid.cells()];
      int shiftX = random.nextInt(TILE_CELLS);
      int shiftY = random.nextInt(TILE_CELLS);
      for (int cell = 0; local && cell < bin.length; cell++) {
        bin[cell] =
            (cell / grid.width() + shiftY) / TILE_CELLS * tilesAcross
                + (cell % grid.width() + shiftX) / TILE_CELLS;
      }
      for (int question = 0; question < questions; question++) {
        ask(bin, channels, random);
      }
      bins[fern] = bin;
    }
  }

  /** Halves every bin by a random blend of two channels. */
  private static void ask(int[] bin, List<Raster> channels, SplittableRandom random) {
    float[] first = channels.get(random.nextInt(channels.size())).values();
    float[] second = channels.get(random.nextInt(channels.size())).values();
    float blend = (float) random.nextDouble(-0.7, 0.7);
    float threshold = (float) random.nextDouble(-1, 1);
    for (int cell = 0; cell < bin.length; cell++) {
      bin[cell] = 2 * bin[cell] + (first[cell] + blend * second[cell] > threshold ? 1 : 0);
    }
  }

  /** The log odds of colony among the cells that look like each cell, going by a guess. */
  Raster logOdds(Raster guess) {
    float[] sum = new float[guess.cells()];
    float[] belief = guess.values();
    double share = Math.min(0.99, Math.max(0.01, guess.mean()));
    for (int[] bin : bins) {
      float[] odds = new float[binCount];
      int[] counts = new int[binCount];
      for (int cell = 0; cell < bin.length; cell++) {
        odds[bin[cell]] += belief[cell];
        counts[bin[cell]]++;
      }
      for (int i = 0; i < binCount; i++) {
        odds[i] = (float) Math.log((odds[i] + 2 * share) / (counts[i] - odds[i] + 2 * (1 - share)));
      }
      for (int cell = 0; cell < bin.length; cell++) {
        sum[cell] += odds[bin[cell]] / FERNS;
      }
    }
    return new Raster(guess.width(), guess.height(), sum);
  }
}
