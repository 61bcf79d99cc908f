package org.coralcensus.models.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;

/** Figures that several models draw. */
public final class Charts {
  private static final int CURVE_POINTS = 80;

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
    Figure figure = Figure.of(title, categories, y);
    for (Map.Entry<String, double[]> entry : series.entrySet()) {
      int place = figure.layers().size();
      figure =
          figure.with(
              Layer.Bars.grouped(
                  entry.getKey(), Ink.series(place), place, series.size(), entry.getValue()));
    }
    return figure;
  }

  public static Axis timeAxis(String label, TimeStep step) {
    return Axis.linear(label + (step.isKnown() ? " (years)" : " (steps)")).from(0);
  }

  public static double[] inYears(double[] steps, TimeStep step) {
    return map(steps, count -> Words.inYears(count, step));
  }

  /** Evenly spaced values across those given, for drawing a curve. */
  public static double[] across(double... values) {
    var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return between(range.getMin(), range.getMax(), CURVE_POINTS);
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
