package org.coralcensus.figures.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis fitted to its data: where values fall along it, and where the ticks stand. */
record Ruler(Axis axis, double start, double end) {
  /** A tick with an empty label is a minor one. */
  record Tick(double value, String label) {}

  private static final int MOST_CATEGORIES = 30;

  /** Spans the values, with a margin if asked. One value, or none, still gives a usable axis. */
  static Ruler spanning(Axis axis, DoubleStream values, boolean margin) {
    DoubleSummaryStatistics seen =
        values.map(v -> transform(axis, v)).filter(Double::isFinite).summaryStatistics();
    double low = seen.getCount() == 0 ? 0 : seen.getMin();
    double high = seen.getCount() == 0 ? 1 : seen.getMax();
    double fixedLow = transform(axis, axis.min());
    double fixedHigh = transform(axis, axis.max());
    double span = high - (Double.isFinite(fixedLow) ? fixedLow : low);
    double pad =
        span <= 1e-9 * Math.abs(high)
            ? Math.max(0.5, Math.abs(high) / 10)
            : margin ? span * 0.04 : 0;
    double start = Double.isFinite(fixedLow) ? fixedLow : low - pad;
    double end = Double.isFinite(fixedHigh) ? fixedHigh : high + pad;
    return new Ruler(axis, start, end == start ? start + 1 : end);
  }

  private static double transform(Axis axis, double value) {
    return axis.kind() == Axis.Kind.LOG ? StrictMath.log10(value) : value;
  }

  /** 0 at the start of the axis and 1 at its end. */
  double share(double value) {
    return (transform(axis, value) - start) / (end - start);
  }

  double valueAt(double share) {
    double position = start + share * (end - start);
    return axis.kind() == Axis.Kind.LOG ? StrictMath.pow(10, position) : position;
  }

  List<Tick> ticks() {
    List<Tick> all =
        switch (axis.kind()) {
          case CATEGORIES -> categoryTicks();
          case LOG -> end - start >= 0.9 ? logTicks() : roundTicks();
          case LINEAR -> roundTicks();
          case WHOLE -> roundTicks().stream().filter(tick -> tick.value() % 1 == 0).toList();
        };
    return all.stream()
        .filter(t -> share(t.value()) > -1e-9 && share(t.value()) < 1 + 1e-9)
        .toList();
  }

  private List<Tick> categoryTicks() {
    List<String> names = axis.categories();
    int stride = 1 + (names.size() - 1) / MOST_CATEGORIES;
    return IntStream.iterate(0, i -> i < names.size(), i -> i + stride)
        .mapToObj(i -> new Tick(i, Svg.shortened(names.get(i), 26)))
        .toList();
  }

  private List<Tick> roundTicks() {
    double low = Math.min(valueAt(0), valueAt(1));
    double rough = Math.abs(valueAt(1) - valueAt(0)) / 7;
    if (!(rough > 0) || Double.isInfinite(rough)) {
      return List.of();
    }
    int power = (int) Math.floor(StrictMath.log10(rough));
    double leading = rough / StrictMath.pow(10, power);
    BigDecimal step =
        BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -power);
    long first = (long) Math.floor(low / step.doubleValue());
    return IntStream.range(0, 10)
        .mapToObj(i -> step.multiply(BigDecimal.valueOf(first + i)))
        .map(value -> new Tick(value.doubleValue(), label(value)))
        .toList();
  }

  private List<Tick> logTicks() {
    var ticks = new ArrayList<Tick>();
    int stride = 1 + (int) ((end - start) / 8);
    for (int power = (int) Math.floor(start); power <= end; power++) {
      for (int digit = 1; digit < (stride == 1 ? 10 : 2); digit++) {
        boolean named =
            digit == 1 ? power % stride == 0 : end - start < 2.2 && (digit == 2 || digit == 5);
        BigDecimal value = BigDecimal.valueOf(digit, -power);
        ticks.add(new Tick(value.doubleValue(), named ? label(value) : ""));
      }
    }
    return ticks;
  }

  static String label(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    int power = bare.precision() - bare.scale() - 1;
    String text =
        power > 5 || power < -4
            ? bare.movePointLeft(power).toPlainString() + "e" + power
            : bare.toPlainString();
    return text.replace('-', '−');
  }
}
