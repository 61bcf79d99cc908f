package org.coralcensus.fiji.review;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.coralcensus.fiji.screen.Pictures;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Stroked;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.locationtech.jts.geom.Envelope;

/** One of the two photos under review. Dragging pans both, and the wheel zooms both. */
final class PhotoPane extends JComponent {
  private static final long serialVersionUID = 1L;
  private static final int LONG_SIDE_PX = 2500;
  private static final double ZOOM_PER_NOTCH = 1.25;

  private final int side;
  private final transient LinkedView view;
  private transient List<Stroked> shapes = List.of();
  private transient Optional<Path> file = Optional.empty();
  private transient Optional<BufferedImage> picture = Optional.empty();
  private transient ImageSize size = new ImageSize(1, 1);
  private String caption = "";

  PhotoPane(int side, LinkedView view, Consumer<Pixel> clicked) {
    this.side = side;
    this.view = view;
    setPreferredSize(new Dimension(500, 500));
    setFocusable(true);
    var mouse = new Gestures(clicked);
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
  }

  /** A photo that is not the one shown is decoded in the background. */
  void show(Optional<Path> photo, ImageSize stored, String words, List<Stroked> painted) {
    if (!photo.equals(file)) {
      picture = Optional.empty();
      photo.ifPresent(
          path ->
              Screen.inBackground(
                  () -> {
                    BufferedImage decoded = Pictures.open(path, LONG_SIDE_PX).getBufferedImage();
                    Screen.later(
                        () -> {
                          picture = photo.equals(file) ? Optional.of(decoded) : picture;
                          repaint();
                        });
                  }));
    }
    file = photo;
    size = stored;
    caption = words;
    shapes = painted;
    repaint();
  }

  void frame(Envelope part) {
    view.frame(side, part, middle());
    getParent().repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    var pen = (Graphics2D) graphics.create();
    pen.setColor(new Color(0x2b3940));
    pen.fillRect(0, 0, getWidth(), getHeight());
    AffineTransform toScreen = view.toScreen(side, middle());
    picture.ifPresent(
        image -> {
          var placed = new AffineTransform(toScreen);
          placed.scale(
              (double) size.width() / image.getWidth(), (double) size.height() / image.getHeight());
          pen.setRenderingHint(
              RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
          pen.drawImage(image, placed, null);
        });
    Stroked.paint(pen, shapes, toScreen);
    pen.setColor(new Color(0, 0, 0, 170));
    pen.fillRect(0, 0, getWidth(), 22);
    pen.setColor(Color.WHITE);
    pen.setFont(Widgets.FONT);
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.drawString(caption, 6, 16);
    pen.dispose();
  }

  private Point2D middle() {
    return new Point2D.Double(Math.max(1, getWidth()) / 2.0, Math.max(1, getHeight()) / 2.0);
  }

  private final class Gestures extends MouseAdapter {
    private final Consumer<Pixel> clicked;
    private Point last = new Point();

    Gestures(Consumer<Pixel> clicked) {
      this.clicked = clicked;
    }

    @Override
    public void mousePressed(MouseEvent press) {
      last = press.getPoint();
      requestFocusInWindow();
    }

    @Override
    public void mouseClicked(MouseEvent click) {
      Screen.guarded(
          () ->
              clicked.accept(LinkedView.toPhoto(view.toScreen(side, middle()), click.getPoint())));
    }

    @Override
    public void mouseDragged(MouseEvent drag) {
      view.move(
          side, AffineTransform.getTranslateInstance(drag.getX() - last.x, drag.getY() - last.y));
      last = drag.getPoint();
      getParent().repaint();
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent wheel) {
      double factor = Math.pow(ZOOM_PER_NOTCH, -wheel.getPreciseWheelRotation());
      view.move(
          side,
          new AffineTransform(
              factor, 0, 0, factor, wheel.getX() * (1 - factor), wheel.getY() * (1 - factor)));
      getParent().repaint();
    }
  }
}
