package org.coralcensus.fiji.colonies;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.geom.Ellipse2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import javax.swing.JComponent;
import javax.swing.ToolTipManager;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.study.history.ColonyHistory;
import org.jspecify.annotations.Nullable;

/** Each size against the next, on log scales. A click on a point names its colony. */
final class GrowthPlot extends JComponent {
  private static final long serialVersionUID = 1L;
  private static final int LEFT_PX = 52;
  private static final int SIDE_PX = 280;
  private static final int TOP_PX = 6;
  private static final double REACH_PX = 8;

  private record Growth(ColonyHistory colony, double before, double after, Color colour) {}

  private transient List<Growth> points = List.of();
  private String chosen = "";
  private double low;
  private double high = 1;

  GrowthPlot(Consumer<ColonyHistory> clicked) {
    setPreferredSize(new Dimension(LEFT_PX + SIDE_PX + 12, TOP_PX + SIDE_PX + 42));
    ToolTipManager.sharedInstance().registerComponent(this);
    addMouseListener(Widgets.onPress(press -> nearest(press.getPoint()).ifPresent(clicked)));
  }

  void show(List<ColonyHistory> colonies) {
    List<Growth> all = new ArrayList<>();
    for (ColonyHistory colony : colonies) {
      for (int i = 1; i < colony.stages().size(); i++) {
        ColonyHistory.Stage end = colony.stages().get(i);
        colony
            .stages()
            .get(i - 1)
            .size()
            .ifPresent(
                before ->
                    end.size()
                        .ifPresent(
                            after ->
                                all.add(
                                    new Growth(
                                        colony,
                                        Math.log10(before.areaCm2()),
                                        Math.log10(after.areaCm2()),
                                        Colours.of(end.fate())))));
      }
    }
    var range =
        all.stream()
            .flatMapToDouble(point -> DoubleStream.of(point.before(), point.after()))
            .filter(Double::isFinite)
            .summaryStatistics();
    low = range.getCount() == 0 ? 0 : range.getMin() - 0.2;
    high = range.getCount() == 0 ? 2 : range.getMax() + 0.2;
    points = all;
    repaint();
  }

  void highlight(String colony) {
    chosen = colony;
    repaint();
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent move) {
    // The space keeps an id from being taken for HTML.
    return nearest(move.getPoint()).map(colony -> " " + colony.id()).orElse(null);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D pen = Widgets.smooth(graphics);
    paintAxes(pen);
    for (Growth point : points) {
      pen.setColor(point.colour());
      pen.fill(dot(point, 3));
    }
    pen.setColor(Colours.INK);
    pen.setStroke(new BasicStroke(1.6f));
    points.stream()
        .filter(point -> point.colony().id().equals(chosen))
        .forEach(point -> pen.draw(dot(point, 6)));
    pen.dispose();
  }

  private void paintAxes(Graphics2D pen) {
    pen.setFont(Widgets.SMALL);
    pen.setColor(Colours.LINE);
    pen.drawLine(LEFT_PX, TOP_PX + SIDE_PX, LEFT_PX + SIDE_PX, TOP_PX);
    pen.setColor(Colours.MUTED);
    pen.drawRect(LEFT_PX, TOP_PX, SIDE_PX, SIDE_PX);
    for (int power = (int) Math.floor(low); power <= high; power++) {
      for (int digit :
          high - low > 3
              ? new int[] {1}
              : high - low > 1.6 ? new int[] {1, 3} : new int[] {1, 2, 5}) {
        double value = power + Math.log10(digit);
        String label = BigDecimal.valueOf(digit, -power).toPlainString();
        int width = pen.getFontMetrics().stringWidth(label);
        int along = (int) along(value);
        if (value >= low && value <= high) {
          pen.drawLine(LEFT_PX + along, TOP_PX + SIDE_PX, LEFT_PX + along, TOP_PX + SIDE_PX + 3);
          pen.drawLine(LEFT_PX - 3, TOP_PX + SIDE_PX - along, LEFT_PX, TOP_PX + SIDE_PX - along);
          pen.drawString(label, LEFT_PX + along - width / 2, TOP_PX + SIDE_PX + 16);
          pen.drawString(label, LEFT_PX - width - 5, TOP_PX + SIDE_PX - along + 4);
        }
      }
    }
    pen.drawString("Colony area (cm²)", LEFT_PX + SIDE_PX / 2 - 48, TOP_PX + SIDE_PX + 34);
    var upright = (Graphics2D) pen.create();
    upright.rotate(-Math.PI / 2);
    upright.drawString("Area at the next survey (cm²)", -TOP_PX - SIDE_PX / 2 - 80, 11);
    upright.dispose();
  }

  private Optional<ColonyHistory> nearest(Point at) {
    ToDoubleFunction<Growth> distance =
        point -> at.distance(dot(point, 0).getX(), dot(point, 0).getY());
    return points.stream()
        .filter(point -> distance.applyAsDouble(point) <= REACH_PX)
        .min(Comparator.comparingDouble(distance))
        .map(Growth::colony);
  }

  private Ellipse2D dot(Growth point, double radius) {
    return new Ellipse2D.Double(
        LEFT_PX + along(point.before()) - radius,
        TOP_PX + SIDE_PX - along(point.after()) - radius,
        2 * radius,
        2 * radius);
  }

  private double along(double logArea) {
    return SIDE_PX * (logArea - low) / (high - low);
  }
}
