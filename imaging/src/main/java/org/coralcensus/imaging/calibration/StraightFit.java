package org.coralcensus.imaging.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer.Optimum;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.coralcensus.imaging.finding.StraightLine;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.lens.LensProfile;
import org.coralcensus.imaging.scale.ScaleFit;

/**
 * The lens that makes marked lines straight (Devernay and Faugeras 2001). Lines say nothing of the
 * focal length, and areas do not need it, so the profile's is only nominal.
 *
 * @param errorPx the root mean square distance of the marked points from their lines
 * @param areaError the standard error of an area near a corner of the photo, against one at its
 *     centre, as a share
 * @param dropped how many lines were left out because they stay bent
 */
public record StraightFit(LensProfile profile, double errorPx, double areaError, int dropped) {
  /** The numbers of unknowns tried: k1; also k2; also the centre. */
  private static final int[] UNKNOWNS = {1, 2, 4};

  private static final double STEP = 1e-6;

  /** Rounding a click to a whole pixel alone gives 1/√12 of one. */
  private static final double LEAST_CLICK_ERROR_PX = 0.3;

  /** A choice, wide because the error of a line rests on only a few clicks. */
  private static final double BENT_OF_MEDIAN = 4;

  /** Empty when the lines cannot tell: too few points, or all through the middle of the photo. */
  public static Optional<StraightFit> of(List<List<Pixel>> lines, ImageSize size) {
    List<List<Pixel>> kept = new ArrayList<>(lines);
    while (true) {
      Optional<StraightFit> fit = simplestAdequate(kept, size, lines.size() - kept.size());
      if (fit.isEmpty() || kept.size() < 4) {
        return fit;
      }
      Lens lens = fit.get().profile().lensFor(size);
      List<Double> errors =
          kept.stream().map(line -> rootMeanSquare(offsets(line, lens).toArray())).toList();
      double median = errors.stream().sorted().toList().get(errors.size() / 2);
      double limit = Math.max(ScaleFit.clickErrorPx(size), BENT_OF_MEDIAN * median);
      // Halfway to the worst, since a bent line drags the fit and so makes good lines look bad.
      double cut = Math.max(limit, Collections.max(errors) / 2);
      List<List<Pixel>> bent =
          IntStream.range(0, kept.size())
              .filter(i -> errors.get(i) > cut)
              .mapToObj(kept::get)
              .toList();
      if (!kept.removeAll(bent)) {
        return fit;
      }
    }
  }

  /** Chooses the unknowns by Schwarz's criterion. */
  private static Optional<StraightFit> simplestAdequate(
      List<List<Pixel>> lines, ImageSize size, int dropped) {
    int freedom = lines.stream().mapToInt(line -> line.size() - 2).sum();
    Optional<StraightFit> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (int unknowns : UNKNOWNS) {
      Optional<StraightFit> fit =
          freedom >= 4 * unknowns - 2
              ? solved(lines, size, unknowns, freedom, dropped)
              : Optional.empty();
      double criterion =
          fit.map(
                  f ->
                      2 * freedom * Math.log(f.errorPx() + 0.01)
                          + unknowns * Math.log(freedom + 20.0))
              .orElse(least);
      if (criterion < least) {
        least = criterion;
        best = fit;
      }
    }
    return best;
  }

  private static Optional<StraightFit> solved(
      List<List<Pixel>> lines, ImageSize size, int unknowns, int freedom, int dropped) {
    UnaryOperator<double[]> offsets =
        values -> {
          Lens lens = profile(size, values).lensFor(size);
          return lines.stream().flatMapToDouble(line -> offsets(line, lens)).toArray();
        };
    try {
      Optimum optimum =
          new LevenbergMarquardtOptimizer()
              .withInitialStepBoundFactor(1)
              .withCostRelativeTolerance(1e-7)
              .optimize(
                  new LeastSquaresBuilder()
                      .start(new double[unknowns])
                      .model(offsets::apply, values -> slopes(offsets, values))
                      .target(new double[lines.stream().mapToInt(List::size).sum()])
                      .maxIterations(100)
                      .maxEvaluations(300)
                      .build());
      double[] values = optimum.getPoint().toArray();
      double clickPx =
          Math.max(LEAST_CLICK_ERROR_PX, optimum.getCost() / Math.sqrt(freedom - unknowns));
      RealVector effect =
          new ArrayRealVector(slopes(v -> new double[] {logCornerArea(size, v)}, values)[0]);
      double areaError =
          clickPx * Math.sqrt(effect.dotProduct(optimum.getCovariances(1e-9).operate(effect)));
      return Optional.of(
              new StraightFit(profile(size, values), optimum.getRMS(), areaError, dropped))
          .filter(fit -> fit.areaError() < 1 && fit.profile().misfit(size).isEmpty());
    } catch (MathIllegalStateException | MathIllegalArgumentException undetermined) {
      return Optional.empty();
    }
  }

  private static LensProfile profile(ImageSize size, double[] unknowns) {
    double[] v = Arrays.copyOf(unknowns, 4);
    double focal = size.longSide();
    return new LensProfile(
        size,
        focal,
        focal,
        (size.width() - 1) / 2.0 + v[2] * focal,
        (size.height() - 1) / 2.0 + v[3] * focal,
        List.of(v[0], v[1], 0.0, 0.0, 0.0));
  }

  /**
   * Measured in the photo, where the clicks erred. In ideal pixels, shrinking would be rewarded.
   */
  private static DoubleStream offsets(List<Pixel> line, Lens lens) {
    List<Pixel> ideal = line.stream().map(lens::undistort).toList();
    StraightLine fitted = StraightLine.through(ideal);
    Pixel first = line.get(0);
    Pixel last = line.get(line.size() - 1);
    double normalX = StrictMath.cos(fitted.radians());
    double normalY = StrictMath.sin(fitted.radians());
    // The fitted direction may flip between steps; the order of the clicks does not.
    double side = Math.signum((last.x() - first.x()) * normalY - (last.y() - first.y()) * normalX);
    return IntStream.range(0, line.size())
        .mapToDouble(
            i -> {
              Pixel p = ideal.get(i);
              Pixel beside = lens.distort(new Pixel(p.x() + normalX, p.y() + normalY));
              return side * fitted.distanceTo(p) * beside.distanceTo(line.get(i));
            });
  }

  private static double logCornerArea(ImageSize size, double[] unknowns) {
    double x = 0.9 * size.width();
    double y = 0.9 * size.height();
    return Math.log(
        profile(size, unknowns)
            .lensFor(size)
            .undistort(PixelRegion.box(x, y, x + 4, y + 4))
            .area());
  }

  private static double[][] slopes(UnaryOperator<double[]> function, double[] at) {
    RealVector here = new ArrayRealVector(function.apply(at), false);
    var slopes = MatrixUtils.createRealMatrix(here.getDimension(), at.length);
    for (int unknown = 0; unknown < at.length; unknown++) {
      double[] nudged = at.clone();
      nudged[unknown] += STEP;
      slopes.setColumnVector(
          unknown,
          new ArrayRealVector(function.apply(nudged), false).subtract(here).mapDivide(STEP));
    }
    return slopes.getData();
  }

  private static double rootMeanSquare(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(v -> v * v).average().orElseThrow());
  }
}
