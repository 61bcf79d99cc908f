package org.coralcensus.figures.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.TreeMap;

/** Draws cells from white to blue, and to vermilion below zero, with one path for each shade. */
final class HeatMap {
  private static final int SHADES = 32;
  private static final int LARGEST_WITH_NUMBERS = 9;

  private final Layer.Cells cells;
  private final double lowest;
  private final double highest;

  HeatMap(Layer.Cells cells) {
    this.cells = cells;
    var seen =
        Arrays.stream(cells.values())
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    lowest = Math.min(0, seen.getMin());
    highest = seen.getMax() > 0 ? seen.getMax() : lowest < 0 ? 0 : 1;
  }

  void draw(Svg svg, Panel panel) {
    var paths = new TreeMap<Integer, Svg>();
    for (int row = 0; row < cells.values().length; row++) {
      double[] values = cells.values()[row];
      int from = 0;
      while (from < values.length) {
        int shade = shade(values[from]);
        int to = from + 1;
        while (to < values.length && shade(values[to]) == shade) {
          to++;
        }
        if (shade != 0) {
          paths
              .computeIfAbsent(shade, unused -> new Svg())
              .box(
                  panel.x(cells.xEdges()[from]),
                  panel.y(cells.yEdges()[row]),
                  panel.x(cells.xEdges()[to]),
                  panel.y(cells.yEdges()[row + 1]));
        }
        from = to;
      }
    }
    paths.forEach((shade, path) -> svg.path(fill(shade), path));
    if (Math.max(cells.xEdges().length, cells.yEdges().length) <= LARGEST_WITH_NUMBERS + 1) {
      drawNumbers(svg, panel);
    }
  }

  private void drawNumbers(Svg svg, Panel panel) {
    for (int row = 0; row < cells.values().length; row++) {
      for (int column = 0; column < cells.values()[row].length; column++) {
        double value = cells.values()[row][column];
        if (Double.isFinite(value) && Math.abs(value) >= Math.max(highest, -lowest) * 1e-6) {
          BigDecimal shown =
              BigDecimal.valueOf(value).round(new MathContext(3)).setScale(3, RoundingMode.HALF_UP);
          svg.text(
              (panel.x(cells.xEdges()[column]) + panel.x(cells.xEdges()[column + 1])) / 2,
              (panel.y(cells.yEdges()[row]) + panel.y(cells.yEdges()[row + 1])) / 2 + 4,
              "middle",
              "font-size=\"11\" fill=\""
                  + (Math.abs(shade(value)) > SHADES * 0.5 ? "#ffffff" : Svg.DARK)
                  + "\"",
              Ruler.label(shown));
        }
      }
    }
  }

  void drawColourBar(Svg svg, Panel panel) {
    double left = panel.width() + 10;
    var ruler = new Ruler(Axis.linear(cells.label()), lowest, highest);
    int steps = 2 * SHADES;
    for (int i = 0; i < steps; i++) {
      svg.path(
          fill(shade(ruler.valueAt((i + 0.5) / steps))),
          new Svg()
              .box(
                  left,
                  panel.height() * (steps - i) / steps,
                  left + 12,
                  panel.height() * (steps - i - 1) / steps));
    }
    svg.path("fill=\"none\" stroke=\"#555555\"", new Svg().box(left, 0, left + 12, panel.height()));
    for (Ruler.Tick tick : ruler.ticks()) {
      svg.text(
          left + 16,
          panel.height() * (1 - ruler.share(tick.value())) + 4,
          "start",
          "font-size=\"12\"",
          tick.label());
    }
    svg.turnedText(left + 78, panel.height() / 2, -90, "middle", cells.label());
  }

  private int shade(double value) {
    return Double.isFinite(value)
        ? (int) Math.round(value / Math.max(highest, -lowest) * SHADES)
        : 0;
  }

  private static String fill(int shade) {
    int[] middle = shade > 0 ? new int[] {86, 164, 214} : new int[] {236, 150, 84};
    int[] dark = shade > 0 ? new int[] {6, 52, 104} : new int[] {130, 44, 0};
    double depth = 2.0 * Math.abs(shade) / SHADES;
    byte[] rgb = new byte[3];
    for (int i = 0; i < 3; i++) {
      rgb[i] =
          (byte)
              Math.round(
                  depth < 1
                      ? 255 + depth * (middle[i] - 255)
                      : middle[i] + (depth - 1) * (dark[i] - middle[i]));
    }
    return "shape-rendering=\"crispEdges\" fill=\"#" + HexFormat.of().formatHex(rgb) + "\"";
  }
}
