package org.coralcensus.models.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.figures.page.Page;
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
  public static <T> Layer colonies(
      String label,
      Ink ink,
      List<T> items,
      Function<T, Transition> row,
      ToDoubleFunction<T> x,
      ToDoubleFunction<T> y) {
    List<T> shown = thinned(items, x, y);
    List<Page.Link> names =
        items.size() > MOST_NAMED
                || items.stream().allMatch(item -> row.apply(item).colony().isEmpty())
            ? List.of()
            : shown.stream()
                .map(row)
                .map(
                    one ->
                        new Page.Link(
                            Stream.of(one.plot(), "colony " + one.colony(), one.period())
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(", ")),
                            Page.Link.toId("", one.colony()).href()))
                .toList();
    return new Layer.Points(label, ink, Sample.column(shown, x), Sample.column(shown, y), names);
  }

  /** From a very large table, the first item in each cell of a fine grid, so that outliers stay. */
  public static <T> List<T> thinned(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    if (items.size() <= MOST_NAMED * 4) {
      return items;
    }
    var seen = new HashSet<Long>();
    var kept = new ArrayList<T>();
    for (T item : items) {
      if (seen.add(
          leadingBits(x.applyAsDouble(item)) * 1_000_003 + leadingBits(y.applyAsDouble(item)))) {
        kept.add(item);
      }
    }
    return kept;
  }

  /** The sign, the exponent and five bits more: cells about 2% wide. */
  private static long leadingBits(double value) {
    return Double.doubleToRawLongBits(value) >>> 47;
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
