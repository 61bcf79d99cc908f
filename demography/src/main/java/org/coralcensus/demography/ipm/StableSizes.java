package org.coralcensus.demography.ipm;

import org.coralcensus.demography.vital.SizeScale;

/** Sizes at the stable distribution, in the measured unit. */
public record StableSizes(
    double mean, double q95, double q99, double q95Interpolated, double q99Interpolated) {
  public static StableSizes of(double[] shares, Mesh mesh, SizeScale scale) {
    double mean = 0;
    for (int cell = 0; cell < shares.length; cell++) {
      mean += shares[cell] * scale.undo(mesh.midpoint(cell));
    }
    return new StableSizes(
        mean,
        scale.undo(mesh.percentile(shares, 0.95)),
        scale.undo(mesh.percentile(shares, 0.99)),
        scale.undo(mesh.interpolatedPercentile(shares, 0.95)),
        scale.undo(mesh.interpolatedPercentile(shares, 0.99)));
  }
}
