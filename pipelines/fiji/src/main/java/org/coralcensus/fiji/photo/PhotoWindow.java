package org.coralcensus.fiji.photo;

import ij.gui.ImageWindow;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.event.MouseWheelEvent;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.SwingUtilities;

/**
 * An ordinary ImageJ window, in which the wheel zooms and closing never offers to save the photo.
 */
final class PhotoWindow extends ImageWindow {
  private static final long serialVersionUID = 1L;
  private static final double ZOOM_PER_NOTCH = 1.3;

  private final transient BooleanSupplier mayClose;

  PhotoWindow(StudyImage image, PhotoCanvas canvas, Rectangle room, BooleanSupplier mayClose) {
    super(image, canvas);
    this.mayClose = mayClose;
    setLocationAndSize(room.x, room.y, room.width, room.height);
    // Tab is one of the workbench's keys.
    canvas.setFocusTraversalKeysEnabled(false);
  }

  @Override
  public synchronized void mouseWheelMoved(MouseWheelEvent wheel) {
    if (getCanvas() instanceof PhotoCanvas canvas) {
      canvas.zoomAt(
          SwingUtilities.convertPoint(wheel.getComponent(), wheel.getPoint(), canvas),
          Math.pow(ZOOM_PER_NOTCH, -wheel.getPreciseWheelRotation()));
    }
  }

  @Override
  public boolean close() {
    Optional.ofNullable(getImagePlus()).ifPresent(image -> image.changes = false);
    // A macro or plugin that closes the image has already let go of it.
    return (!EventQueue.isDispatchThread() || mayClose.getAsBoolean()) && super.close();
  }
}
