package org.coralcensus.fiji.workbench;

import ij.IJ;
import ij.gui.GUI;
import java.awt.Frame;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.JFrame;

/**
 * Where the workbench stands: narrow beside the photo while that is worked on, and wide otherwise.
 * It keeps to wherever the user last put it in each of the two shapes.
 */
final class Placement {
  private static final int NARROW_PX = 520;
  private static final int WIDEST_PX = 1500;

  private final JFrame frame;
  private final Map<Boolean, Rectangle> bounds = new HashMap<>();
  private Optional<Boolean> narrow = Optional.empty();

  Placement(JFrame frame) {
    this.frame = frame;
  }

  void shape(boolean besidePhoto) {
    if (!narrow.equals(Optional.of(besidePhoto))) {
      narrow.ifPresent(before -> bounds.put(before, frame.getBounds()));
      narrow = Optional.of(besidePhoto);
      frame.setBounds(boundsFor(besidePhoto));
      frame.validate();
    }
  }

  /** The screen to the left of the narrow workbench, under ImageJ's toolbar. */
  Rectangle roomForPhoto() {
    Rectangle screen = screen();
    Rectangle bench = narrow.orElse(false) ? frame.getBounds() : boundsFor(true);
    int toolbar =
        Optional.ofNullable(IJ.getInstance())
            .filter(Frame::isShowing)
            .map(imagej -> imagej.getY() + imagej.getHeight())
            .orElse(0);
    int top = toolbar < screen.y + screen.height / 4 ? Math.max(screen.y, toolbar) : screen.y;
    int left = bench.x - screen.x;
    int right = screen.x + screen.width - bench.x - bench.width;
    return new Rectangle(
        left >= right ? screen.x : bench.x + bench.width,
        top,
        Math.max(NARROW_PX, Math.max(left, right)),
        screen.y + screen.height - top);
  }

  private Rectangle boundsFor(boolean besidePhoto) {
    Rectangle screen = screen();
    int width = Math.min(screen.width, besidePhoto ? NARROW_PX : WIDEST_PX);
    return bounds.getOrDefault(
        besidePhoto,
        new Rectangle(screen.x + screen.width - width, screen.y, width, screen.height));
  }

  private Rectangle screen() {
    return GUI.getMaxWindowBounds(frame);
  }
}
