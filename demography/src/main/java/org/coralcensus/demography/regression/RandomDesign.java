package org.coralcensus.demography.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.Line;

/**
 * The random part S u of a mixed model, where u is standard normal and S = ZΛ depends on the
 * parameters θ (Bates et al. 2015). Rows with the same level of every term form a cell. Within a
 * cell S u is a line in size, so all the algebra runs on sums over cells.
 *
 * <p>A term has one effect per level, or two with a slope. Each θ is the weight of one effect on 1
 * or on size. The terms with most levels come first, which keeps the Cholesky factor sparse.
 */
final class RandomDesign {
  /**
   * A relative sd below this is 0. It is the optimiser's precision where the likelihood is flat.
   */
  private static final double NEGLIGIBLE = 1e-3;

  private record Weight(int effect, int power) {}

  private final List<Grouping> terms;
  private final double centre;
  private final double spread;
  private final double[] size;
  private final int[] cellOfRow;
  private final int cells;
  private final int[] firstEffect;
  private final List<Weight> weights = new ArrayList<>();

  /** For each effect and cell, its place in u. */
  private final int[][] inU;

  /** For each pair of effects and cell, its place in H = S′WS + I. */
  private final int[][][] inH;

  private final int[] firstInU;
  private final int length;
  private final SparseCholesky precision;

  /** For each effect, its weights on 1 and on size. */
  private final double[][] loadings;

