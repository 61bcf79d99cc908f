package org.coralcensus.figures.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.figures.page.Page;

/**
 * One kind of mark on a figure, in the data's own units. Values that are not finite are left out. A
 * layer with an empty label stays out of the legend.
 */
public sealed interface Layer {
  String label();

  /**
   * Where several fall on nearly the same spot, one is drawn, so outliers are never lost.
   *
   * @param links one for each point, or none
   */
  record Points(String label, Ink ink, double[] x, double[] y, List<Page.Link> links)
      implements Layer {
    public Points(String label, Ink ink, double[] x, double[] y) {
      this(label, ink, x, y, List.of());
    }

    /** Each point names its id under the pointer, and leads to that id on a page. */
    public Points linkedTo(String page, List<String> ids) {
      return new Points(
          label, ink, x, y, ids.stream().map(id -> Page.Link.toId(page, id)).toList());
    }
  }

  record Line(String label, Ink ink, boolean dashed, double[] x, double[] y) implements Layer {}

  /** The dashed line y = x, across the whole figure. */
  record Diagonal(String label) implements Layer {}

  /** A dashed horizontal line across the whole figure. */
  record Level(String label, Ink ink, double y) implements Layer {}

  record Band(String label, Ink ink, double[] x, double[] low, double[] high) implements Layer {}

  record Whiskers(String label, Ink ink, double[] x, double[] low, double[] high)
      implements Layer {}

  record Bars(String label, Ink ink, double[] left, double[] right, double[] height)
      implements Layer {
    /** Counts the values between successive edges. Those outside go to the end bars. */
    public static Bars histogram(String label, Ink ink, double[] edges, double[] values) {
      double[] counts = new double[edges.length - 1];
      for (double value : values) {
        if (!Double.isNaN(value)) {
          int found = Arrays.binarySearch(edges, value);
          int bin = found >= 0 ? found : -found - 2;
          counts[Math.max(0, Math.min(counts.length - 1, bin))]++;
        }
      }
      return new Bars(
          label,
          ink,
          Arrays.copyOf(edges, counts.length),
          Arrays.copyOfRange(edges, 1, edges.length),
          counts);
    }

    /** One of several series that stand side by side on an axis of categories. */
    public static Bars grouped(
        String label, Ink ink, int series, int seriesCount, double[] heights) {
      double width = 0.8 / seriesCount;
      double[] left = new double[heights.length];
      double[] right = new double[heights.length];
      Arrays.setAll(left, i -> i - 0.4 + series * width);
      Arrays.setAll(right, i -> left[i] + width);
      return new Bars(label, ink, left, right, heights);
    }

    public Bars scaledBy(double factor) {
      return new Bars(
          label, ink, left, right, Arrays.stream(height).map(h -> h * factor).toArray());
    }

    public double[] centres() {
      return IntStream.range(0, left.length).mapToDouble(i -> (left[i] + right[i]) / 2).toArray();
    }
  }

  /**
   * A heat map with a colour bar, which the label names. Small ones also print their values.
   *
   * @param values by row (y), then column (x); one fewer of each than there are edges
   */
  record Cells(String label, double[] xEdges, double[] yEdges, double[][] values) implements Layer {
    /** For two axes of categories. */
    public static Cells matrix(String label, double[][] values) {
      return new Cells(label, edges(values[0].length), edges(values.length), values);
    }

    private static double[] edges(int count) {
      return IntStream.rangeClosed(0, count).mapToDouble(i -> i - 0.5).toArray();
    }
  }
}
