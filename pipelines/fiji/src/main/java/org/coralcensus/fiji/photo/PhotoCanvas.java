package org.coralcensus.fiji.photo;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.event.KeyListener;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.util.List;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Stroked;
import org.coralcensus.imaging.geometry.Pixel;
import org.jspecify.annotations.Nullable;

/**
 * ImageJ's canvas with outlines painted over it. They are no overlay, so no tool moves them by
 * chance.
 */
final class PhotoCanvas extends ImageCanvas {
  private static final long serialVersionUID = 1L;

  /** What the pointer does besides working ImageJ's tools. */
  interface Pointer {
    /** Whether the press is taken, and kept from the tools. */
    boolean takes(Pixel at, MouseEvent press);

    void released();
  }

  private final transient Pointer pointer;
  private transient List<Stroked> shapes = List.of();
  private transient @Nullable Image buffer;
  private boolean taken;

  PhotoCanvas(ImagePlus image, Pointer pointer) {
    super(image);
    this.pointer = pointer;
  }

  void show(List<Stroked> painted) {
    shapes = painted;
    repaint();
  }

  /** ImageJ leaves alone the keys that a listener before its own has consumed. */
  void listenFirst(KeyListener keys) {
    for (Component part : List.of(this, getParent())) {
      part.removeKeyListener(IJ.getInstance());
      part.addKeyListener(keys);
      part.addKeyListener(IJ.getInstance());
    }
  }

  /** Scrolls to a point, if it is out of view or near the edge. */
  void reveal(Pixel point) {
    Rectangle view = new Rectangle(getSrcRect());
    Rectangle middle = new Rectangle(view);
    middle.grow(-view.width / 6, -view.height / 6);
    if (!middle.contains(point.x(), point.y())) {
      view.x = (int) Math.max(0, Math.min(imageWidth - view.width, point.x() - view.width / 2.0));
      view.y =
          (int) Math.max(0, Math.min(imageHeight - view.height, point.y() - view.height / 2.0));
      getSrcRect().setLocation(view.x, view.y);
      repaint();
    }
  }

  @Override
  public void paint(Graphics screen) {
    if (buffer == null
        || buffer.getWidth(null) != getWidth()
        || buffer.getHeight(null) != getHeight()) {
      buffer = createImage(Math.max(1, getWidth()), Math.max(1, getHeight()));
    }
    Graphics pen = buffer.getGraphics();
    pen.setClip(screen.getClip());
    super.paint(pen.create());
    var toScreen = AffineTransform.getScaleInstance(getMagnification(), getMagnification());
    toScreen.translate(-getSrcRect().x, -getSrcRect().y);
    Stroked.paint(pen, shapes, toScreen);
    pen.dispose();
    screen.drawImage(buffer, 0, 0, null);
  }

  @Override
  public void mousePressed(MouseEvent press) {
    taken =
        press.getButton() == MouseEvent.BUTTON1
            && !IJ.spaceBarDown()
            && pointer.takes(
                new Pixel(offScreenXD(press.getX()), offScreenYD(press.getY())), press);
    if (!taken) {
      super.mousePressed(press);
    }
  }

  @Override
  public void mouseDragged(MouseEvent drag) {
    if (!taken) {
      super.mouseDragged(drag);
    }
  }

  @Override
  public void mouseReleased(MouseEvent release) {
    if (!taken) {
      super.mouseReleased(release);
      Screen.guarded(pointer::released);
    }
  }
}
