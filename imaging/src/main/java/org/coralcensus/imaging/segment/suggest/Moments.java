package org.coralcensus.imaging.segment.suggest;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.coralcensus.imaging.segment.grid.Appearance;
import org.coralcensus.imaging.segment.grid.Raster;

/**
 * Weighted sums of features and of their products, which add up over photos. Commons Math's
 * covariances take no weights.
 */
record Moments(double weight, RealVector sums, RealMatrix products) {
  static Moments of(Appearance seen, Raster weights) {
    int size = seen.features()[0].length;
    double[] sums = new double[size];
    double[][] products = new double[size][size];
    for (int cell = 0; cell < weights.cells(); cell++) {
      if (weights.at(cell) > 0) {
        float[] features = seen.features()[cell];
        double[] row = IntStream.range(0, size).mapToDouble(i -> features[i]).toArray();
        for (int i = 0; i < size; i++) {
          double weighted = weights.at(cell) * row[i];
          sums[i] += weighted;
          addTo(products[i], weighted, row);
        }
      }
    }
    return new Moments(
        weights.sum(), new ArrayRealVector(sums), new Array2DRowRealMatrix(products, false));
  }

  private static void addTo(double[] sum, double weight, double[] row) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * row[i];
    }
  }

  Moments plus(Moments more) {
    return new Moments(weight + more.weight, sums.add(more.sums), products.add(more.products));
  }

  RealVector mean() {
    return sums.mapDivide(weight);
  }

  RealMatrix covariance() {
    return products.scalarMultiply(1 / weight).subtract(mean().outerProduct(mean()));
  }
}
