package org.coralcensus.demography.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.ejml.simple.SimpleMatrix;

/**
 * A design's columns made orthogonal, each with a mean square of 1, so that fits do not depend on
 * the covariates' units. A column that earlier ones explain is dropped, as in R. The pivoting QR of
 * EJML would choose by size instead.
 */
public final class ColumnBasis {
  /** The tolerance of R's lm. */
  private static final double DEPENDENT = 1e-7;

  private final List<double[]> vectors = new ArrayList<>();

  /** Each vector as a sum of the design's columns. */
  private final List<double[]> recipes = new ArrayList<>();

  private final Map<Integer, double[]> dependencies = new TreeMap<>();
  private final int columns;
  private double logScale;

  public ColumnBasis(double[][] design) {
    columns = design.length;
    for (int j = 0; j < columns; j++) {
      double[] rest = design[j].clone();
      double[] recipe = new double[columns];
      recipe[j] = 1;
      double whole = rootMeanSquare(rest);
      for (int k = 0; k < vectors.size(); k++) {
        double share = Sample.dot(rest, vectors.get(k)) / rest.length;
        Sample.addScaled(rest, vectors.get(k), -share);
        Sample.addScaled(recipe, recipes.get(k), -share);
      }
      double left = rootMeanSquare(rest);
      if (left > DEPENDENT * whole) {
        vectors.add(Sample.scaled(rest, 1 / left));
        recipes.add(Sample.scaled(recipe, 1 / left));
        logScale += Math.log(left);
      } else {
        dependencies.put(j, recipe);
      }
    }
  }

  public int rank() {
    return vectors.size();
  }

  double[] vector(int k) {
    return vectors.get(k);
  }

  /** ln |det R|, where the kept columns are the basis times R. */
  double logScale() {
    return logScale;
  }

  /** The dot product of each vector with the values. */
  double[] against(double[] values) {
    return Sample.column(vectors, vector -> Sample.dot(vector, values));
  }

  /** The least-squares weights of the vectors. */
  double[] project(double[] values) {
    return Sample.scaled(against(values), 1.0 / values.length);
  }

  /** The sum of the vectors, with the weights that start at an offset. */
  double[] combine(double[] weights, int offset) {
    double[] sum = new double[vectors.get(0).length];
    for (int k = 0; k < rank(); k++) {
      Sample.addScaled(sum, vectors.get(k), weights[offset + k]);
    }
    return sum;
  }

  /** What least squares leaves of the values. Undefined if that is nothing. */
  double[] residuals(double[] values) {
    UndefinedException.unless(
        values.length > rank(), "the formula has as many coefficients as there are rows");
    double[] residuals = values.clone();
    Sample.addScaled(residuals, combine(project(values), 0), -1);
    UndefinedException.unless(
        rootMeanSquare(residuals) > DEPENDENT * rootMeanSquare(values),
        "the formula fits every row exactly, which leaves no scatter");
    return residuals;
  }

  /** Turns the weights at an offset, and their covariance, into coefficients of the columns. */
  Coefficients coefficients(double[] weights, SimpleMatrix covariance, int offset) {
    var back = new SimpleMatrix(recipes.toArray(double[][]::new));
    int end = offset + rank();
    SimpleMatrix variances =
        back.transpose().mult(covariance.extractMatrix(offset, end, offset, end)).mult(back);
    return new Coefficients(
        back.transpose()
            .mult(new SimpleMatrix(Arrays.copyOfRange(weights, offset, end)))
            .getDDRM()
            .data,
        IntStream.range(0, columns).mapToDouble(j -> Math.sqrt(variances.get(j, j))).toArray(),
        dependencies);
  }

  static double rootMeanSquare(double[] values) {
    return Math.sqrt(Sample.dot(values, values) / values.length);
  }
}
