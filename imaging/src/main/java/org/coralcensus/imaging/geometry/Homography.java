package org.coralcensus.imaging.geometry;

/**
 * A projective map of the plane: x′ = (ax + by + c) / w and y′ = (dx + ey + f) / w, where w = gx +
 * hy + i. {@link HomographyFit} estimates one.
 */
public record Homography(
    double a, double b, double c, double d, double e, double f, double g, double h, double i) {
  public static final Homography IDENTITY = scaling(1);

  public static Homography scaling(double factor) {
    return similarity(factor, 0, 0, 0);
  }

  /** Zooms and turns about the origin, then shifts. */
  public static Homography similarity(double zoom, double radians, double dx, double dy) {
    double cos = zoom * StrictMath.cos(radians);
    double sin = zoom * StrictMath.sin(radians);
    return new Homography(cos, -sin, dx, sin, cos, dy, 0, 0, 1);
  }

  public static Homography shift(double dx, double dy) {
    return new Homography(1, 0, dx, 0, 1, dy, 0, 0, 1);
  }

  /** From nine entries, row by row. */
  public static Homography of(double[] m) {
    return new Homography(m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8]);
  }

  public double[] entries() {
    return new double[] {a, b, c, d, e, f, g, h, i};
  }

  public Pixel apply(Pixel p) {
    double w = depthAt(p);
    return new Pixel((a * p.x() + b * p.y() + c) / w, (d * p.x() + e * p.y() + f) / w);
  }

  /** This map followed by {@code next}. */
  public Homography then(Homography next) {
    double[] left = next.entries();
    double[] right = entries();
    double[] product = new double[9];
    for (int k = 0; k < 9; k++) {
      int row = k - k % 3;
      product[k] =
          left[row] * right[k % 3]
              + left[row + 1] * right[3 + k % 3]
              + left[row + 2] * right[6 + k % 3];
    }
    return of(product);
  }

  public Homography inverse() {
    double det = determinant();
    return new Homography(
        (e * i - f * h) / det,
        (c * h - b * i) / det,
        (b * f - c * e) / det,
        (f * g - d * i) / det,
        (a * i - c * g) / det,
        (c * d - a * f) / det,
        (d * h - e * g) / det,
        (b * g - a * h) / det,
        (a * e - b * d) / det);
  }

  /** How much areas near {@code p} are multiplied. Negative where the map mirrors. */
  public double areaFactorAt(Pixel p) {
    double w = depthAt(p);
    return determinant() / (w * w * w);
  }

  /** How much lengths near {@code p} are multiplied, averaged over directions. */
  public double zoomAt(Pixel p) {
    return Math.sqrt(Math.abs(areaFactorAt(p)));
  }

  /** The ratio of the axes of the ellipse that a small circle at {@code p} becomes: 1 or more. */
  public double stretchAt(Pixel p) {
    Pixel q = apply(p);
    double xx = a - g * q.x();
    double xy = b - h * q.x();
    double yx = d - g * q.y();
    double yy = e - h * q.y();
    double turning = Math.hypot(xx + yy, yx - xy);
    double shearing = Math.hypot(xx - yy, yx + xy);
    return (turning + shearing) / Math.abs(turning - shearing);
  }

  public double error(PointPair pair) {
    return apply(pair.from()).distanceTo(pair.to());
  }

  private double depthAt(Pixel p) {
    return g * p.x() + h * p.y() + i;
  }

  private double determinant() {
    return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  }
}
