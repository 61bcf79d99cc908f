package org.coralcensus.tracking.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AssignmentTest {
  /** The expected total comes from trying every permutation. */
  @Property(seed = "1")
  void findsTheCheapestPermutation(@ForAll long seed) {
    var random = new Random(seed);
    double[][] cost =
        IntStream.range(0, 6)
            .mapToObj(row -> random.doubles(6, -5, 5).toArray())
            .toArray(double[][]::new);
    int[] rowOf = Assignment.cheapest(cost);
    assertThat(rowOf).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
    assertThat(IntStream.range(0, 6).mapToDouble(column -> cost[rowOf[column]][column]).sum())
        .isCloseTo(least(cost, 0, 0), within(1e-9));
  }

  private static double least(double[][] cost, int row, int usedColumns) {
    return IntStream.range(0, cost.length)
        .filter(column -> (usedColumns >> column & 1) == 0)
        .mapToDouble(column -> cost[row][column] + least(cost, row + 1, usedColumns | 1 << column))
        .min()
        .orElse(0);
  }
}
