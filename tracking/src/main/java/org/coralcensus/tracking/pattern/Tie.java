package org.coralcensus.tracking.pattern;

import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PointPair;

/**
 * The same spot on two flat photos.
 *
 * @param sigma its expected error along each axis, on the second flat photo
 */
public record Tie(PointPair pair, double sigma) {
  public Tie(Pixel from, Pixel to, double sigma) {
    this(new PointPair(from, to), sigma);
  }

  public double weight() {
    return 1 / (sigma * sigma);
  }

  /** The square of how many sigmas a map misses by. */
  double squaredScore(Homography map) {
    double miss = map.error(pair);
    return miss * miss * weight();
  }
}
