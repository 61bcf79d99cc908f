package org.coralcensus.imaging.lens;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Restates any radial distortion in OpenCV's coefficients, so that one format holds every lens. */
final class RadialFit {
  private static final int SAMPLES = 200;

  /** In focal lengths, which is 72° off the axis. */
  private static final double WIDEST_RADIUS = 3;

  /** A choice, far below what an outline can show. No more terms are tried beyond it. */
  private static final double EXACT_PX = 0.02;

  /** Of the distance to a corner. Other programs' odd powers have no exact counterpart. */
  private static final double TOLERANCE = 0.002;

  private RadialFit() {}

  /**
   * Empty where OpenCV's model cannot follow the curve.
   *
   * @param camera gives the size, focal lengths, centre and decentring; its radial terms are unused
   * @param bent from the tangent of a ray's angle to its radius in the photo, in focal lengths
   */
  static Optional<LensProfile> of(LensProfile camera, DoubleUnaryOperator bent) {
    double corner =
        Math.hypot(
            Math.max(camera.cx() + 1, camera.size().width() - camera.cx()) / camera.fx(),
            Math.max(camera.cy() + 1, camera.size().height() - camera.cy()) / camera.fy());
    double reach = 0.001;
    while (reach < WIDEST_RADIUS
        && bent.applyAsDouble(reach) < corner
        && bent.applyAsDouble(reach + 0.001) > bent.applyAsDouble(reach)) {
      reach += 0.001;
    }
    double widest = reach;
    double[] radii =
        IntStream.rangeClosed(1, SAMPLES).mapToDouble(i -> widest * i / SAMPLES).toArray();
    Optional<LensProfile> best = Optional.empty();
    double leastPx = TOLERANCE * corner * camera.fx();
    for (int divisorTerms = 0; divisorTerms <= 3 && leastPx > EXACT_PX; divisorTerms++) {
      LensProfile fitted = fitted(camera, bent, radii, divisorTerms);
      var lens = new PolynomialLens(fitted);
      double worstPx =
          Arrays.stream(radii)
              .map(
                  r ->
                      Math.abs(
                          lens.radiusInPhoto(r) * fitted.fx()
                              - bent.applyAsDouble(r) * camera.fx()))
              .max()
              .orElseThrow();
      if (worstPx < leastPx) {
        leastPx = worstPx;
        best = Optional.of(fitted);
      }
    }
    return best;
  }

  /** Multiplying through by the divisor makes the fit linear. */
  private static LensProfile fitted(
      LensProfile camera, DoubleUnaryOperator bent, double[] radii, int divisorTerms) {
    double[] wanted = Arrays.stream(radii).map(bent).toArray();
    double[][] terms = new double[radii.length][4 + divisorTerms];
    for (int i = 0; i < radii.length; i++) {
      for (int term = 0; term < terms[i].length; term++) {
        terms[i][term] =
            term < 4
                ? StrictMath.pow(radii[i], 2 * term + 1)
                : -wanted[i] * StrictMath.pow(radii[i], 2 * (term - 3));
      }
    }
    double[] c =
        Arrays.copyOf(
            new SingularValueDecomposition(new Array2DRowRealMatrix(terms, false))
                .getSolver()
                .solve(new ArrayRealVector(wanted, false))
                .toArray(),
            7);
    double zoom = c[0];
    List<Double> k = camera.coefficients();
    List<Double> all =
        List.of(
            c[1] / zoom,
            c[2] / zoom,
            k.get(2) / zoom,
            k.get(3) / zoom,
            c[3] / zoom,
            c[4],
            c[5],
            c[6]);
    return new LensProfile(
        camera.size(),
        camera.fx() * zoom,
        camera.fy() * zoom,
        camera.cx(),
        camera.cy(),
        divisorTerms == 0 ? all.subList(0, 5) : all);
  }
}
