package org.coralcensus.demography.matrix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * A largest set of classes that all lead to one another. The eigenvalues of a matrix are those of
 * its blocks together, and a block's dominant one is simple.
 *
 * @param matrix the moves among these classes alone
 */
record IrreducibleBlock(int[] classes, Matrix matrix, double lambda) {
  private static final int MOST_STEPS = 2000;

  static List<IrreducibleBlock> allOf(Matrix whole) {
    int n = whole.size();
    BitSet[] reaches = new BitSet[n];
    for (int from = 0; from < n; from++) {
      reaches[from] = new BitSet(n);
      for (int to = 0; to < n; to++) {
        reaches[from].set(to, to == from || whole.get(to, from) > 0);
      }
    }
    for (int via = 0; via < n; via++) {
      for (BitSet reach : reaches) {
        if (reach.get(via)) {
          reach.or(reaches[via]);
        }
      }
    }
    var members = new LinkedHashMap<BitSet, BitSet>();
    for (int i = 0; i < n; i++) {
      members.computeIfAbsent(reaches[i], unused -> new BitSet()).set(i);
    }
    var blocks = new ArrayList<IrreducibleBlock>();
    for (BitSet set : members.values()) {
      int[] classes = set.stream().toArray();
      Matrix part = Matrix.of(classes.length, (i, j) -> whole.get(classes[i], classes[j]));
      blocks.add(new IrreducibleBlock(classes, part, dominantEigenvalue(part)));
    }
    return blocks;
  }

  /** The greatest common divisor of the lengths of its loops. Above 1, the population cycles. */
  int period() {
    int[] depth = new int[classes.length];
    var queue = new ArrayDeque<>(List.of(0));
    depth[0] = 1;
    int period = 0;
    while (!queue.isEmpty()) {
      int from = queue.remove();
      for (int to = 0; to < depth.length; to++) {
        if (matrix.get(to, from) > 0) {
          if (depth[to] == 0) {
            depth[to] = depth[from] + 1;
            queue.add(to);
          }
          period = ArithmeticUtils.gcd(period, depth[from] + 1 - depth[to]);
        }
      }
    }
    return Math.max(1, period);
  }

  /**
   * Noda's (1971) iteration lowers an upper bound onto λ, quadratically, even for cyclic blocks.
   */
  private static double dominantEigenvalue(Matrix block) {
    Matrix transposed = block.transposed();
    double[] x = new double[block.size()];
    Arrays.fill(x, 1);
    double bound = 0;
    for (double sum : block.after(x)) {
      bound = Math.max(bound, sum);
    }
    UndefinedException.unless(
        Double.isFinite(bound), "the matrix holds numbers too large to work with");
    for (int step = 0; step < MOST_STEPS; step++) {
      Optional<Resolvent> resolvent = Resolvent.of(transposed, bound);
      if (resolvent.isEmpty()) {
        return bound;
      }
      double[] y = resolvent.get().solve(x);
      double total = Sample.sum(y);
      double fall = bound;
      for (int i = 0; i < x.length; i++) {
        fall = Math.min(fall, x[i] / y[i]);
        x[i] = Math.max(1e-200, y[i] / total);
      }
      bound -= fall;
      if (fall <= 1e-14 * bound) {
        return bound;
      }
    }
    throw new UndefinedException("the dominant eigenvalue does not converge");
  }
}
