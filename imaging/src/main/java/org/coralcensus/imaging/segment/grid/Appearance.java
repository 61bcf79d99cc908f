package org.coralcensus.imaging.segment.grid;

import java.util.function.ToDoubleFunction;

/**
 * What each cell of a window looks like to an engine. Surfaces that look alike have similar
 * features, also in different photos.
 *
 * @param features one row for each cell
 */
public record Appearance(Window window, float[][] features) {
  public PlacedRaster scored(ToDoubleFunction<float[]> score) {
    return new PlacedRaster(
        window,
        Raster.of(window.width(), window.height(), cell -> score.applyAsDouble(features[cell])));
  }

  /** The mean of the features' directions, with a weight for each cell. It has unit length. */
  public float[] typical(Raster weights) {
    float[] sum = new float[features[0].length];
    for (int cell = 0; cell < features.length; cell++) {
      float weight = weights.at(cell) == 0 ? 0 : weights.at(cell) / length(features[cell]);
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weight * features[cell][i];
      }
    }
    float length = length(sum);
    for (int i = 0; i < sum.length; i++) {
      sum[i] /= length;
    }
    return sum;
  }

  /** The cosine between two rows of features: 1 for the same look. */
  public static double similarity(float[] one, float[] other) {
    return dot(one, other) / (length(one) * length(other));
  }

  public static float dot(float[] one, float[] other) {
    float sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  private static float length(float[] row) {
    return (float) Math.sqrt(dot(row, row)) + 1e-9f;
  }
}
