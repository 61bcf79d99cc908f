package org.coralcensus.cli;

import ij.IJ;
import ij.text.TextPanel;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** Works windows by their keys, buttons and pointer, needing no window manager. */
final class Hands {
  private static final long PATIENCE_NS = TimeUnit.MINUTES.toNanos(2);

  private Hands() {}

  static <T> T await(String what, Supplier<Optional<T>> look) {
    for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE_NS; IJ.wait(100)) {
      Optional<T> seen = CompletableFuture.supplyAsync(look, SwingUtilities::invokeLater).join();
      if (seen.isPresent()) {
        return seen.get();
      }
      for (Window window : Window.getWindows()) {
        if (window.isShowing()
            && (window instanceof Dialog
                || (window instanceof Frame frame && frame.getTitle().equals("Exception")))) {
          throw new AssertionError(
              "While waiting for "
                  + what
                  + ": "
                  + parts(window, JTextArea.class).map(JTextArea::getText).toList()
                  + parts(window, TextPanel.class).map(TextPanel::getText).toList());
        }
      }
    }
    throw new AssertionError("Waited in vain for " + what);
  }

  static void until(String what, BooleanSupplier holds) {
    await(what, () -> Optional.of(true).filter(any -> holds.getAsBoolean()));
  }

  static Frame window(String titleStart) {
    return await(
        titleStart,
        () ->
            Stream.of(Frame.getFrames())
                .filter(frame -> frame.isShowing() && frame.getTitle().startsWith(titleStart))
                .findFirst());
  }

  static <T> Stream<T> parts(Component top, Class<T> kind) {
    Stream<T> inner =
        top instanceof Container container
            ? Stream.of(container.getComponents()).flatMap(part -> parts(part, kind))
            : Stream.empty();
    return Stream.concat(Stream.of(top).filter(kind::isInstance).map(kind::cast), inner);
  }

  /** All the text of a window's labels and table cells. */
  static List<String> words(Window window) {
    Stream<String> cells =
        parts(window, JTable.class)
            .flatMap(
                table ->
                    IntStream.range(0, table.getRowCount() * table.getColumnCount())
                        .mapToObj(
                            i ->
                                String.valueOf(
                                    table.getValueAt(
                                        i / table.getColumnCount(), i % table.getColumnCount()))));
    return Stream.concat(
            cells, parts(window, JLabel.class).map(label -> String.valueOf(label.getText())))
        .toList();
  }

  static void press(Window window, String button) {
    act(
        () ->
            parts(window, JButton.class)
                .filter(found -> found.getText().startsWith(button))
                .findFirst()
                .orElseThrow()
                .doClick(0));
  }

  static void key(Component part, char key) {
    act(
        () ->
            KeyboardFocusManager.getCurrentKeyboardFocusManager()
                .redispatchEvent(
                    part,
                    new KeyEvent(
                        part,
                        KeyEvent.KEY_PRESSED,
                        System.currentTimeMillis(),
                        0,
                        key,
                        Character.toLowerCase(key))));
  }

  static void click(Component part, Point at) {
    Stream.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_CLICKED)
        .forEach(kind -> mouse(part, kind, at));
  }

  static void drag(Component part, Point from, Point to) {
    mouse(part, MouseEvent.MOUSE_PRESSED, from);
    mouse(part, MouseEvent.MOUSE_DRAGGED, to);
    mouse(part, MouseEvent.MOUSE_RELEASED, to);
  }

  private static void mouse(Component part, int kind, Point at) {
    act(
        () ->
            part.dispatchEvent(
                new MouseEvent(
                    part,
                    kind,
                    System.currentTimeMillis(),
                    InputEvent.BUTTON1_DOWN_MASK,
                    at.x,
                    at.y,
                    1,
                    false,
                    MouseEvent.BUTTON1)));
  }

  private static void act(Runnable work) {
    CompletableFuture.runAsync(work, SwingUtilities::invokeLater).join();
  }
}
