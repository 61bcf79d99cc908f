package org.coralcensus.fiji.screen;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;

/**
 * Parts one below the other at the full width. Swing's own layouts ask wrapped text for its height
 * before they tell it its width, and so cut it off.
 */
final class Stack extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1L;
  private static final int GAP_PX = 5;

  Stack() {
    super(null);
    setOpaque(false);
  }

  @Override
  public void setBounds(int x, int y, int width, int height) {
    boolean rewrapped = width != getWidth();
    super.setBounds(x, y, width, height);
    if (rewrapped && getPreferredSize().height != height) {
      SwingUtilities.invokeLater(this::revalidate);
    }
  }

  @Override
  public void doLayout() {
    arrange();
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(
        Stream.of(getComponents())
            .mapToInt(part -> part instanceof JTextArea ? 0 : part.getPreferredSize().width)
            .max()
            .orElse(0),
        arrange());
  }

  /** Returns the height that the parts take. */
  private int arrange() {
    int top = 0;
    for (Component part : getComponents()) {
      if (part.isVisible()) {
        if (getWidth() > 0) {
          part.setSize(getWidth(), Math.max(1, part.getHeight()));
          part.doLayout();
        }
        int height = part.getPreferredSize().height;
        part.setBounds(0, top, part.getWidth(), height);
        top += height + GAP_PX;
      }
    }
    return Math.max(0, top - GAP_PX);
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle view, int orientation, int direction) {
    return 24;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle view, int orientation, int direction) {
    return view.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
