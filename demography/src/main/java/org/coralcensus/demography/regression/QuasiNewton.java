package org.coralcensus.demography.regression;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * Minimises a deviance by BFGS (Nocedal and Wright 2006, chapter 6), which Commons Math lacks. It
 * starts from a Hessian taken by differences, and takes it again before it stops, so a saddle is
 * never mistaken for the minimum. The parameters should be of a size near 1.
 */
final class QuasiNewton {
  private static final int MOST_STEPS = 500;

  /** The fourth root of the precision of a double, the usual step for second differences. */
  private static final double NUDGE = 1e-4;

  /** The fall in deviance still to be had. Estimates are then within 0.0001 standard errors. */
  private static final double SETTLED = 1e-8;

  /** The same, where rounding error lets no step go downhill: 0.01 standard errors. */
  private static final double NEARLY_SETTLED = 1e-4;

  /** Gives the value at a point, and fills in the gradient. */
  interface Deviance {
    double at(double[] point, double[] gradient);

    /** For a function so cheap that its gradient can be taken by differences. */
    static Deviance numerical(ToDoubleFunction<double[]> function) {
      double step = NUDGE / 10;
      return (point, gradient) -> {
        Arrays.setAll(
            gradient,
            i ->
                (function.applyAsDouble(nudged(point, i, step))
                        - function.applyAsDouble(nudged(point, i, -step)))
                    / (2 * step));
        return function.applyAsDouble(point);
      };
    }
  }

  /** The covariance of the estimates is twice the inverse Hessian of the deviance. */
  record Minimum(double[] point, double deviance, SimpleMatrix covariance) {}

  private record Position(SimpleMatrix point, double value, SimpleMatrix gradient) {}

  /**
   * The inverse Hessian made positive, and a direction in which the deviance bends down, if any.
   */
  private record Curvature(SimpleMatrix inverse, Optional<SimpleMatrix> downward) {}

  private final Deviance deviance;

  private QuasiNewton(Deviance deviance) {
    this.deviance = deviance;
  }

  /** The reason is given if there is no minimum to be found. */
  static Minimum minimise(Deviance deviance, double[] start, String reason) {
    return new QuasiNewton(deviance)
        .descend(start)
        .orElseThrow(() -> new UndefinedException(reason));
  }

  private Optional<Minimum> descend(double[] start) {
    Position here = evaluate(new SimpleMatrix(start));
    int steps = 0;
    while (steps < MOST_STEPS && Double.isFinite(here.value())) {
      Curvature curvature = curvatureAt(here);
      SimpleMatrix inverse = curvature.inverse();
      Position first = here;
      while (steps++ < MOST_STEPS && gain(here, inverse) > SETTLED) {
        Optional<Position> next = search(here, inverse.mult(here.gradient()).negative());
        if (next.isEmpty()) {
          break;
        }
        SimpleMatrix moved = next.get().point().minus(here.point());
        SimpleMatrix turned = next.get().gradient().minus(here.gradient());
        here = next.get();
        if (moved.dot(turned) <= 0) {
          break;
        }
        inverse = updated(inverse, moved, turned);
      }
      if (first.value() - here.value() < SETTLED) {
        Position last = here;
        Optional<Position> lower =
            curvature
                .downward()
                .flatMap(way -> search(last, way))
                .filter(found -> found.value() < last.value() - SETTLED);
        if (lower.isEmpty()) {
          return Optional.of(
                  new Minimum(
                      here.point().getDDRM().data, here.value(), curvature.inverse().scale(2)))
              .filter(unused -> gain(last, curvature.inverse()) < NEARLY_SETTLED);
        }
        here = lower.get();
      }
    }
    return Optional.empty();
  }

  private static double gain(Position at, SimpleMatrix inverse) {
    return at.gradient().dot(inverse.mult(at.gradient())) / 2;
  }

  private Position evaluate(SimpleMatrix point) {
    RandomTrials.stopIfInterrupted();
    double[] gradient = new double[point.getNumRows()];
    double value = deviance.at(point.getDDRM().data, gradient);
    return new Position(
        point,
        Double.isFinite(value + Sample.sum(gradient)) ? value : Double.POSITIVE_INFINITY,
        new SimpleMatrix(gradient));
  }

  /** Shortens the step until it goes downhill enough. No parameter more than doubles. */
  private Optional<Position> search(Position from, SimpleMatrix step) {
    double length = 1;
    for (int i = 0; i < step.getNumRows(); i++) {
      length = Math.min(length, Math.max(1, Math.abs(from.point().get(i))) / Math.abs(step.get(i)));
    }
    double slope = Math.min(0, from.gradient().dot(step));
    for (int tries = 0; tries < 20; tries++, length /= 3) {
      Position next = evaluate(from.point().plus(length, step));
      if (next.value() < from.value() + 1e-4 * length * slope) {
        return Optional.of(next);
      }
    }
    return Optional.empty();
  }

  private static SimpleMatrix updated(
      SimpleMatrix inverse, SimpleMatrix moved, SimpleMatrix turned) {
    double rho = 1 / moved.dot(turned);
    SimpleMatrix bent = inverse.mult(turned);
    SimpleMatrix cross = bent.mult(moved.transpose());
    return inverse
        .plus(-rho, cross.plus(cross.transpose()))
        .plus(rho * (1 + rho * turned.dot(bent)), moved.mult(moved.transpose()));
  }

  private Curvature curvatureAt(Position at) {
    int size = at.point().getNumRows();
    var hessian = new SimpleMatrix(size, size);
    for (int i = 0; i < size; i++) {
      Position beside = evaluate(new SimpleMatrix(nudged(at.point().getDDRM().data, i, NUDGE)));
      hessian.setColumn(i, beside.gradient().minus(at.gradient()).divide(2 * NUDGE));
    }
    var eigen = DecompositionFactory_DDRM.eig(size, true, true);
    UndefinedException.unless(
        !hessian.hasUncountable() && eigen.decompose(hessian.plus(hessian.transpose()).getDDRM()),
        "the likelihood is too steep to follow");
    var inverse = new SimpleMatrix(size, size);
    Optional<SimpleMatrix> downward = Optional.empty();
    double lowest = 0;
    for (int i = 0; i < size; i++) {
      double value = eigen.getEigenvalue(i).real;
      SimpleMatrix vector = SimpleMatrix.wrap(Objects.requireNonNull(eigen.getEigenVector(i)));
      inverse = inverse.plus(1 / Math.max(1e-6, Math.abs(value)), vector.mult(vector.transpose()));
      if (value < lowest) {
        lowest = value;
        downward = Optional.of(vector.scale(vector.dot(at.gradient()) > 0 ? -0.3 : 0.3));
      }
    }
    return new Curvature(inverse, downward);
  }

  private static double[] nudged(double[] point, int index, double by) {
    double[] moved = point.clone();
    moved[index] += by;
    return moved;
  }
}