  RandomDesign(List<Grouping> terms, double[] z) {
    this.terms = terms;
    centre = Sample.mean(z);
    spread = Math.max(1e-300, Sample.sd(z));
    size = Arrays.stream(z).map(value -> (value - centre) / spread).toArray();
    cellOfRow = new int[z.length];
    cells = numberCells(terms, cellOfRow);
    firstEffect = new int[terms.size()];
    firstInU = new int[terms.size()];
    var places = new ArrayList<int[]>();
    int used = 0;
    for (int t :
        IntStream.range(0, terms.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> -terms.get(i).levels()))
            .toList()) {
      Grouping term = terms.get(t);
      firstEffect[t] = places.size();
      firstInU[t] = used;
      for (int a = 0; a < term.width(); a++) {
        int[] place = new int[cells];
        for (int row = 0; row < z.length; row++) {
          place[cellOfRow[row]] = used + term.levelOfRow()[row] * term.width() + a;
        }
        for (int power = a; power < term.width(); power++) {
          weights.add(new Weight(places.size(), power));
        }
        places.add(place);
      }
      used += term.levels() * term.width();
    }
    length = used;
    inU = places.toArray(int[][]::new);
    loadings = new double[inU.length][2];
    precision = new SparseCholesky(length, entries(inU, length));
    inH = new int[inU.length][inU.length][];
    for (int b = 0; b < inU.length; b++) {
      for (int a = 0; a <= b; a++) {
        int[] place = new int[cells];
        for (int cell = 0; cell < cells; cell++) {
          place[cell] = precision.place(inU[a][cell], inU[b][cell]);
        }
        inH[a][b] = place;
        inH[b][a] = place;
      }
    }
  }

  private static int numberCells(List<Grouping> terms, int[] cellOfRow) {
    int count = 1;
    for (Grouping term : terms) {
      var numbers = new HashMap<Long, Integer>();
      for (int row = 0; row < cellOfRow.length; row++) {
        Integer known =
            numbers.putIfAbsent(
                (long) cellOfRow[row] * term.levels() + term.levelOfRow()[row], numbers.size());
        cellOfRow[row] = known == null ? numbers.size() - 1 : known;
      }
      count = numbers.size();
    }
    return count;
  }

  private static long[] entries(int[][] inU, int length) {
    long[] entries = new long[inU.length * (inU.length + 1) / 2 * inU[0].length];
    int count = 0;
    for (int b = 0; b < inU.length; b++) {
      for (int a = 0; a <= b; a++) {
        for (int cell = 0; cell < inU[a].length; cell++) {
          entries[count++] = (long) inU[b][cell] * length + inU[a][cell];
        }
      }
    }
    return entries;
  }

  int parameters() {
    return weights.size();
  }

  int length() {
    return length;
  }

  /** The θ at which every effect has this sd, and none is correlated. */
  double[] start(double sd) {
    return Sample.column(
        weights, one -> one.power() == 1 && weights.contains(new Weight(one.effect(), 0)) ? 0 : sd);
  }

  /** Takes θ from the start of the array. */
  void set(double[] theta) {
    for (int i = 0; i < weights.size(); i++) {
      loadings[weights.get(i).effect()][weights.get(i).power()] = theta[i];
    }
  }

  /** The same, with what is negligible made exactly 0. */
  void settle(double[] theta) {
    set(Arrays.stream(theta).map(value -> Math.abs(value) < NEGLIGIBLE ? 0 : value).toArray());
  }

  /** Each cell's sum of the values, of the values times size, and times size². */
  double[][] sums(double[] values) {
    double[] plain = new double[cells];
    double[] bySize = new double[cells];
    double[] bySquare = new double[cells];
    for (int row = 0; row < values.length; row++) {
      int cell = cellOfRow[row];
      double weighted = values[row] * size[row];
      plain[cell] += values[row];
      bySize[cell] += weighted;
      bySquare[cell] += weighted * size[row];
    }
    return new double[][] {plain, bySize, bySquare};
  }

  /** Factors H from the sums of the rows' weights, and returns ln det H. */
  double factor(double[][] w) {
    double[] h = precision.identity();
    for (int b = 0; b < inU.length; b++) {
      for (int a = 0; a <= b; a++) {
        double[] x = loadings[a];
        double[] y = loadings[b];
        int[] place = inH[a][b];
        for (int cell = 0; cell < cells; cell++) {
          h[place[cell]] +=
              x[0] * y[0] * w[0][cell]
                  + (x[0] * y[1] + x[1] * y[0]) * w[1][cell]
                  + x[1] * y[1] * w[2][cell];
        }
      }
    }
    return precision.factor();
  }

  /** H⁻¹ b. */
  double[] solve(double[] b) {
    return precision.solve(b);
  }

  /** S′ v, from the sums of v. */
  double[] gather(double[][] sums) {
    double[] result = new double[length];
    for (int a = 0; a < inU.length; a++) {
      for (int cell = 0; cell < cells; cell++) {
        result[inU[a][cell]] += loadings[a][0] * sums[0][cell] + loadings[a][1] * sums[1][cell];
      }
    }
    return result;
  }

  /** S u, for each row. */
  double[] spread(double[] u) {
    double[][] lines = new double[3][cells];
    for (int a = 0; a < inU.length; a++) {
      for (int cell = 0; cell < cells; cell++) {
        lines[0][cell] += loadings[a][0] * u[inU[a][cell]];
        lines[1][cell] += loadings[a][1] * u[inU[a][cell]];
      }
    }
    return atRows(lines);
  }

  /** Adds v′ (∂S/∂θ) u to the gradient, from the sums of v. */
  void addChange(double[] gradient, double[][] sums, double[] u) {
    for (int i = 0; i < weights.size(); i++) {
      double[] own = sums[weights.get(i).power()];
      int[] place = inU[weights.get(i).effect()];
      for (int cell = 0; cell < cells; cell++) {
        gradient[i] += own[cell] * u[place[cell]];
      }
    }
  }

  /** Returns the diagonal of S H⁻¹ S′, and adds ∂ ln det H/∂θ at fixed weights to the gradient. */
  double[] leverages(double[][] w, double[] gradient) {
    double[] inverse = precision.inverseAtEntries();
    double[][] quadratics = new double[3][cells];
    for (int i = 0; i < weights.size(); i++) {
      int a = weights.get(i).effect();
      int power = weights.get(i).power();
      for (int b = 0; b < inU.length; b++) {
        for (int cell = 0; cell < cells; cell++) {
          double onOne = inverse[inH[a][b][cell]] * loadings[b][0];
          double onSize = inverse[inH[a][b][cell]] * loadings[b][1];
          gradient[i] += 2 * (onOne * w[power][cell] + onSize * w[power + 1][cell]);
          quadratics[power][cell] += loadings[a][power] * onOne;
          quadratics[power + 1][cell] += loadings[a][power] * onSize;
        }
      }
    }
    return atRows(quadratics);
  }

  private double[] atRows(double[][] quadratics) {
    double[] constant = quadratics[0];
    double[] linear = quadratics[1];
    double[] square = quadratics[2];
    double[] values = new double[size.length];
    for (int row = 0; row < values.length; row++) {
      int cell = cellOfRow[row];
      values[row] = constant[cell] + size[row] * (linear[cell] + size[row] * square[cell]);
    }
    return values;
  }

  /** Each term's spread and modes on the scale of z, where θ is relative to the given sd. */
  List<GroupEffects> effects(double[] u, double sd) {
    var all = new ArrayList<GroupEffects>();
    for (int t = 0; t < terms.size(); t++) {
      Grouping term = terms.get(t);
      double[] own = loadings[firstEffect[t]];
      double[] other = term.hasSlope() ? loadings[firstEffect[t] + 1] : new double[2];
      double[] slope = {own[1] / spread, other[1] / spread};
      double[] intercept = {own[0] - slope[0] * centre, -slope[1] * centre};
      var modes = new ArrayList<Line>();
      for (int level = 0; level < term.levels(); level++) {
        int at = firstInU[t] + level * term.width();
        double[] drawn = {u[at], term.hasSlope() ? u[at + 1] : 0};
        modes.add(new Line(Sample.dot(intercept, drawn), Sample.dot(slope, drawn)));
      }
      all.add(
          new GroupEffects(
              sd * Math.hypot(intercept[0], intercept[1]),
              sd * Math.hypot(slope[0], slope[1]),
              sd * sd * Sample.dot(intercept, slope),
              modes,
              own[0] == 0 || (term.hasSlope() && other[1] == 0)));
    }
    return all;
  }
}
