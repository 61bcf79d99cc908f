package org.coralcensus.imaging.geometry;

/** The same spot in two pictures. */
public record PointPair(Pixel from, Pixel to) {
  public PointPair reversed() {
    return new PointPair(to, from);
  }
}
