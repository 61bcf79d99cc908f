package org.coralcensus.demography.matrix;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The dominant eigenvalue of a non-negative matrix, and all that follows from its eigenvectors.
 * Reducible and cyclic matrices are handled exactly. The vectors are undefined when λ is 0, or when
 * separate parts of the life cycle share it.
 */
public final class Eigen {

  /** The square root of the precision of a double, which is how well a repeated root is known. */
  private static final double TIE = 1e-8;

  private final Matrix matrix;
  private final List<IrreducibleBlock> blocks;
  private final IrreducibleBlock dominant;
  private final Answer<Vectors> vectors;

  /** Each sums to 1. */
  private record Vectors(double[] right, double[] left) {}

  public Eigen(Matrix matrix) {
    this.matrix = matrix;
    blocks = IrreducibleBlock.allOf(matrix);
    dominant = Collections.max(blocks, Comparator.comparingDouble(IrreducibleBlock::lambda));
    vectors =
        Answer.of(
            () -> {
              UndefinedException.unless(
                  dominant.lambda() > 0, "every colony dies in time and none is replaced");
              UndefinedException.unless(
                  blocks.stream()
                          .filter(block -> block.lambda() >= dominant.lambda() * (1 - TIE))
                          .count()
                      == 1,
                  "separate parts of the life cycle share the same λ");
              return new Vectors(vector(matrix, dominant), vector(matrix.transposed(), dominant));
            });
  }

  /** λ alone, which is quicker. */
  public static double lambdaOf(Matrix matrix) {
    double lambda = 0;
    for (IrreducibleBlock block : IrreducibleBlock.allOf(matrix)) {
      lambda = Math.max(lambda, block.lambda());
    }
    return lambda;
  }

  public double lambda() {
    return dominant.lambda();
  }

  /** Whether some class can never be reached from some other. */
  public boolean isReducible() {
    return blocks.size() > 1;
  }

  /** The number of steps in which the structure repeats; 1 if it settles. */
  public int period() {
    return dominant.period();
  }

  /** The share of colonies in each class in the long run. */
  public double[] stableStructure() {
    return vectors.get().right().clone();
  }

  /** Scaled to sum to 1. */
  public double[] reproductiveShares() {
    return vectors.get().left().clone();
  }

  /** Scaled so that the first class has 1. */
  public double[] reproductiveValue() {
    double[] shares = vectors.get().left();
    UndefinedException.unless(
        shares[0] > 0, "the first class never contributes to long-term growth");
    return Arrays.stream(shares).map(share -> share / shares[0]).toArray();
  }

  /** ∂λ/∂a for every entry. */
  public Matrix sensitivity() {
    double[] v = vectors.get().left();
    double[] w = vectors.get().right();
    double product = Sample.dot(v, w);
    return Matrix.of(v.length, (i, j) -> v[i] * w[j] / product);
  }

  /** ∂ ln λ/∂ ln a for every entry. They sum to 1. */
  public Matrix elasticity() {
    return elasticityOf(matrix);
  }

  /** The elasticities that belong to one part of the matrix, such as its births. */
  public Matrix elasticityOf(Matrix part) {
    return sensitivity().weightedBy(part).times(1 / lambda());
  }

  /** λ over the size of the next eigenvalue. */
  public double dampingRatio() {
    if (period() > 1) {
      return 1;
    }
    double second = secondModulus(dominant.matrix());
    for (IrreducibleBlock block : blocks) {
      second = block.equals(dominant) ? second : Math.max(second, block.lambda());
    }
    UndefinedException.unless(
        second > 1e-7 * lambda(), "there is no second eigenvalue other than 0");
    return lambda() / second;
  }

  private static double secondModulus(Matrix block) {
    int n = block.size();
    if (n == 1) {
      return 0;
    }
    var decomposition = DecompositionFactory_DDRM.eig(n, false);
    UndefinedException.unless(
        decomposition.decompose(new DMatrixRMaj(block.rows())), "the eigenvalues do not converge");
    return IntStream.range(0, n)
        .mapToDouble(i -> decomposition.getEigenvalue(i).getMagnitude())
        .sorted()
        .toArray()[n - 2];
  }

  /** Inverse iteration from the dominant block, so that classes it never reaches stay exactly 0. */
  private static double[] vector(Matrix matrix, IrreducibleBlock dominant) {
    Resolvent resolvent =
        Stream.of(1e-12, 1e-10, 1e-8)
            .flatMap(margin -> Resolvent.of(matrix, dominant.lambda() * (1 + margin)).stream())
            .findFirst()
            .orElseThrow(() -> new UndefinedException("the eigenvectors do not converge"));
    double[] vector = new double[matrix.size()];
    for (int member : dominant.classes()) {
      vector[member] = 1;
    }
    for (int step = 0; step < 5; step++) {
      vector = Sample.shares(resolvent.solve(vector));
    }
    return vector;
  }
}
