package org.coralcensus.demography.ipm;

import java.util.Optional;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.vital.Normal;
import org.coralcensus.demography.vital.SizeScale;

/**
 * The recruits that a colony gives rise to in one step: its output times a rate.
 *
 * @param offspring embryos against size on the model's scale, cut off at 0; without it, a colony's
 *     output is its size as measured
 * @param rate recruits per unit of output
 * @param recruitSize on the model's scale
 */
public record Fecundity(Optional<Line> offspring, double rate, Answer<Normal> recruitSize) {
  public static double embryos(Line offspring, double z) {
    return Math.max(0, offspring.at(z));
  }

  public double recruitsOf(double z, SizeScale scale) {
    return rate
        * (offspring.isPresent() ? embryos(offspring.get(), z) : Math.max(0, scale.undo(z)));
  }

  /**
   * The chance of each cell. A rate per unit size is a count of real recruits, so none is lost.
   * With an offspring line, those outside the range are lost, as in Elahi et al.
   */
  double[] recruitCells(Mesh mesh) {
    if (rate == 0) {
      return new double[mesh.cells()];
    }
    return (offspring.isPresent() ? Eviction.NONE : Eviction.RENORMALISE)
        .place(CellChances.of(recruitSize.get(), mesh), 0, 1);
  }
}
