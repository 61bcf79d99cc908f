package org.coralcensus.demography.fit;

import java.util.Arrays;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * Exact quantile regression on one predictor (Koenker and Bassett 1978).
 *
 * <p>The best line passes through two of the points. Starting level, the line is turned about
 * whichever of its points lowers the loss fastest, as far as the loss keeps falling, which is a
 * weighted quantile of slopes. When no turn helps, convexity makes it the minimum.
 */
public final class QuantileRegression {
  private static final int MOST_TURNS = 500;
  private static final int FEW = 16;

  private QuantileRegression() {}

  /** The best constant. Where a range of values is equally good, its lower end. */
  public static double level(double[] y, double tau) {
    int fromTop = y.length + 1 - (int) Math.ceil(y.length * tau - 1e-9);
    if (fromTop <= FEW) {
      return largest(y, Math.min(fromTop, y.length));
    }
    double[] weights = new double[y.length];
    Arrays.fill(weights, 1);
    return weightedQuantile(y.clone(), weights, y.length, y.length * tau - 1e-9);
  }

  /** The k-th largest value, in one pass. */
  private static double largest(double[] values, int k) {
    double[] top = new double[k];
    Arrays.fill(top, Double.NEGATIVE_INFINITY);
    for (double value : values) {
      if (value > top[0]) {
        int place = 0;
        for (; place + 1 < k && top[place + 1] < value; place++) {
          top[place] = top[place + 1];
        }
        top[place] = value;
      }
    }
    return top[0];
  }

  /** Whether only one constant is best. */
  public static boolean levelIsUnique(double[] y, double tau) {
    return level(y, tau) == level(y, tau + 2e-9 / y.length);
  }

  /** Undefined when x does not vary. */
  public static Line fit(double[] x, double[] y, double tau) {
    UndefinedException.unless(
        Sample.sd(x) > 1e-10 * Math.abs(x[0]), "all colonies start from the same size");
    var line = new Line(level(y, tau), 0);
    double[] slopes = new double[x.length];
    double[] weights = new double[x.length];
    for (int turn = 0; turn < MOST_TURNS; turn++) {
      double pivot = bestPivot(x, y, tau, line, slopes);
      if (Double.isNaN(pivot)) {
        return line;
      }
      line = turnAbout(pivot, line.at(pivot), x, y, tau, slopes, weights);
    }
    throw new UndefinedException("the quantile regression does not converge");
  }

  /** The check loss, which the fit minimises. */
  public static double loss(double[] x, double[] y, double tau, Line line) {
    double loss = 0;
    for (int i = 0; i < x.length; i++) {
      double residual = y[i] - line.at(x[i]);
      loss += residual * (residual < 0 ? tau - 1 : tau);
    }
    return loss;
  }

  /** The x about which a turn lowers the loss fastest, or NaN if none lowers it. */
  private static double bestPivot(double[] x, double[] y, double tau, Line line, double[] onLine) {
    int count = 0;
    double pull = 0;
    double moment = 0;
    double above = 0;
    double size = 0;
    for (int i = 0; i < x.length; i++) {
      double residual = y[i] - line.at(x[i]);
      size += Math.abs(x[i]);
      if (Math.abs(residual)
          <= 1e-11 * (Math.abs(line.intercept()) + Math.abs(line.slope() * x[i])) + 1e-14) {
        onLine[count++] = x[i];
        above += x[i];
      } else {
        double sign = residual < 0 ? tau - 1 : tau;
        pull += sign;
        moment += sign * x[i];
      }
    }
    Arrays.sort(onLine, 0, count);
    double best = Double.NaN;
    double steepest = -1e-11 * size;
    double below = 0;
    for (int k = 0; k < count; k++) {
      double left = k * onLine[k] - below;
      double right = above - (count - k) * onLine[k];
      double torque = moment - onLine[k] * pull;
      double change =
          Math.min(
              tau * left + (1 - tau) * right - torque, (1 - tau) * left + tau * right + torque);
      if (change < steepest) {
        steepest = change;
        best = onLine[k];
      }
      below += onLine[k];
      above -= onLine[k];
    }
    return best;
  }

  private static Line turnAbout(
      double pivotX,
      double pivotY,
      double[] x,
      double[] y,
      double tau,
      double[] slopes,
      double[] weights) {
    int count = 0;
    double target = 0;
    for (int i = 0; i < x.length; i++) {
      double run = x[i] - pivotX;
      if (run != 0) {
        slopes[count] = (y[i] - pivotY) / run;
        weights[count++] = Math.abs(run);
        target += run > 0 ? tau * run : (tau - 1) * run;
      }
    }
    double slope = weightedQuantile(slopes, weights, count, target);
    return new Line(pivotY - slope * pivotX, slope);
  }

  /** The least value with the target weight at or below it, by quickselect. Reorders the arrays. */
  private static double weightedQuantile(
      double[] values, double[] weights, int count, double target) {
    int from = 0;
    int to = count;
    double wanted = target;
    while (true) {
      double pivot = values[(from + to) >>> 1];
      int less = from;
      int more = to;
      double weightBelow = 0;
      double weightAt = 0;
      int i = from;
      while (i < more) {
        if (values[i] < pivot) {
          weightBelow += weights[i];
          swap(values, weights, i++, less++);
        } else if (values[i] > pivot) {
          swap(values, weights, i, --more);
        } else {
          weightAt += weights[i++];
        }
      }
      if (less > from && weightBelow >= wanted) {
        to = less;
      } else if (more == to || weightBelow + weightAt >= wanted) {
        return pivot;
      } else {
        wanted -= weightBelow + weightAt;
        from = more;
      }
    }
  }

  private static void swap(double[] values, double[] weights, int i, int j) {
    double value = values[i];
    double weight = weights[i];
    values[i] = values[j];
    weights[i] = weights[j];
    values[j] = value;
    weights[j] = weight;
  }
}
