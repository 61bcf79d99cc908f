package org.coralcensus.fiji.screen;

import ij.IJ;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.WindowConstants;
import org.coralcensus.imaging.InputException;
import org.coralcensus.study.run.Progress;

/** Long work on the calling thread, with progress. Cancel or Esc interrupts it. */
public final class Job implements Progress {
  private final Thread worker = Thread.currentThread();
  private final Optional<Panel> panel;
  private boolean over;

  private record Panel(JFrame frame, JLabel stage, JProgressBar bar) {}

  private Job(String title, boolean watched) {
    panel = watched ? Optional.of(Screen.call(() -> open(title))) : Optional.empty();
  }

  /**
   * Throws {@link CancellationException} when cancelled.
   *
   * @param watched whether to open a window, besides ImageJ's progress bar
   */
  public static <T> T run(String title, boolean watched, Function<Job, T> work) {
    IJ.resetEscape();
    var job = new Job(title, watched);
    try {
      return work.apply(job);
    } catch (InputException e) {
      // An interrupt also breaks off any reading of files.
      throw Thread.currentThread().isInterrupted() ? new CancellationException("Cancelled") : e;
    } finally {
      job.finish();
    }
  }

  /** For work of unknown length. */
  public void say(String stage) {
    advance(stage, 0, 0);
  }

  @Override
  public void advance(String stage, int done, int total) {
    if (IJ.escapePressed()) {
      cancel();
    }
    String text = total == 0 ? stage : stage + ": " + done + " of " + total;
    if (IJ.getInstance() != null) {
      IJ.showStatus(text);
      IJ.showProgress(done, Math.max(1, total));
    }
    panel.ifPresent(
        shown ->
            Screen.later(
                () -> {
                  shown.stage().setText(text);
                  shown.bar().setIndeterminate(total == 0);
                  shown.bar().setMaximum(total);
                  shown.bar().setValue(done);
                }));
  }

  /** For work that no interrupt reaches, to call between its steps. */
  public void stopIfCancelled() {
    if (worker.isInterrupted()) {
      throw new CancellationException("Cancelled");
    }
  }

  private synchronized void cancel() {
    if (!over) {
      worker.interrupt();
    }
  }

  private synchronized void finish() {
    over = true;
    Thread.interrupted();
    IJ.showProgress(1.0);
    panel.ifPresent(shown -> Screen.later(shown.frame()::dispose));
  }

  private Panel open(String title) {
    var shown = new Panel(new JFrame(title), Widgets.label("Starting…"), new JProgressBar());
    shown.bar().setIndeterminate(true);
    shown.bar().setPreferredSize(new Dimension(340, 20));
    JPanel content = Widgets.padded(new BorderLayout(8, 8));
    content.add(shown.stage(), BorderLayout.NORTH);
    content.add(shown.bar());
    content.add(
        Widgets.button("Cancel", "Earlier results stay as they are", this::cancel),
        BorderLayout.EAST);
    shown.frame().setContentPane(content);
    shown.frame().setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    shown.frame().pack();
    shown.frame().setLocationRelativeTo(null);
    shown.frame().setVisible(true);
    return shown;
  }
}
