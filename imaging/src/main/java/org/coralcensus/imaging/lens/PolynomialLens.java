package org.coralcensus.imaging.lens;

import org.coralcensus.imaging.geometry.Pixel;

/**
 * OpenCV's distortion model (Brown and Conrady, with rational and thin-prism terms).
 *
 * <p>A fitted polynomial often folds back in the far corners, where it has no inverse. Past that
 * radius the magnification is held constant, and {@link #reaches} is false.
 */
final class PolynomialLens implements Lens {

  /** Where the lens squeezes the view tenfold, undoing it would magnify errors tenfold. */
  private static final double FLATTEST_SLOPE = 0.1;

  /** In focal lengths, which is 80° off the axis. */
  private static final double WIDEST_RADIUS = 6;

  private static final double PRECISION = 1e-12;

  private final LensProfile profile;
  private final double[] k = new double[12];
  private final double foldRadius;

  PolynomialLens(LensProfile profile) {
    this.profile = profile;
    for (int i = 0; i < Math.min(k.length, profile.coefficients().size()); i++) {
      k[i] = profile.coefficients().get(i);
    }
    double radius = 0;
    while (radius < WIDEST_RADIUS && slope(radius + 0.005) > FLATTEST_SLOPE) {
      radius += 0.005;
    }
    foldRadius = radius;
  }

  @Override
  public Pixel distort(Pixel ideal) {
    Pixel p = normalised(ideal);
    double factor = magnification(Math.min(radius(p), foldRadius));
    Pixel shift = decentring(p);
    return inPixels(new Pixel(p.x() * factor + shift.x(), p.y() * factor + shift.y()));
  }

  @Override
  public Pixel undistort(Pixel stored) {
    Pixel target = normalised(stored);
    Pixel shift = new Pixel(0, 0);
    Pixel ideal = target;
    for (int pass = 0; pass < 50; pass++) {
      Pixel radial = new Pixel(target.x() - shift.x(), target.y() - shift.y());
      ideal = radial.times(1 / magnification(unbent(radius(radial))));
      Pixel next = decentring(ideal);
      if (next.distanceTo(shift) < PRECISION) {
        break;
      }
      shift = next;
    }
    return inPixels(ideal);
  }

  @Override
  public boolean reaches(Pixel stored) {
    return radius(normalised(stored)) < bent(foldRadius);
  }

  /** The radial part of {@link #distort}, in focal lengths. */
  double radiusInPhoto(double idealRadius) {
    return idealRadius * magnification(Math.min(idealRadius, foldRadius));
  }

  /** Newton's method, kept inside a shrinking bracket. */
  private double unbent(double bentRadius) {
    if (bentRadius >= bent(foldRadius)) {
      return foldRadius;
    }
    double low = 0;
    double high = foldRadius;
    double radius = Math.min(bentRadius, high);
    for (int step = 0; step < 60; step++) {
      double excess = bent(radius) - bentRadius;
      if (Math.abs(excess) < PRECISION) {
        break;
      }
      if (excess > 0) {
        high = radius;
      } else {
        low = radius;
      }
      double next = radius - excess / slope(radius);
      radius = next > low && next < high ? next : (low + high) / 2;
    }
    return radius;
  }

  private double magnification(double radius) {
    double r2 = radius * radius;
    return (1 + r2 * (k[0] + r2 * (k[1] + r2 * k[4])))
        / (1 + r2 * (k[5] + r2 * (k[6] + r2 * k[7])));
  }

  private double bent(double radius) {
    return radius * magnification(radius);
  }

  private double slope(double radius) {
    return (bent(radius + 1e-6) - bent(radius)) / 1e-6;
  }

  private Pixel decentring(Pixel p) {
    double r2 = p.x() * p.x() + p.y() * p.y();
    double xy = 2 * p.x() * p.y();
    return new Pixel(
        k[2] * xy + k[3] * (r2 + 2 * p.x() * p.x()) + r2 * (k[8] + r2 * k[9]),
        k[3] * xy + k[2] * (r2 + 2 * p.y() * p.y()) + r2 * (k[10] + r2 * k[11]));
  }

  private static double radius(Pixel p) {
    return Math.sqrt(p.x() * p.x() + p.y() * p.y());
  }

  private Pixel normalised(Pixel p) {
    return new Pixel(
        (p.x() - 0.5 - profile.cx()) / profile.fx(), (p.y() - 0.5 - profile.cy()) / profile.fy());
  }

  private Pixel inPixels(Pixel p) {
    return new Pixel(
        p.x() * profile.fx() + profile.cx() + 0.5, p.y() * profile.fy() + profile.cy() + 0.5);
  }
}
