package org.coralcensus.models.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.FateColour;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;

/** Figures that several models draw. */
public final class Charts {
  private static final int CURVE_POINTS = 80;

  /** A named point takes about 200 bytes, so this many add a megabyte to a figure. */
  private static final int MOST_NAMED = 5000;

  /** The series that are fates, or the rates of fates, keep their colours from the census. */
  private static final Map<String, Ink> FATE_INKS =
      Map.of(
          "growth",
          FateColour.GROWTH.ink(),
          "stasis",
          FateColour.STASIS.ink(),
          "survival",
          FateColour.STASIS.ink(),
          "shrinkage",
          FateColour.SHRINKAGE.ink(),
          "far shrinkage",
          Ink.GREY,
          "death",
          FateColour.DEATH.ink(),
          "fecundity",
          FateColour.RECRUIT.ink());

  private Charts() {}

  /** Points with their intervals, one for each category. */
  public static Figure estimates(
      String title, Axis categories, String label, List<Estimate> estimates) {
    double[] x = counting(0, estimates.size());
    boolean intervals = estimates.stream().anyMatch(estimate -> estimate.interval().isDefined());
    return Figure.of(
        title,
        categories,
        Axis.linear(label),
        new Layer.Whiskers(
            intervals ? "95% interval" : "",
            Ink.BLUE,
            x,
            Sample.column(estimates, one -> orNaN(one.interval().map(ConfidenceInterval::low))),
            Sample.column(estimates, one -> orNaN(one.interval().map(ConfidenceInterval::high)))),
        new Layer.Points("", Ink.BLUE, x, Sample.column(estimates, one -> orNaN(one.value()))));
  }

  /** A matrix as it is written, with the first class at the top left. */
  public static Figure matrix(
      String title, String quantity, String classUnit, List<String> labels, Matrix matrix) {
    return Figure.of(
        title,
        Axis.categories("From class" + classUnit, labels),
        Axis.categories("To class" + classUnit, labels).reversed(),
        Layer.Cells.matrix(quantity, matrix.rows()));
  }

  /** Series side by side in each category, in the map's order. */
  public static Figure bars(String title, Axis categories, Axis y, Map<String, double[]> series) {
    boolean ofFates = FATE_INKS.keySet().containsAll(series.keySet());
    Figure figure = Figure.of(title, categories, y);
    for (Map.Entry<String, double[]> entry : series.entrySet()) {
      int place = figure.layers().size();
      figure =
          figure.with(
              Layer.Bars.grouped(
                  entry.getKey(),
                  ofFates ? FATE_INKS.getOrDefault(entry.getKey(), Ink.GREY) : Ink.series(place),
                  place,
                  series.size(),
                  entry.getValue()));
    }
    return figure;
  }

  public static Axis timeAxis(String label, TimeStep step) {
    return Axis.linear(label + (step.isKnown() ? " (years)" : " (steps)")).from(0);
  }

  public static double[] inYears(double[] steps, TimeStep step) {
    return map(steps, count -> Words.inYears(count, step));
  }

  /** A point for each row, which names its colony unless they are too many for a page. */
  public static Layer colonies(
      String label, Ink ink, IntFunction<Transition> row, double[] x, double[] y) {
    if (x.length > MOST_NAMED
        || IntStream.range(0, x.length).allMatch(i -> row.apply(i).colony().isEmpty())) {
      return points(label, ink, x, y);
    }
    return new Layer.Points(label, ink, x, y, new ColonyLinks(x.length, row, ""));
  }

  /** The same for the rows of a fit, against their first sizes. */
  public static Layer colonies(
      String label, Ink ink, List<ScaledTransition> rows, ToDoubleFunction<ScaledTransition> y) {
    return colonies(
        label,
        ink,
        i -> rows.get(i).row(),
        Sample.column(rows, ScaledTransition::size),
        Sample.column(rows, y));
  }

  /**
   * Of very many points, only the first in each cell of a fine grid is kept, so that outliers stay.
   */
  public static Layer points(String label, Ink ink, double[] x, double[] y) {
    if (x.length <= 4 * MOST_NAMED) {
      return new Layer.Points(label, ink, x, y);
    }
    var taken = new BitSet();
    double[] keptX = new double[x.length];
    double[] keptY = new double[x.length];
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      int cell = gridLine(x[i]) << 12 | gridLine(y[i]);
      if (!taken.get(cell)) {
        taken.set(cell);
        keptX[count] = x[i];
        keptY[count++] = y[i];
      }
    }
    return new Layer.Points(label, ink, Arrays.copyOf(keptX, count), Arrays.copyOf(keptY, count));
  }

  /** Twelve bits: the sign, six of the exponent and five more, which makes cells about 2% wide. */
  private static int gridLine(double value) {
    return (value < 0 ? 1 << 11 : 0) | ((int) (Double.doubleToRawLongBits(value) >>> 47) & 0x7ff);
  }

  /** Evenly spaced values across those given, for drawing a curve. */
  public static double[] across(double... values) {
    return between(StatUtils.min(values), StatUtils.max(values), CURVE_POINTS);
  }

  /** Both ends, and the points that cut the span into equal parts. */
  public static double[] between(double low, double high, int parts) {
    return IntStream.rangeClosed(0, parts)
        .mapToDouble(i -> low + (high - low) * i / parts)
        .toArray();
  }

  public static double[] counting(int first, int count) {
    return IntStream.range(first, first + count).asDoubleStream().toArray();
  }

  public static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }

  /** Figures leave out a NaN. */
  public static double orNaN(Answer<Double> answer) {
    return answer.value().orElse(Double.NaN);
  }
}
