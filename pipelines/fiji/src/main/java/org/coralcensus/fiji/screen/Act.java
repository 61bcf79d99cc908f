package org.coralcensus.fiji.screen;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import javax.swing.KeyStroke;

/**
 * Something that a button and a key both do.
 *
 * @param key as {@link KeyStroke} names it, such as "B", "DELETE" or "ctrl A"; or empty
 */
public record Act(String label, String key, String help, Runnable work) {

  /** On a Mac, Command stands for Ctrl. */
  public boolean matches(KeyEvent press) {
    int modifiers =
        (press.isShiftDown() ? InputEvent.SHIFT_DOWN_MASK : 0)
            | (press.isAltDown() ? InputEvent.ALT_DOWN_MASK : 0)
            | (press.isControlDown() || press.isMetaDown() ? InputEvent.CTRL_DOWN_MASK : 0);
    return !key.isEmpty()
        && KeyStroke.getKeyStroke(press.getKeyCode(), modifiers)
            .equals(KeyStroke.getKeyStroke(key));
  }

  /** The same work on a further key. */
  public Act alsoOn(String other) {
    return new Act(label, other, help, work);
  }

  /** The key as a keyboard shows it. */
  String keyCap() {
    return switch (key) {
      case "DELETE" -> "Del";
      case "TAB" -> "Tab";
      case "LEFT" -> "←";
      case "RIGHT" -> "→";
      default -> key.replace("shift ", "⇧").replace("ctrl ", "Ctrl+");
    };
  }
}
