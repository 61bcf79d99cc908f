package org.coralcensus.fiji.screen;

import ij.IJ;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.coralcensus.imaging.InputException;

/** Work on Swing's thread and off it, and telling the user what went wrong. */
public final class Screen {
  public static final String NAME = "Coral Census";

  private Screen() {}

  public static boolean exists() {
    return !GraphicsEnvironment.isHeadless();
  }

  /** Runs on Swing's thread, and waits. */
  public static <T> T call(Supplier<T> work) {
    try {
      return SwingUtilities.isEventDispatchThread()
          ? work.get()
          : CompletableFuture.supplyAsync(work, SwingUtilities::invokeLater).join();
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
    try {
      work.run();
    } catch (InputException e) {
      complain(String.valueOf(e.getMessage()));
    } catch (CancellationException e) {
      IJ.showStatus("Cancelled");
    } catch (OutOfMemoryError e) {
      IJ.outOfMemory(NAME);
    } catch (RuntimeException e) {
      IJ.handleException(e);
    }
  }

  /** ImageJ's own dialogs do not break lines. */
  public static String wrapped(String message) {
    return message.replaceAll("(.{60,90}) ", "$1\n");
  }

  private static void complain(String message) {
    SwingUtilities.invokeLater(
        () ->
            JOptionPane.showMessageDialog(
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow(),
                Widgets.paragraph(message, 440),
                NAME,
                JOptionPane.WARNING_MESSAGE));
  }
}
