package org.coralcensus.tracking.pattern;

import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.HomographyFit;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The likeliest homography under one kind of tilt, with its uncertainty and its evidence.
 *
 * <p>A point u, measured from the photo's centre in half spans, goes to z (u + A u) / (1 + g·u) +
 * t. The complex z turns and zooms, the traceless A foreshortens, and g is the perspective. Errors
 * follow Student's t, so that a stray tie is explained as a stray and bends nothing.
 *
 * @param parameters z, t, A and g, two numbers each
 * @param scatter the square of how the ties' errors compare with their sigmas
 * @param logEvidence the log of the marginal likelihood, by Laplace's approximation
 */
record TiltedFit(
    Homography toUnit,
    double[] parameters,
    DMatrixRMaj covariance,
    double scatter,
    double logEvidence) {
  private static final int SIZE = 8;
  private static final int ROUNDS = 6;

  /** Heavy enough that one colony in ten may stray three times as far as the rest. */
  private static final double T_FREEDOM = 3;

  /** Sigmas are generous, so errors are expected at half of them. A few ties cannot claim less. */
  private static final double EXPECTED_SCATTER = 0.25;

  /** The expectation counts as much as one tie, which has two coordinates. */
  private static final double WEIGHT_OF_EXPECTED_SCATTER = 2;

  /** The least-squares similarity, from which the search starts. */
  static Optional<TiltedFit> start(List<Tie> ties, FlatPhoto from) {
    Pixel centre = from.centre();
    Homography toUnit =
        Homography.shift(-centre.x(), -centre.y()).then(Homography.scaling(2 / from.span()));
    return HomographyFit.SIMILARITY
        .fit(
            ties.stream().map(Tie::pair).toList(), ties.stream().mapToDouble(Tie::weight).toArray())
        .map(
            map -> {
              Homography m = toUnit.inverse().then(map);
              double[] parameters = {
                m.a() / m.i(), m.d() / m.i(), m.c() / m.i(), m.f() / m.i(), 0, 0, 0, 0
              };
              double[] squares =
                  ties.stream().mapToDouble(tie -> tie.squaredScore(map)).sorted().toArray();
              return new TiltedFit(
                  toUnit,
                  parameters,
                  new DMatrixRMaj(SIZE, SIZE),
                  Math.max(EXPECTED_SCATTER, squares[squares.length / 2]),
                  0);
            });
  }

  /** Reweighted Gauss–Newton steps from here. Empty if the ties do not fix a map. */
  Optional<TiltedFit> refitted(List<Tie> ties, Tilt tilt) {
    Optional<TiltedFit> fit = Optional.of(this);
    for (int round = 0; round < ROUNDS; round++) {
      fit = fit.flatMap(last -> last.step(ties, tilt));
    }
    return fit.filter(last -> Double.isFinite(last.logEvidence));
  }

  Homography map() {
    double[] p = parameters;
    return toUnit
        .then(new Homography(1 + p[4], p[5], 0, p[5], 1 - p[4], 0, p[6], p[7], 1))
        .then(new Homography(p[0], -p[1], p[2], p[1], p[0], p[3], 0, 0, 1));
  }

  /** The variance of the log of the zoom at a place on the first photo. */
  double logZoomVariance(Pixel at) {
    double[] p = parameters;
    Pixel u = toUnit.apply(at);
    double zoom2 = p[0] * p[0] + p[1] * p[1];
    double depth = 1 + p[6] * u.x() + p[7] * u.y();
    var slope =
        new DMatrixRMaj(
            new double[] {
              p[0] / zoom2,
              p[1] / zoom2,
              0,
              0,
              -p[4],
              -p[5],
              -1.5 * u.x() / depth,
              -1.5 * u.y() / depth
            });
    return CommonOps_DDRM.dot(slope, CommonOps_DDRM.mult(covariance, slope, null));
  }

  private Optional<TiltedFit> step(List<Tie> ties, Tilt tilt) {
    var information = new DMatrixRMaj(SIZE, SIZE);
    var gradient = new DMatrixRMaj(SIZE, 1);
    Homography map = map();
    double squares = 0;
    double logLikelihood = 0;
    for (Tie tie : ties) {
      Pixel found = map.apply(tie.pair().from());
      double score = tie.squaredScore(map);
      double trust = (T_FREEDOM + 2) / (T_FREEDOM + score / scatter);
      double[][] slopes = slopes(toUnit.apply(tie.pair().from()));
      accumulate(
          information,
          gradient,
          slopes[0],
          tie.pair().to().x() - found.x(),
          trust * tie.weight() / scatter);
      accumulate(
          information,
          gradient,
          slopes[1],
          tie.pair().to().y() - found.y(),
          trust * tie.weight() / scatter);
      squares += trust * score;
      logLikelihood -= (T_FREEDOM + 2) / 2 * StrictMath.log1p(score / (T_FREEDOM * scatter));
    }
    double[] priorSd = {
      tilt.foreshorteningSd, tilt.foreshorteningSd, tilt.perspectiveSd, tilt.perspectiveSd
    };
    for (int i = 4; i < SIZE; i++) {
      double precision = 1 / (priorSd[i - 4] * priorSd[i - 4]);
      information.add(i, i, precision);
      gradient.add(i, 0, -precision * parameters[i]);
      logLikelihood += (StrictMath.log(precision) - precision * parameters[i] * parameters[i]) / 2;
    }
    var inverse = new DMatrixRMaj(SIZE, SIZE);
    if (!CommonOps_DDRM.invert(information, inverse)) {
      return Optional.empty();
    }
    double[] next = CommonOps_DDRM.mult(inverse, gradient, null).data;
    double fitted = SIZE;
    for (int i = 0; i < SIZE; i++) {
      next[i] += parameters[i];
      fitted -= i < 4 ? 0 : inverse.get(i, i) / (priorSd[i - 4] * priorSd[i - 4]);
    }
    double logEvidence =
        logLikelihood
            - (ties.size() + WEIGHT_OF_EXPECTED_SCATTER / 2) * StrictMath.log(scatter)
            - WEIGHT_OF_EXPECTED_SCATTER * EXPECTED_SCATTER / (2 * scatter)
            - StrictMath.log(CommonOps_DDRM.det(information)) / 2;
    double nextScatter =
        (squares + WEIGHT_OF_EXPECTED_SCATTER * EXPECTED_SCATTER)
            / (WEIGHT_OF_EXPECTED_SCATTER + Math.max(0, 2 * ties.size() - fitted));
    return Optional.of(new TiltedFit(toUnit, next, inverse, nextScatter, logEvidence));
  }

  /** How the two coordinates of a point's image change with each parameter. */
  private double[][] slopes(Pixel u) {
    double[] p = parameters;
    double depth = 1 + p[6] * u.x() + p[7] * u.y();
    double x = u.x() / depth;
    double y = u.y() / depth;
    double vx = x + p[4] * x + p[5] * y;
    double vy = y + p[5] * x - p[4] * y;
    double qx = p[0] * vx - p[1] * vy;
    double qy = p[1] * vx + p[0] * vy;
    return new double[][] {
      {vx, -vy, 1, 0, p[0] * x + p[1] * y, p[0] * y - p[1] * x, -qx * x, -qx * y},
      {vy, vx, 0, 1, p[1] * x - p[0] * y, p[1] * y + p[0] * x, -qy * x, -qy * y}
    };
  }

  private static void accumulate(
      DMatrixRMaj information, DMatrixRMaj gradient, double[] slope, double miss, double weight) {
    for (int i = 0; i < SIZE; i++) {
      gradient.data[i] += weight * slope[i] * miss;
      for (int j = 0; j < SIZE; j++) {
        information.data[i * SIZE + j] += weight * slope[i] * slope[j];
      }
    }
  }
}
