package org.coralcensus.cli;

import ij.IJ;
import ij.text.TextPanel;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/**
 * Works windows with the display's real pointer and keyboard, so that focus behaves as it does for
 * a user. It reads the windows on Swing's thread.
 */
final class Hands {
  private static final long PATIENCE_NS = TimeUnit.MINUTES.toNanos(3);

  private final Robot robot;

  Hands() throws AWTException {
    robot = new Robot();
    robot.setAutoDelay(12);
  }

  static <T> T read(Supplier<T> look) {
    return CompletableFuture.supplyAsync(look, SwingUtilities::invokeLater).join();
  }

  static <T> T await(String what, Supplier<Optional<T>> look) {
    for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE_NS; IJ.wait(40)) {
      Optional<T> seen = read(look);
      if (seen.isPresent()) {
        return seen.get();
      }
      for (Window window : Window.getWindows()) {
        if (window.isShowing()
            && (window instanceof Dialog
                || (window instanceof Frame frame && frame.getTitle().equals("Exception")))) {
          throw new AssertionError(
              "A dialog came before "
                  + what
                  + ": "
                  + words(window)
                  + parts(window, TextPanel.class).map(TextPanel::getText).toList());
        }
      }
    }
    throw new AssertionError(
        "Waited in vain for "
            + what
            + " among "
            + Stream.of(Window.getWindows()).map(Hands::words).toList());
  }

  static void until(String what, BooleanSupplier holds) {
    await(what, () -> Optional.of(true).filter(any -> holds.getAsBoolean()));
  }

  /** Waits until a window shows some text that matches, and returns it. */
  static String see(Window window, String pattern) {
    return await(
        pattern,
        () -> words(window).stream().filter(Pattern.compile(pattern).asPredicate()).findFirst());
  }

  static Frame window(String titleStart) {
    return await(
        titleStart,
        () ->
            Stream.of(Frame.getFrames())
                .filter(frame -> frame.isShowing() && frame.getTitle().startsWith(titleStart))
                .findFirst());
  }

  /** Those that are showing. */
  static <T> Stream<T> parts(Component top, Class<T> kind) {
    Stream<T> inner =
        top instanceof Container container
            ? Stream.of(container.getComponents())
                .filter(Component::isShowing)
                .flatMap(part -> parts(part, kind))
            : Stream.empty();
    return Stream.concat(Stream.of(top).filter(kind::isInstance).map(kind::cast), inner);
  }

  /** The part that has this name, or a button whose text begins so. */
  static JComponent part(Window window, String name) {
    return await(
        name,
        () ->
            parts(window, JComponent.class)
                .filter(
                    part ->
                        name.equals(part.getName())
                            || (part instanceof AbstractButton button
                                && button.getText().startsWith(name)))
                .findFirst());
  }

  /** All the text of a window's labels, fields and table cells. */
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
    return Stream.of(
            cells,
            parts(window, JLabel.class).map(label -> String.valueOf(label.getText())),
            parts(window, JTextComponent.class).map(JTextComponent::getText))
        .flatMap(texts -> texts)
        .toList();
  }

  /** Holds all but the last key while that is struck. */
  void key(int... codes) {
    until(
        "a window with the keyboard",
        () -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() != null);
    IntStream.of(codes).forEach(robot::keyPress);
    IntStream.range(0, codes.length).forEach(i -> robot.keyRelease(codes[codes.length - 1 - i]));
    robot.waitForIdle();
  }

  /** Replaces a field's text, and presses Enter. */
  void enter(Component field, String text) {
    click(field);
    until(
        "the field's focus",
        () -> parts(field, JTextField.class).anyMatch(JTextField::isFocusOwner));
    key(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    type(text);
  }

  void type(String text) {
    text.chars()
        .forEach(
            letter ->
                key(
                    Character.isUpperCase(letter)
                        ? new int[] {KeyEvent.VK_SHIFT, letter}
                        : new int[] {KeyEvent.getExtendedKeyCodeForChar(letter)}));
    key(KeyEvent.VK_ENTER);
  }

  void click(Component part) {
    drag(part, read(() -> new Point(part.getWidth() / 2, part.getHeight() / 2)));
  }

  void click(JTable table, int row, int column) {
    Rectangle cell = read(() -> table.getCellRect(row, column, false));
    drag(table, new Point((int) cell.getCenterX(), (int) cell.getCenterY()));
  }

  /** With one point, a click. */
  void drag(Component part, Point... path) {
    robot.waitForIdle();
    Point origin = read(part::getLocationOnScreen);
    for (int i = 0; i < path.length; i++) {
      robot.mouseMove(origin.x + path[i].x, origin.y + path[i].y);
      if (i == 0) {
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
      }
    }
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
  }
}
