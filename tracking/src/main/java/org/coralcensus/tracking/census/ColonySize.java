package org.coralcensus.tracking.census;

import java.util.List;
import java.util.OptionalDouble;
import org.coralcensus.imaging.measure.Measures;

/**
 * A colony's size in one survey: the sum of its patches, averaged over replicates.
 *
 * @param mean its centre is in the plot's own centimetres, which all aligned photos share
 * @param patchAreasCm2 largest first; they sum to the mean area
 * @param areaSdCm2 the spread of the replicates' areas; empty with only one
 */
public record ColonySize(
    Measures mean,
    List<Double> patchAreasCm2,
    List<Double> replicateAreasCm2,
    OptionalDouble areaSdCm2) {
  public double areaCm2() {
    return mean.areaCm2();
  }

  public int replicates() {
    return replicateAreasCm2.size();
  }
}
