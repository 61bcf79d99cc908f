package org.coralcensus.imaging.segment.grid;

import java.util.Arrays;
import java.util.List;

/**
 * Weighs the cues at each cell, through one hidden layer of rectified units.
 *
 * @param units one row each: its weight in the output, its bias, then a weight for every cue
 */
public record Perceptron(float[][] units) {
  public static double chance(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  public Raster logOdds(List<Raster> cues) {
    Raster grid = cues.get(0);
    float[] output = new float[grid.cells()];
    float[] hidden = new float[grid.cells()];
    for (float[] unit : units) {
      Arrays.fill(hidden, unit[1]);
      for (int cue = 0; cue < cues.size(); cue++) {
        addTo(hidden, unit[2 + cue], cues.get(cue).values());
      }
      for (int cell = 0; cell < output.length; cell++) {
        output[cell] += unit[0] * Math.max(0, hidden[cell]);
      }
    }
    return new Raster(grid.width(), grid.height(), output);
  }

  private static void addTo(float[] sum, float weight, float[] values) {
    for (int cell = 0; cell < sum.length; cell++) {
      sum[cell] += weight * values[cell];
    }
  }
}
