package org.coralcensus.figures.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws points, lines, bands and bars, and their keys in the legend. */
final class Marks {
  private static final int POINTS_DRAWN_IN_FULL = 1500;
  private static final double THINNING_PIXELS = 4;

  private Marks() {}

  static DoubleStream xValues(Layer layer) {
    if (layer instanceof Layer.Points points) {
      return all(points.x());
    } else if (layer instanceof Layer.Line line) {
      return all(line.x());
    } else if (layer instanceof Layer.Band band) {
      return all(band.x());
    } else if (layer instanceof Layer.Whiskers whiskers) {
      return all(whiskers.x());
    } else if (layer instanceof Layer.Bars bars) {
      return all(bars.left(), bars.right());
    }
    return layer instanceof Layer.Cells cells ? all(cells.xEdges()) : all();
  }

  static DoubleStream yValues(Layer layer) {
    if (layer instanceof Layer.Points points) {
      return all(points.y());
    } else if (layer instanceof Layer.Line line) {
      return all(line.y());
    } else if (layer instanceof Layer.Level level) {
      return DoubleStream.of(level.y());
    } else if (layer instanceof Layer.Band band) {
      return all(band.low(), band.high());
    } else if (layer instanceof Layer.Whiskers whiskers) {
      return all(whiskers.low(), whiskers.high());
    } else if (layer instanceof Layer.Bars bars) {
      return all(bars.height(), new double[] {0});
    }
    return layer instanceof Layer.Cells cells ? all(cells.yEdges()) : all();
  }

  private static DoubleStream all(double[]... arrays) {
    return Arrays.stream(arrays).flatMapToDouble(Arrays::stream);
  }

  static void draw(Svg svg, Panel panel, Layer layer) {
    if (layer instanceof Layer.Points points && !points.links().isEmpty()) {
      svg.raw("<g " + style(layer) + ">\n");
      visible(panel, points)
          .forEach(i -> svg.link(points.links().get(i), marker(new Svg(), panel, points, i)));
      svg.raw("</g>\n");
    } else {
      svg.path(style(layer), outline(panel, layer));
    }
  }

  static void drawKey(Svg svg, Layer layer, double x, double y) {
    var key = new Svg();
    if (layer instanceof Layer.Points points) {
      key.to('M', x + 11, y).raw(points.ink().marker());
    } else if (layer instanceof Layer.Band || layer instanceof Layer.Bars) {
      key.box(x + 4, y - 5, x + 17, y + 5);
    } else if (layer instanceof Layer.Whiskers) {
      key.to('M', x + 11, y - 6).raw("v12");
    } else {
      key.to('M', x, y).raw("h17");
    }
    svg.path(style(layer), key);
  }

  private static String style(Layer layer) {
    if (layer instanceof Layer.Points points) {
      return fill(points.ink(), "0.45")
          + " stroke-width=\"0.7\" stroke=\""
          + points.ink().edge()
          + "\"";
    } else if (layer instanceof Layer.Line line) {
      return stroke(line.ink(), line.dashed());
    } else if (layer instanceof Layer.Level level) {
      return stroke(level.ink(), true);
    } else if (layer instanceof Layer.Band band) {
      return fill(band.ink(), "0.2");
    } else if (layer instanceof Layer.Whiskers whiskers) {
      return stroke(whiskers.ink(), false);
    } else if (layer instanceof Layer.Bars bars) {
      return fill(bars.ink(), "0.75") + " stroke=\"#ffffff\" stroke-width=\"0.6\"";
    }
    return stroke(Ink.GREY, true);
  }

  private static String fill(Ink ink, String opacity) {
    return "fill=\"" + ink.hex() + "\" fill-opacity=\"" + opacity + "\"";
  }

  private static String stroke(Ink ink, boolean dashed) {
    return "fill=\"none\" stroke-linejoin=\"round\" stroke=\""
        + ink.hex()
        + (dashed ? "\" stroke-width=\"1.4\" stroke-dasharray=\"6 4\"" : "\" stroke-width=\"1.8\"");
  }

