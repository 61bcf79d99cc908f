package org.coralcensus.fiji.photo;

import ij.IJ;
import ij.gui.ImageCanvas;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.OptionalDouble;
import javax.swing.SwingUtilities;
import org.coralcensus.fiji.screen.Stroked;
import org.coralcensus.imaging.geometry.Pixel;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * ImageJ's canvas with outlines painted over it. They are no overlay, so no tool moves them by
 * chance.
 */
final class PhotoCanvas extends ImageCanvas {
  private static final long serialVersionUID = 1L;
  private static final int CLOSEST_PX = 40;

  private final transient StudyImage photo;
  private final transient Gestures gestures;
  private transient List<Stroked> shapes = List.of();
  private transient OptionalDouble cmPerPx = OptionalDouble.empty();

  /**
   * The photo with its outlines. It is kept, since scaling a photo is too slow to follow the hand.
   */
  private transient @Nullable Image backdrop;

  private transient @Nullable Image buffer;
  private boolean taken;
  private boolean panning;

  PhotoCanvas(StudyImage photo, Gestures gestures) {
    super(photo);
    this.photo = photo;
    this.gestures = gestures;
  }

  void show(List<Stroked> painted, OptionalDouble scale) {
    shapes = painted;
    cmPerPx = scale;
    repaint();
  }

  /** Shows only what the hand is drawing anew. */
  void showSketch() {
    Graphics screen = getGraphics();
    if (screen != null && backdrop != null && buffer != null) {
      Graphics pen = buffer.getGraphics();
      pen.drawImage(backdrop, 0, 0, null);
      Stroked.paint(pen, gestures.sketch(), toScreen());
      pen.dispose();
      screen.drawImage(buffer, 0, 0, null);
      screen.dispose();
    }
  }

  /** Shows so many pixels across, with a point of the photo at a share of the width and height. */
  void view(Pixel point, double across, double down, double widthPx) {
    double aspect = (double) getHeight() / getWidth();
    double width =
        Math.max(CLOSEST_PX, Math.min(widthPx, Math.min(imageWidth, (imageHeight + 1) / aspect)));
    setSourceRect(
        new Rectangle(
            (int) Math.round(point.x() - across * width),
            (int) Math.round(point.y() - down * width * aspect),
            (int) Math.round(width),
            (int) Math.round(width * aspect)));
    repaint();
  }

  void zoomAt(Point onScreen, double factor) {
    view(
        pixelAt(onScreen),
        (double) onScreen.x / getWidth(),
        (double) onScreen.y / getHeight(),
        getSrcRect().width / factor);
  }

  void showWhole() {
    view(photo.storedSize().centre(), 0.5, 0.5, imageWidth);
  }

  /** Moves to an area that is out of view, or zooms in on it. */
  void reveal(Envelope area, boolean zoom) {
    double extent = Math.max(area.getWidth(), area.getHeight() * getWidth() / getHeight());
    if (zoom
        || !getSrcRect()
            .contains(area.getMinX(), area.getMinY(), area.getWidth() + 1, area.getHeight() + 1)) {
      view(
          Pixel.of(area.centre()),
          0.5,
          0.5,
          zoom
              ? Math.max(2.2 * extent, imageWidth / 8.0)
              : Math.max(1.3 * extent, getSrcRect().width));
    }
  }

  @Override
  public void paint(Graphics screen) {
    if (backdrop == null
        || backdrop.getWidth(null) != getWidth()
        || backdrop.getHeight(null) != getHeight()) {
      backdrop = createImage(Math.max(1, getWidth()), Math.max(1, getHeight()));
      buffer = createImage(Math.max(1, getWidth()), Math.max(1, getHeight()));
    }
    Graphics pen = backdrop.getGraphics();
    pen.setClip(0, 0, getWidth(), getHeight());
    photo.whilePainting(() -> super.paint(pen.create()));
    Stroked.paint(pen, shapes, toScreen());
    cmPerPx.ifPresent(cm -> Stroked.paintScaleBar(pen, getSize(), cm / getMagnification()));
    pen.dispose();
    showSketch();
  }

  @Override
  public void mousePressed(MouseEvent press) {
    panning = SwingUtilities.isMiddleMouseButton(press);
    taken =
        !panning
            && !IJ.spaceBarDown()
            && gestures.press(pixelAt(press.getPoint()), press, getMagnification());
    if (panning) {
      setupScroll(offScreenX(press.getX()), offScreenY(press.getY()));
    } else if (!taken) {
      super.mousePressed(press);
    }
  }

  @Override
  public void mouseDragged(MouseEvent drag) {
    if (panning) {
      scroll(drag.getX(), drag.getY());
    } else if (taken) {
      gestures.drag(pixelAt(drag.getPoint()));
      showSketch();
    } else {
      super.mouseDragged(drag);
    }
  }

  @Override
  public void mouseReleased(MouseEvent release) {
    if (taken) {
      gestures.release();
      showSketch();
    } else if (!panning) {
      super.mouseReleased(release);
    }
  }

  @Override
  public void mouseMoved(MouseEvent move) {
    super.mouseMoved(move);
    if (gestures.hover(pixelAt(move.getPoint()), getMagnification())) {
      showSketch();
    }
  }

  /** The keys follow the pointer out of the workbench's text fields. */
  @Override
  public void mouseEntered(MouseEvent entry) {
    super.mouseEntered(entry);
    gestures.enter();
  }

  private Pixel pixelAt(Point onScreen) {
    return new Pixel(
        Math.max(0, Math.min(imageWidth, offScreenXD(onScreen.x))),
        Math.max(0, Math.min(imageHeight, offScreenYD(onScreen.y))));
  }

  private AffineTransform toScreen() {
    var toScreen = AffineTransform.getScaleInstance(getMagnification(), getMagnification());
    toScreen.translate(-getSrcRect().x, -getSrcRect().y);
    return toScreen;
  }
}
