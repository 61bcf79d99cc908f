package org.coralcensus.imaging.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Least-squares maps between matched points, from the stiffest to the most flexible. Too few pairs,
 * or pairs that do not fix the map (all at one spot, or on one line), give an empty result.
 */
public enum HomographyFit {
  /** Shift, turn and zoom. */
  SIMILARITY(4),
  /** Also the foreshortening of a distant, tilted view. */
  AFFINE(6),
  /** Any view of a plane. */
  PROJECTIVE(8);

  private final int parameters;

  HomographyFit(int parameters) {
    this.parameters = parameters;
  }

  public int parameters() {
    return parameters;
  }

  public Optional<Homography> fit(List<PointPair> pairs) {
    double[] equal = new double[pairs.size()];
    Arrays.fill(equal, 1);
    return fit(pairs, equal);
  }

  /** Each weight is the inverse of its pair's variance, on any common scale. */
  public Optional<Homography> fit(List<PointPair> pairs, double[] weights) {
    if (2 * pairs.size() < parameters) {
      return Optional.empty();
    }
    Homography from = normalising(pairs, PointPair::from);
    Homography to = normalising(pairs, PointPair::to);
    double total = Arrays.stream(weights).sum();
    // Normal equations keep the system at 8 by 8 for any number of pairs; the library solves it.
    double[][] normal = new double[parameters][parameters];
    double[] right = new double[parameters];
    for (int n = 0; n < pairs.size(); n++) {
      Pixel p = from.apply(pairs.get(n).from());
      Pixel q = to.apply(pairs.get(n).to());
      double[][] rows = equations(p, q);
      accumulate(normal, right, rows[0], q.x(), weights[n] / total);
      accumulate(normal, right, rows[1], q.y(), weights[n] / total);
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(normal, false), 1e-9).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    Homography map =
        from.then(assemble(solver.solve(new ArrayRealVector(right, false)).toArray()))
            .then(to.inverse());
    return Arrays.stream(map.inverse().entries()).allMatch(Double::isFinite)
        ? Optional.of(map)
        : Optional.empty();
  }

  private double[][] equations(Pixel p, Pixel q) {
    if (this == SIMILARITY) {
      return new double[][] {{p.x(), -p.y(), 1, 0}, {p.y(), p.x(), 0, 1}};
    }
    return new double[][] {
      {p.x(), p.y(), 1, 0, 0, 0, -p.x() * q.x(), -p.y() * q.x()},
      {0, 0, 0, p.x(), p.y(), 1, -p.x() * q.y(), -p.y() * q.y()}
    };
  }

  private Homography assemble(double[] v) {
    if (this == SIMILARITY) {
      return new Homography(v[0], -v[1], v[2], v[1], v[0], v[3], 0, 0, 1);
    }
    double[] entries = Arrays.copyOf(v, 9);
    entries[8] = 1;
    return Homography.of(entries);
  }

  private void accumulate(
      double[][] normal, double[] right, double[] row, double target, double weight) {
    for (int r = 0; r < parameters; r++) {
      right[r] += weight * row[r] * target;
      for (int c = 0; c < parameters; c++) {
        normal[r][c] += weight * row[r] * row[c];
      }
    }
  }

  /** Centres the points and brings them to unit size, which conditions the equations (Hartley). */
  private static Homography normalising(List<PointPair> pairs, Function<PointPair, Pixel> side) {
    double x = 0;
    double y = 0;
    for (PointPair pair : pairs) {
      x += side.apply(pair).x() / pairs.size();
      y += side.apply(pair).y() / pairs.size();
    }
    double spread = 1e-12;
    for (PointPair pair : pairs) {
      spread += side.apply(pair).distanceTo(new Pixel(x, y)) / pairs.size();
    }
    return Homography.shift(-x, -y).then(Homography.scaling(1 / spread));
  }
}
