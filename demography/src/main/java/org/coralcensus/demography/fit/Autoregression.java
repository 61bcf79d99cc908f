package org.coralcensus.demography.fit;

import java.util.LinkedHashMap;
import java.util.Map;
import org.coralcensus.demography.estimate.Search;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * The step y = a + b x + noise, fitted to pairs that lie k steps apart.
 *
 * <p>After k steps the mean is a (1 − b^k) / (1 − b) + b^k x, and the variance is σ² (1 − b^2k) /
 * (1 − b²). When every k is 1 this is least squares. Otherwise b maximises the profile likelihood,
 * and cannot be negative, since such a slope has no fractional power.
 *
 * @param residualSquares on the scale of one step
 * @param atBound whether the slope stopped at 0 or at 3, where it has no standard error
 */
public record Autoregression(FittedLine fitted, double residualSquares, boolean atBound) {

  /** A slope is raised to fractional powers of steps, so it must stay above 0. */
  private static final double FLATTEST = 1e-6;

  /** A choice, far above the slope of about 1 that colonies show. A fit at either bound says so. */
  private static final double STEEPEST = 3;

  /** The sums of the pairs that span one number of steps. */
  private static final class Sums {
    double n;
    double x;
    double y;
    double xx;
    double xy;
    double yy;
  }

  private record Profile(double intercept, double squares, double logVariances) {}

  public static Autoregression fit(double[] x, double[] y, double[] steps) {
    LeastSquares plain = LeastSquares.fit(x, y);
    if (allOne(steps)) {
      return new Autoregression(plain.fitted(), plain.residualSquares(), false);
    }
    var bySteps = new LinkedHashMap<Double, Sums>();
    for (int i = 0; i < x.length; i++) {
      Sums sums = bySteps.computeIfAbsent(steps[i], unused -> new Sums());
      sums.n++;
      sums.x += x[i];
      sums.y += y[i];
      sums.xx += x[i] * x[i];
      sums.xy += x[i] * y[i];
      sums.yy += y[i] * y[i];
    }
    double slope =
        Search.minimum(
            b -> {
              Profile profile = profile(bySteps, b);
              return x.length * Math.log(Math.max(1e-300, profile.squares()))
                  + profile.logVariances();
            },
            FLATTEST,
            STEEPEST);
    Profile best = profile(bySteps, slope);
    boolean flat = slope < 2 * FLATTEST;
    InformationMatrix information = information(bySteps, new Line(best.intercept(), slope));
    return new Autoregression(
        FittedLine.of(
            new Line(best.intercept(), flat ? 0 : slope),
            x.length,
            information,
            best.squares() / (x.length - 2)),
        best.squares(),
        flat || slope > STEEPEST - FLATTEST);
  }

  public Line line() {
    return fitted.line();
  }

  /** The residual standard error of one step, with divisor n − 2. */
  public double sigma() {
    UndefinedException.unless(fitted.n() > 2, "two measurements leave no scatter to estimate");
    return Math.sqrt(residualSquares / (fitted.n() - 2));
  }

  /** How far y lies from its mean, scaled to the noise of one step. */
  public static double residual(Line step, double x, double y, double steps) {
    double b = step.slope();
    return steps == 1
        ? y - step.at(x)
        : (y - step.intercept() * series(b, steps) - Math.pow(b, steps) * x)
            / Math.sqrt(series(b * b, steps));
  }

  private static boolean allOne(double[] steps) {
    for (double k : steps) {
      if (k != 1) {
        return false;
      }
    }
    return true;
  }

  /** 1 + r + r² + … for k terms, where k need not be whole. */
  private static double series(double r, double k) {
    return Math.abs(r - 1) < 1e-12 ? k : Math.expm1(k * Math.log(r)) / (r - 1);
  }

  private static Profile profile(Map<Double, Sums> bySteps, double b) {
    double cc = 0;
    double cz = 0;
    double zz = 0;
    double logVariances = 0;
    for (Map.Entry<Double, Sums> entry : bySteps.entrySet()) {
      Sums s = entry.getValue();
      double c = series(b, entry.getKey());
      double power = 1 + c * (b - 1);
      double variance = c * (1 + power) / (1 + b);
      cc += s.n * c * c / variance;
      cz += c * (s.y - power * s.x) / variance;
      zz += (s.yy - 2 * power * s.xy + power * power * s.xx) / variance;
      logVariances += s.n * Math.log(variance);
    }
    return new Profile(cz / cc, Math.max(0, zz - cz * cz / cc), logVariances);
  }

  private static InformationMatrix information(Map<Double, Sums> bySteps, Line line) {
    var information = new InformationMatrix();
    double b = line.slope();
    double nudge = b * 1e-5;
    bySteps.forEach(
        (k, s) -> {
          double weight = 1 / series(b * b, k);
          double offset =
              line.intercept() * (series(b + nudge, k) - series(b - nudge, k)) / (2 * nudge);
          double perX = k * Math.pow(b, k - 1);
          information.add(weight * s.n, series(b, k), offset + perX * s.x / s.n);
          information.add(weight * (s.xx - s.x * s.x / s.n), 0, perX);
        });
    return information;
  }
}
