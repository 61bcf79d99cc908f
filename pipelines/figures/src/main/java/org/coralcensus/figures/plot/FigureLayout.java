package org.coralcensus.figures.plot;

import java.util.List;
import java.util.Optional;

/** Places a figure's title, legend, axes and plotting area. */
final class FigureLayout {
  private static final int WIDTH = 560;
  private static final int PANEL_HEIGHT = 300;
  private static final int LINE_HEIGHT = 18;
  private static final String FRAME = "fill=\"none\" stroke=\"#555555\"";

  private final Figure figure;
  private final Optional<HeatMap> heatMap;
  private final Panel panel;
  private final double left;

  FigureLayout(Figure figure) {
    this.figure = figure;
    heatMap =
        figure.layers().stream()
            .filter(Layer.Cells.class::isInstance)
            .findFirst()
            .map(cells -> new HeatMap((Layer.Cells) cells));
    Ruler x =
        Ruler.spanning(
            figure.x(),
            figure.layers().stream().flatMapToDouble(Marks::xValues),
            heatMap.isEmpty());
    Ruler y =
        Ruler.spanning(
            figure.y(),
            figure.layers().stream().flatMapToDouble(Marks::yValues),
            heatMap.isEmpty());
    // The first slanted label of the x axis leans out to the left.
    double leaning =
        x.ticks().stream().limit(1).mapToDouble(tick -> 0.58 * Svg.width(tick.label()) - 10).sum();
    left = Math.ceil(Math.max(leaning, 36 + Math.max(24, widestLabel(y))));
    panel = new Panel(x, y, WIDTH - left - (heatMap.isPresent() ? 100 : 22), PANEL_HEIGHT);
  }

  String draw() {
    var body =
        new Svg()
            .text(
                left,
                20,
                "start",
                "font-size=\"14\" font-weight=\"bold\"",
                Svg.shortened(figure.title(), 62));
    double top = drawLegend(body);
    body.raw("<g transform=\"translate(" + Svg.number(left) + " " + Svg.number(top) + ")\">\n");
    // A nested svg element clips its content, and needs no id as a clip path would.
    body.raw("<svg width=\"" + Svg.number(panel.width()) + "\" height=\"" + PANEL_HEIGHT + "\">\n");
    heatMap.ifPresent(map -> map.draw(body, panel));
    figure.layers().forEach(layer -> Marks.draw(body, panel, layer));
    body.raw("</svg>\n").path(FRAME, new Svg().box(0, 0, panel.width(), PANEL_HEIGHT));
    heatMap.ifPresent(map -> map.drawColourBar(body, panel));
    drawYAxis(body);
    String height = Svg.number(Math.ceil(top + drawXAxis(body)));
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\""
        + WIDTH
        + "\" height=\""
        + height
        + "\" viewBox=\"0 0 "
        + WIDTH
        + " "
        + height
        + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\" fill=\""
        + Svg.DARK
        + "\">\n<title>"
        + Svg.escape(figure.title())
        + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n"
        + body
        + "</g>\n</svg>\n";
  }

  /** Returns where the plotting area can begin. */
  private double drawLegend(Svg svg) {
    double x = WIDTH;
    double y = 22;
    for (Layer layer : figure.layers()) {
      if (layer.label().isEmpty() || layer instanceof Layer.Cells) {
        continue;
      }
      String label = Svg.shortened(layer.label(), 48);
      double width = 38 + Svg.width(label) * 0.92;
      if (x + width > WIDTH) {
        x = left;
        y += LINE_HEIGHT;
      }
      Marks.drawKey(svg, layer, x, y - 4);
      svg.text(x + 22, y, "start", "font-size=\"12\"", label);
      x += width;
    }
    return y + 10;
  }

  private void drawYAxis(Svg svg) {
    var ticks = new Svg();
    for (Ruler.Tick tick : panel.yRuler().ticks()) {
      double y = panel.y(tick.value());
      ticks.to('M', 0, y).raw(tick.label().isEmpty() ? "h-2.5" : "h-5");
      if (!tick.label().isEmpty()) {
        svg.text(-8, y + 4.5, "end", "", tick.label());
      }
    }
    svg.path(FRAME, ticks)
        .turnedText(18 - left, PANEL_HEIGHT / 2.0, -90, "middle", figure.y().label());
  }

  /** Returns where the figure ends. Labels that would collide are slanted. */
  private double drawXAxis(Svg svg) {
    List<Ruler.Tick> all = panel.xRuler().ticks();
    double widest = widestLabel(panel.xRuler());
    boolean slanted =
        (widest + 2) * all.stream().filter(t -> !t.label().isEmpty()).count() > panel.width();
    var ticks = new Svg();
    for (Ruler.Tick tick : all) {
      double x = panel.x(tick.value());
      ticks.to('M', x, PANEL_HEIGHT).raw(tick.label().isEmpty() ? "v2.5" : "v5");
      if (slanted) {
        svg.turnedText(x + 4, PANEL_HEIGHT + 14, -55, "end", tick.label());
      } else if (!tick.label().isEmpty()) {
        svg.text(x, PANEL_HEIGHT + 19, "middle", "", tick.label());
      }
    }
    double baseline = PANEL_HEIGHT + (slanted ? 32 + widest * 0.82 : 40);
    svg.path(FRAME, ticks).text(panel.width() / 2, baseline, "middle", "", figure.x().label());
    return baseline + 12;
  }

  private static double widestLabel(Ruler ruler) {
    return ruler.ticks().stream().mapToDouble(tick -> Svg.width(tick.label())).max().orElse(0);
  }
}
