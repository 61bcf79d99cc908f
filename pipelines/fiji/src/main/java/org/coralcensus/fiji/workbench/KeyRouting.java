package org.coralcensus.fiji.workbench;

import java.awt.Component;
import java.awt.Container;
import java.awt.KeyEventDispatcher;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JTable;
import javax.swing.LayoutFocusTraversalPolicy;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.coralcensus.fiji.screen.Act;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Workspace;

/**
 * Gives keys to the current step, in the workbench and on the photo, before ImageJ can see them.
 */
record KeyRouting(Function<Window, List<Act>> actsIn, Workspace workspace)
    implements KeyEventDispatcher {

  /** A text field or an open menu keeps the keyboard, until Esc hands it back. */
  @Override
  public boolean dispatchKeyEvent(KeyEvent key) {
    Component focused = key.getComponent();
    Window window = focused instanceof Window own ? own : SwingUtilities.getWindowAncestor(focused);
    if (key.getID() != KeyEvent.KEY_PRESSED || window == null || isMenuOpen()) {
      return false;
    }
    List<Act> acts = actsIn.apply(window);
    if (focused instanceof JTextComponent) {
      if (!acts.isEmpty()
          && key.getKeyCode() == KeyEvent.VK_ESCAPE
          && !(focused.getParent() instanceof JTable)) {
        Widgets.releaseKeys(focused);
      }
      return false;
    }
    Stream<Act> undoWithCtrl =
        acts.stream()
            .filter(act -> act.key().matches("(shift )?Z"))
            .map(act -> act.alsoOn("ctrl " + act.key()));
    Optional<Act> act =
        Stream.concat(acts.stream(), undoWithCtrl).filter(each -> each.matches(key)).findFirst();
    act.ifPresent(
        found -> {
          key.consume();
          workspace.say("");
          Screen.guarded(found.work(), workspace::warn);
        });
    return act.isPresent();
  }

  static boolean isMenuOpen() {
    return MenuSelectionManager.defaultManager().getSelectedPath().length > 0;
  }

  /** Keeps text fields from getting the keyboard without a click or Tab. */
  static void restOn(JFrame frame, JComponent neutral) {
    neutral.setFocusable(true);
    frame.setFocusTraversalPolicy(
        new LayoutFocusTraversalPolicy() {
          @Override
          public Component getDefaultComponent(Container root) {
            return neutral;
          }
        });
  }
}
