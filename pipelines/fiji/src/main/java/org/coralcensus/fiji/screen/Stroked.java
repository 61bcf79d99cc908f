package org.coralcensus.fiji.screen;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.coralcensus.figures.plot.LabelSpace;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.study.history.ScaleBar;

/**
 * A shape in stored pixels, as it is to be painted over a photo. Its line has a casing that sets it
 * off from any reef, and nothing is filled, since the tissue is what must be checked.
 */
public record Stroked(Path2D path, Color colour, Line line, boolean selected, String label) {
  private static final int POINT_PX = 6;
  private static final Color SHADE = new Color(0, 0, 0, 165);

  /** Widths are on the screen, whatever the zoom. */
  public enum Line {
    SOLID,
    DASHED,
    DOTTED,
    FAINT
  }

  public static Stroked of(Shape shape, Color colour, Line line) {
    var path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    if (shape instanceof Shape.Area area) {
      area.region()
          .rings()
          .forEach(ring -> trace(path, Arrays.stream(ring).map(Pixel::of).toList()));
    } else if (shape instanceof Shape.Line) {
      trace(path, shape.vertices());
    } else {
      shape.vertices().forEach(point -> trace(path, List.of(point, point)));
    }
    return new Stroked(path, colour, line, false, "");
  }

  public static Stroked of(PixelRegion region, Color colour, Line line) {
    return of(Shape.Area.of(region), colour, line);
  }

  public Stroked labelled(String text) {
    return new Stroked(path, colour, line, selected, text);
  }

  public Stroked selectedIf(boolean chosen) {
    return new Stroked(path, colour, line, chosen, label);
  }

  /**
   * Paints shapes, and then as many labels as fit without touching: the selected and large first.
   */
  public static void paint(Graphics graphics, List<Stroked> shapes, AffineTransform toScreen) {
    record Placed(Stroked shape, Rectangle box) {}
    Graphics2D pen = Widgets.smooth(graphics);
    pen.setFont(Widgets.SMALL);
    List<Placed> labelled = new ArrayList<>();
    for (Stroked shape : shapes.stream().sorted(Comparator.comparing(Stroked::selected)).toList()) {
      Rectangle box = toScreen.createTransformedShape(shape.path().getBounds2D()).getBounds();
      if (shape.path().getCurrentPoint() != null
          && pen.hitClip(box.x - 100, box.y - 30, box.width + 200, box.height + 60)) {
        shape.stroke(
            pen,
            isPoint(box)
                ? new Ellipse2D.Double(
                    box.x - POINT_PX, box.y - POINT_PX, 2.0 * POINT_PX, 2.0 * POINT_PX)
                : toScreen.createTransformedShape(shape.path()));
        labelled.add(new Placed(shape, box));
      }
    }
    var space = new LabelSpace();
    labelled.stream()
        .filter(placed -> !placed.shape().label().isEmpty())
        .sorted(
            Comparator.comparing((Placed placed) -> !placed.shape().selected())
                .thenComparingLong(placed -> -(long) placed.box().width * placed.box().height))
        .forEachOrdered(placed -> placed.shape().write(pen, placed.box(), space));
    pen.dispose();
  }

  /** A scale bar in the lower left corner of a picture of this size. */
  public static void paintScaleBar(Graphics graphics, Dimension picture, double cmPerScreenPx) {
    ScaleBar bar = ScaleBar.across(Math.min(picture.width, 420) * cmPerScreenPx);
    int length = (int) Math.round(bar.lengthCm() / cmPerScreenPx);
    Graphics2D pen = Widgets.smooth(graphics);
    pen.setFont(Widgets.SMALL);
    pen.setColor(SHADE);
    pen.fillRoundRect(
        4,
        picture.height - 28,
        Math.max(length, pen.getFontMetrics().stringWidth(bar.label())) + 10,
        24,
        5,
        5);
    pen.setColor(Color.WHITE);
    pen.fillRect(9, picture.height - 11, length, 3);
    pen.drawString(bar.label(), 9, picture.height - 15);
    pen.dispose();
  }

  private void stroke(Graphics2D pen, java.awt.Shape placed) {
    float width = selected ? 2f : line == Line.FAINT ? 1 : 1.6f;
    boolean dark = 3 * colour.getRed() + 6 * colour.getGreen() + colour.getBlue() < 900;
    if (selected) {
      pen.setColor(Color.WHITE);
      pen.setStroke(new BasicStroke(width + 4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      pen.draw(placed);
    }
    float[] dashes =
        line == Line.DASHED
            ? new float[] {7, 4}
            : line == Line.SOLID ? null : new float[] {2.5f, 3};
    pen.setColor(dark ? Color.WHITE : line == Line.FAINT ? new Color(0, 0, 0, 90) : SHADE);
    pen.setStroke(new BasicStroke(width + 1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(placed);
    pen.setColor(colour);
    pen.setStroke(
        new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    pen.draw(placed);
  }

  /**
   * In the middle of a shape that has room. That of a point, a line, a dotted or a selected shape
   * goes under it.
   */
  private void write(Graphics2D pen, Rectangle box, LabelSpace space) {
    int width = pen.getFontMetrics().stringWidth(label);
    boolean under = selected || isPoint(box) || line == Line.DOTTED || !isClosed();
    var place =
        new Rectangle(
            box.x + (box.width - width) / 2 - 3,
            under ? box.y + box.height + 9 : box.y + box.height / 2 - 7,
            width + 6,
            15);
    if ((under || (box.width > width + 16 && box.height > 30)) && space.claim(place)) {
      pen.setColor(SHADE);
      pen.fillRoundRect(place.x, place.y, place.width, place.height, 5, 5);
      pen.setColor(Color.WHITE);
      pen.drawString(label, place.x + 3, place.y + 11);
    }
  }

  /** An area ends where its last ring began. */
  private boolean isClosed() {
    double[] point = new double[6];
    var start = new Point2D.Double();
    for (PathIterator step = path.getPathIterator(null); !step.isDone(); step.next()) {
      if (step.currentSegment(point) == PathIterator.SEG_MOVETO) {
        start.setLocation(point[0], point[1]);
      }
    }
    return start.equals(path.getCurrentPoint());
  }

  private static boolean isPoint(Rectangle box) {
    return box.width + box.height <= 2;
  }

  private static void trace(Path2D path, List<Pixel> points) {
    path.moveTo(points.get(0).x(), points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
  }
}