  private static Svg outline(Panel panel, Layer layer) {
    if (layer instanceof Layer.Points points) {
      return points(panel, points);
    } else if (layer instanceof Layer.Line line) {
      return line(panel, line.x(), line.y());
    } else if (layer instanceof Layer.Diagonal) {
      double[] along =
          IntStream.rangeClosed(0, 40).mapToDouble(i -> panel.xRuler().valueAt(i / 40.0)).toArray();
      return line(panel, along, along);
    } else if (layer instanceof Layer.Level level) {
      return line(
          panel,
          new double[] {panel.xRuler().valueAt(0), panel.xRuler().valueAt(1)},
          new double[] {level.y(), level.y()});
    } else if (layer instanceof Layer.Band band) {
      return band(panel, band);
    } else if (layer instanceof Layer.Whiskers whiskers) {
      return whiskers(panel, whiskers);
    }
    return layer instanceof Layer.Bars bars ? bars(panel, bars) : new Svg();
  }

  private static Svg points(Panel panel, Layer.Points points) {
    var path = new Svg();
    visible(panel, points).forEach(i -> marker(path, panel, points, i));
    return path;
  }

  private static Svg marker(Svg path, Panel panel, Layer.Points points, int i) {
    return path.to('M', panel.x(points.x()[i]), panel.y(points.y()[i])).raw(points.ink().marker());
  }

  private static IntStream visible(Panel panel, Layer.Points points) {
    IntStream.Builder drawn = IntStream.builder();
    var taken = new BitSet();
    boolean thin = points.x().length > POINTS_DRAWN_IN_FULL;
    for (int i = 0; i < points.x().length; i++) {
      double x = panel.x(points.x()[i]);
      double y = panel.y(points.y()[i]);
      if (x >= 0 && x <= panel.width() && y >= 0 && y <= panel.height()) {
        int spot = ((int) (y / THINNING_PIXELS)) * 1024 + (int) (x / THINNING_PIXELS);
        if (!thin || !taken.get(spot)) {
          taken.set(spot);
          drawn.add(i);
        }
      }
    }
    return drawn.build();
  }

  private static Svg line(Panel panel, double[] xs, double[] ys) {
    var path = new Svg();
    boolean penDown = false;
    for (int i = 0; i < xs.length; i++) {
      double x = panel.x(xs[i]);
      double y = panel.y(ys[i]);
      if (Double.isFinite(x + y)) {
        path.to(penDown ? 'L' : 'M', x, y);
      }
      penDown = Double.isFinite(x + y);
    }
    return path;
  }

  private static Svg band(Panel panel, Layer.Band band) {
    int[] usable =
        IntStream.range(0, band.x().length)
            .filter(
                i ->
                    !Double.isNaN(
                        panel.x(band.x()[i]) + panel.y(band.low()[i]) + panel.y(band.high()[i])))
            .toArray();
    var path = new Svg();
    for (int k = 0; k < usable.length; k++) {
      path.to(k == 0 ? 'M' : 'L', panel.x(band.x()[usable[k]]), panel.y(band.low()[usable[k]]));
    }
    for (int k = usable.length - 1; k >= 0; k--) {
      path.to('L', panel.x(band.x()[usable[k]]), panel.y(band.high()[usable[k]]));
    }
    return path;
  }

  private static Svg whiskers(Panel panel, Layer.Whiskers whiskers) {
    var path = new Svg();
    for (int i = 0; i < whiskers.x().length; i++) {
      double x = panel.x(whiskers.x()[i]);
      double low = panel.y(whiskers.low()[i]);
      double high = panel.y(whiskers.high()[i]);
      if (!Double.isNaN(x + low + high)) {
        path.to('M', x - 3, low).raw("h6h-3").to('L', x, high).raw("h3h-6");
      }
    }
    return path;
  }

  private static Svg bars(Panel panel, Layer.Bars bars) {
    var path = new Svg();
    double base = Math.min(panel.height(), panel.y(0));
    for (int i = 0; i < bars.height().length; i++) {
      double left = panel.x(bars.left()[i]);
      double right = panel.x(bars.right()[i]);
      double top = panel.y(bars.height()[i]);
      if (bars.height()[i] != 0 && Double.isFinite(left + right + top)) {
        path.box(left, base, right, top);
      }
    }
    return path;
  }
}
