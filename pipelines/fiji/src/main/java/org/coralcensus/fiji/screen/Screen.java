package org.coralcensus.fiji.screen;

import ij.IJ;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JOptionPane;
import javax.swing.JRootPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.coralcensus.imaging.InputException;
import org.coralcensus.study.folder.DecisionList;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.settings.Settings;

/** Work on Swing's thread and off it, and telling the user what went wrong. */
public final class Screen {
  public static final String NAME = "Coral Census";

  /** A window that has its own place for messages. */
  public interface Messages {
    void warn(String message);
  }

  private Screen() {}

  public static boolean exists() {
    return !GraphicsEnvironment.isHeadless();
  }

  /** Runs on Swing's thread, and waits. */
  public static <T> T call(Supplier<T> work) {
    return SwingUtilities.isEventDispatchThread()
        ? work.get()
        : await(work, SwingUtilities::invokeLater);
  }

  /** Runs on another thread, and waits. What it throws is thrown here. */
  public static <T> T await(Supplier<T> work, Executor thread) {
    try {
      return CompletableFuture.supplyAsync(work, thread).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  public static void later(Runnable work) {
    SwingUtilities.invokeLater(() -> guarded(work));
  }

  public static void inBackground(Runnable work) {
    new Thread(() -> guarded(work), NAME).start();
  }

  /** Shows a fault in what the user gave as a plain message. */
  public static void guarded(Runnable work) {
    guarded(work, Screen::complain);
  }

  /** Shows it in the part's own window, if that has a place for it. */
  public static void guarded(Component part, Runnable work) {
    JRootPane root = SwingUtilities.getRootPane(part);
    guarded(
        work,
        root != null && root.getClientProperty(Messages.class) instanceof Messages own
            ? own::warn
            : Screen::complain);
  }

  public static void guarded(Runnable work, Consumer<String> complaint) {
    try {
      work.run();
    } catch (InputException e) {
      complaint.accept(String.valueOf(e.getMessage()));
    } catch (CancellationException e) {
      IJ.showStatus("Cancelled");
    } catch (OutOfMemoryError e) {
      IJ.outOfMemory(NAME);
    } catch (RuntimeException e) {
      IJ.handleException(e);
    }
  }

  /** A message without the marks that set names as code, and with no list named as a file. */
  public static String plainly(String message) {
    return message
        .replaceAll("`([^`]*)`", "“$1”")
        .replaceAll(" \\(" + DecisionList.FILE_NAME + ", line \\d+\\)", "")
        .replace(Settings.FILE_NAME, "the settings")
        .replace(PhotoList.FILE_NAME, "the photo list");
  }

  /** Asks a question of yes or no, and waits for the answer. */
  public static boolean confirm(String question) {
    return call(
        () ->
            JOptionPane.showConfirmDialog(null, wrapped(question), NAME, JOptionPane.YES_NO_OPTION)
                == JOptionPane.YES_OPTION);
  }

  /** ImageJ's own dialogs do not break lines. */
  public static String wrapped(String message) {
    return message.replaceAll("(.{60,90}) ", "$1\n");
  }

  /** A mistake in a formula is pointed at from the line below, so letters must be of one width. */
  private static JTextArea fixedWidth(String message) {
    JTextArea text = Widgets.paragraph(message, 1);
    text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
    text.setSize(600, Short.MAX_VALUE);
    text.setPreferredSize(new Dimension(600, text.getPreferredSize().height));
    return text;
  }

  private static void complain(String message) {
    SwingUtilities.invokeLater(
        () ->
            JOptionPane.showMessageDialog(
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow(),
                fixedWidth(message),
                NAME,
                JOptionPane.WARNING_MESSAGE));
  }
}
