package org.coralcensus.demography.census;

import java.util.List;

/**
 * What a table says of one size besides its value. The lists are empty where it says nothing.
 *
 * @param patches the sizes of the colony's separate patches, which sum to its size
 * @param replicates the repeated measurements of which its size is the mean
 * @param byMachine whether a machine drew its outline and nobody corrected it
 */
public record Measurement(List<Double> patches, List<Double> replicates, boolean byMachine) {
  public static final Measurement PLAIN = new Measurement(List.of(), List.of(), false);

  boolean isPlain() {
    return patches.isEmpty() && replicates.isEmpty() && !byMachine;
  }
}
