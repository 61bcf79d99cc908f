package org.coralcensus.fiji.screen;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.outline.Shape;

/** A shape in stored pixels, as it is to be painted over a photo. */
public record Stroked(Path2D path, Color colour, Style style, String label) {
  private static final int POINT_PX = 6;
  private static final int LABEL_FROM_PX = 34;
  private static final Color SHADE = new Color(0, 0, 0, 150);

  /** Line widths are on the screen, whatever the zoom. */
  public enum Style {
    SOLID,
    TINTED,
    DASHED,
    PICKED
  }

  public static Stroked of(Shape shape, Color colour, Style style, String label) {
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
    return new Stroked(path, colour, style, label);
  }

  /** Paints shapes, and then the labels of those that are large enough. */
  public static void paint(Graphics graphics, List<Stroked> shapes, AffineTransform toScreen) {
    var pen = (Graphics2D) graphics.create();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setFont(Widgets.FONT.deriveFont(11f));
    List<Runnable> labels = new ArrayList<>();
    for (Stroked shape : shapes) {
      java.awt.Shape placed = toScreen.createTransformedShape(shape.path());
      Rectangle box = placed.getBounds();
      if (pen.hitClip(box.x - 100, box.y - 30, box.width + 200, box.height + 60)) {
        boolean point = box.width + box.height <= 2;
        shape.stroke(
            pen,
            point
                ? new Ellipse2D.Double(
                    box.x - POINT_PX, box.y - POINT_PX, 2.0 * POINT_PX, 2.0 * POINT_PX)
                : placed);
        if (point
            || shape.style() == Style.PICKED
            || Math.max(box.width, box.height) >= LABEL_FROM_PX) {
          labels.add(() -> shape.write(pen, box));
        }
      }
    }
    labels.forEach(Runnable::run);
    pen.dispose();
  }

  private void stroke(Graphics2D pen, java.awt.Shape placed) {
    if (style == Style.TINTED || style == Style.PICKED) {
      pen.setColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 45));
      pen.fill(placed);
    }
    if (style == Style.PICKED) {
      pen.setColor(Color.WHITE);
      pen.setStroke(new BasicStroke(6, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      pen.draw(placed);
    }
    pen.setColor(colour);
    pen.setStroke(
        new BasicStroke(
            style == Style.PICKED ? 3 : 1.6f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            style == Style.DASHED ? new float[] {4, 4} : null,
            0));
    pen.draw(placed);
  }

  /** In the middle of a shape that has room; otherwise under it. */
  private void write(Graphics2D pen, Rectangle box) {
    if (!label.isEmpty()) {
      int width = pen.getFontMetrics().stringWidth(label);
      boolean room = style != Style.PICKED && box.width > width + 8 && box.height > 24;
      int x = box.x + (box.width - width) / 2;
      int y = room ? box.y + box.height / 2 + 4 : box.y + box.height + 19;
      pen.setColor(SHADE);
      pen.fillRoundRect(x - 3, y - 11, width + 6, 15, 5, 5);
      pen.setColor(Color.WHITE);
      pen.drawString(label, x, y);
    }
  }

  private static void trace(Path2D path, List<Pixel> points) {
    path.moveTo(points.get(0).x(), points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
  }
}
