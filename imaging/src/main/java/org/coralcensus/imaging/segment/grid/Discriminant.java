package org.coralcensus.imaging.segment.grid;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The blend of channels that best tells a colony from its surroundings (Fisher 1936). */
public final class Discriminant {

  /** A choice: a tenth of a standardised variance, so that alike channels can be inverted. */
  private static final double RIDGE = 0.1;

  private final List<Raster> channels;
  private final RealMatrix inverseCovariance;

  /** The channels must have zero mean. */
  public Discriminant(List<Raster> channels) {
    this.channels = channels;
    RealMatrix covariance =
        MatrixUtils.createRealIdentityMatrix(channels.size()).scalarMultiply(RIDGE);
    for (int i = 0; i < channels.size(); i++) {
      for (int j = 0; j <= i; j++) {
        covariance.addToEntry(i, j, meanProduct(channels.get(i), channels.get(j)));
        covariance.setEntry(j, i, covariance.getEntry(i, j));
      }
    }
    inverseCovariance = new LUDecomposition(covariance).getSolver().getInverse();
  }

  private static double meanProduct(Raster one, Raster other) {
    double sum = 0;
    for (int cell = 0; cell < one.cells(); cell++) {
      sum += one.at(cell) * other.at(cell);
    }
    return sum / one.cells();
  }

  /** The guess as well as a blend of the channels can predict it. */
  public Raster predict(Raster guess) {
    double[] leanings = channels.stream().mapToDouble(c -> meanProduct(c, guess)).toArray();
    var weights = inverseCovariance.operate(new ArrayRealVector(leanings));
    float[] predicted = new float[guess.cells()];
    Arrays.fill(predicted, (float) guess.mean());
    for (int i = 0; i < channels.size(); i++) {
      float weight = (float) weights.getEntry(i);
      float[] values = channels.get(i).values();
      for (int cell = 0; cell < predicted.length; cell++) {
        predicted[cell] += weight * values[cell];
      }
    }
    return new Raster(guess.width(), guess.height(), predicted);
  }

  /** The logarithm of each cell's distance from the colony's usual look, in its own spreads. */
  public Raster strangeness(Raster guess) {
    Raster core = guess.map(p -> p * p * p);
    float[] squares = new float[guess.cells()];
    for (Raster channel : channels) {
      double mean = channel.meanWeightedBy(core);

      float variance =
          (float) (channel.times(channel).meanWeightedBy(core) - mean * mean + 0.02)
              * channels.size();
      for (int cell = 0; cell < squares.length; cell++) {
        float difference = channel.at(cell) - (float) mean;
        squares[cell] += difference * difference / variance;
      }
    }
    return guess.like(cell -> Math.log(0.2 + squares[cell]));
  }
}
