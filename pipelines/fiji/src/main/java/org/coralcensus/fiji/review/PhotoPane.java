package org.coralcensus.fiji.review;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.PhotoCache;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Stroked;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.locationtech.jts.geom.Envelope;

/** One of the two photos under review. Dragging pans both, and the wheel zooms both. */
final class PhotoPane extends JComponent {
  private static final long serialVersionUID = 1L;
  private static final double ZOOM_PER_NOTCH = 1.25;

  private final int side;
  private final transient LinkedView view;
  private final transient PhotoCache pictures;
  private transient List<Stroked> shapes = List.of();
  private transient Optional<Path> file = Optional.empty();
  private transient ImageSize size = new ImageSize(1, 1);
  private transient OptionalDouble cmPerPx = OptionalDouble.empty();
  private String caption = "";

  PhotoPane(int side, LinkedView view, PhotoCache pictures, Consumer<Pixel> clicked) {
    this.side = side;
    this.view = view;
    this.pictures = pictures;
    var mouse = new PanAndZoom(clicked);
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
  }

  void show(
      Optional<Path> photo,
      ImageSize stored,
      String words,
      List<Stroked> painted,
      OptionalDouble scale) {
    file = photo;
    size = stored;
    caption = words;
    shapes = painted;
    cmPerPx = scale;
    repaint();
  }

  void frame(Envelope part) {
    view.frame(side, part, middle());
    getParent().repaint();
  }

  /** What was in view stays in view when the window changes its size. */
  @Override
  public void setBounds(int x, int y, int width, int height) {
    Point2D before = middle();
    super.setBounds(x, y, width, height);
    if (view.leads(side)) {
      double factor =
          Math.sqrt(middle().getX() * middle().getY() / (before.getX() * before.getY()));
      view.move(
          side,
          new AffineTransform(
              factor,
              0,
              0,
              factor,
              middle().getX() - factor * before.getX(),
              middle().getY() - factor * before.getY()));
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.setColor(Colours.BACKDROP);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    AffineTransform toScreen = view.toScreen(side, middle());
    file.flatMap(photo -> pictures.whole(photo, this))
        .ifPresent(picture -> PhotoCache.draw(graphics, picture, size, toScreen));
    Stroked.paint(graphics, shapes, toScreen);
    cmPerPx.ifPresent(
        cm ->
            Stroked.paintScaleBar(
                graphics, getSize(), cm / Math.sqrt(Math.abs(toScreen.getDeterminant()))));
    Graphics2D pen = Widgets.smooth(graphics);
    pen.setColor(new Color(0, 0, 0, 170));
    pen.fillRect(0, 0, getWidth(), 22);
    pen.setColor(Color.WHITE);
    pen.drawString(caption, 6, 16);
    pen.dispose();
  }

  @Override
  public String getName() {
    return caption;
  }

  private Point2D middle() {
    return new Point2D.Double(Math.max(1, getWidth()) / 2.0, Math.max(1, getHeight()) / 2.0);
  }

  private final class PanAndZoom extends MouseAdapter {
    private final Consumer<Pixel> clicked;
    private Point last = new Point();

    PanAndZoom(Consumer<Pixel> clicked) {
      this.clicked = clicked;
    }

    @Override
    public void mousePressed(MouseEvent press) {
      last = press.getPoint();
    }

    @Override
    public void mouseClicked(MouseEvent click) {
      Screen.guarded(
          PhotoPane.this,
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
