package org.coralcensus.demography.ipm;

import java.util.function.DoubleUnaryOperator;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.vital.Normal;

/**
 * A distribution of sizes laid on a mesh.
 *
 * @param inside the chance of each cell
 * @param below the chance of falling short of the range
 * @param above the chance of overshooting it
 */
public record CellChances(double[] inside, double below, double above) {
  /**
   * Density at the midpoints times the cell width. That rule fails for a normal narrower than a
   * cell, which is integrated over each cell instead.
   */
  public static CellChances of(Normal normal, Mesh mesh) {
    double width = mesh.width();
    if (normal.sd() < width) {
      return integrated(normal::below, mesh);
    }
    // Neighbouring densities differ by a ratio that itself changes by a constant factor.
    double[] inside = new double[mesh.cells()];
    int peak =
        (int) Math.max(0, Math.min(inside.length - 1, (normal.mean() - mesh.lower()) / width));
    double stride = width / normal.sd();
    double offset = (mesh.midpoint(peak) - normal.mean()) / normal.sd();
    double decay = Math.exp(-stride * stride);
    inside[peak] = normal.density(mesh.midpoint(peak)) * width;
    for (int way = -1; way <= 1; way += 2) {
      double ratio = Math.exp(-stride * (way * offset + stride / 2));
      for (int i = peak + way; i >= 0 && i < inside.length && inside[i - way] > 1e-100; i += way) {
        inside[i] = inside[i - way] * ratio;
        ratio *= decay;
      }
    }
    double outside = Math.max(0, 1 - Sample.sum(inside));
    double lowShare =
        outside < 1e-12 ? (2 * peak < inside.length ? 1 : 0) : shareBelow(normal, mesh);
    return new CellChances(inside, outside * lowShare, outside * (1 - lowShare));
  }

  /** From a cumulative distribution on the model's scale. */
  public static CellChances integrated(DoubleUnaryOperator below, Mesh mesh) {
    double[] inside = new double[mesh.cells()];
    double first = below.applyAsDouble(mesh.lower());
    double reached = first;
    for (int i = 0; i < inside.length && reached < 1; i++) {
      double next = Math.max(reached, below.applyAsDouble(mesh.edge(i + 1)));
      inside[i] = next - reached;
      reached = next;
    }
    return new CellChances(inside, first, 1 - reached);
  }

  public double outside() {
    return below + above;
  }

  /** Of what falls outside the range, the share that falls short. */
  private static double shareBelow(Normal normal, Mesh mesh) {
    double low = (normal.mean() - mesh.lower()) / normal.sd();
    double high = (mesh.upper() - normal.mean()) / normal.sd();
    if (Math.max(low, high) > 7) {
      return low < high ? 1 : 0;
    }
    double below = Distributions.normalBelow(-low);
    return below / (below + Distributions.normalBelow(-high));
  }
}
