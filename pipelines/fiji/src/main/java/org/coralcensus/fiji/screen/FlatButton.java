package org.coralcensus.fiji.screen;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JButton;

/**
 * A button that shows its key. It paints itself, so that it looks the same in ImageJ and Fiji, and
 * it never takes the keyboard's focus.
 */
public final class FlatButton extends JButton {
  private static final long serialVersionUID = 1L;

  private final String keyCap;
  private boolean primary;
  private boolean tab;

  public FlatButton(Act act) {
    keyCap = act.keyCap();
    Widgets.plain(this);
    setText(act.label());
    setToolTipText(act.help().isEmpty() ? null : act.help());
    setFocusable(false);
    setRolloverEnabled(true);
    setContentAreaFilled(false);
    setBorderPainted(false);
    addActionListener(
        press -> {
          Widgets.releaseKeys(this);
          Screen.guarded(this, act.work());
        });
  }

  /** Marks the button that a step leads up to. */
  public FlatButton primary() {
    primary = true;
    return this;
  }

  /** Makes it one of a row of tabs. */
  public FlatButton asTab() {
    tab = true;
    return this;
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(getFontMetrics(getFont()).stringWidth(getText()) + capWidth() + 22, 28);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D pen = Widgets.smooth(graphics);
    if (tab) {
      paintTab(pen);
      return;
    }
    boolean filled = primary && isEnabled();
    Color face =
        filled
            ? Colours.ACCENT
            : isSelected() ? Colours.CHOSEN : getModel().isRollover() ? Colours.TINT : Color.WHITE;
    pen.setColor(getModel().isPressed() ? face.darker() : face);
    pen.fillRoundRect(0, 0, getWidth() - 1, getHeight() - 1, 7, 7);
    pen.setColor(filled || isSelected() ? Colours.ACCENT : Colours.LINE);
    pen.drawRoundRect(0, 0, getWidth() - 1, getHeight() - 1, 7, 7);
    pen.setFont(getFont());
    pen.setColor(filled ? Color.WHITE : isEnabled() ? Colours.INK : Colours.LINE.darker());
    int baseline = getHeight() / 2 + 4;
    pen.drawString(
        getText(),
        keyCap.isEmpty() ? (getWidth() - pen.getFontMetrics().stringWidth(getText())) / 2 : 9,
        baseline);
    if (!keyCap.isEmpty()) {
      int left = getWidth() - capWidth() - 5;
      pen.setColor(filled ? new Color(255, 255, 255, 60) : new Color(11, 60, 93, 24));
      pen.fillRoundRect(left, baseline - 12, capWidth(), 17, 5, 5);
      pen.setColor(filled ? Color.WHITE : Colours.MUTED);
      pen.setFont(Widgets.SMALL);
      pen.drawString(keyCap, left + 5, baseline);
    }
    pen.dispose();
  }

  private void paintTab(Graphics2D pen) {
    pen.setColor(isSelected() ? Colours.ACCENT : Colours.LINE);
    pen.fillRect(0, getHeight() - (isSelected() ? 3 : 1), getWidth(), 3);
    pen.setFont(isSelected() ? Widgets.BOLD : Widgets.FONT);
    pen.setColor(isSelected() || getModel().isRollover() ? Colours.ACCENT : Colours.INK);
    pen.drawString(
        getText(),
        (getWidth() - pen.getFontMetrics().stringWidth(getText())) / 2,
        getHeight() / 2 + 3);
    pen.dispose();
  }

  private int capWidth() {
    return keyCap.isEmpty() ? 0 : getFontMetrics(Widgets.SMALL).stringWidth(keyCap) + 10;
  }
}
