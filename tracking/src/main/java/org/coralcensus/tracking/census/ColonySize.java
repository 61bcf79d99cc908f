package org.coralcensus.tracking.census;

import java.util.OptionalDouble;
import org.coralcensus.imaging.measure.Measures;

/**
 * A colony's size in one survey: the sum of its patches, averaged over replicates.
 *
 * @param mean its centre is in the plot's own centimetres, which all aligned photos share
 * @param areaSdCm2 the spread of the replicates' areas; empty with only one
 */
public record ColonySize(Measures mean, int replicates, OptionalDouble areaSdCm2) {
  public double areaCm2() {
    return mean.areaCm2();
  }
}
