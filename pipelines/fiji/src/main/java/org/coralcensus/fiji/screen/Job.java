package org.coralcensus.fiji.screen;

import ij.IJ;
import java.awt.BorderLayout;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.WindowConstants;
import org.coralcensus.imaging.InputException;
import org.coralcensus.study.run.Progress;

/** Long work on the calling thread, with progress. Cancel interrupts it. */
public final class Job implements Progress {
  private final Thread worker = Thread.currentThread();
  private final Optional<JobBar> bar;
  private boolean over;

  private Job(Optional<JobBar> bar) {
    this.bar = bar;
  }

  /**
   * Throws {@link CancellationException} when cancelled.
   *
   * @param watched whether to open a window, besides ImageJ's progress bar
   */
  public static <T> T run(String title, boolean watched, Function<Job, T> work) {
    if (!watched) {
      return new Job(Optional.empty()).perform(work);
    }
    JobBar bar = Screen.call(JobBar::new);
    JFrame frame = Screen.call(() -> windowFor(title, bar));
    try {
      return run(title, bar, work);
    } finally {
      Screen.later(frame::dispose);
    }
  }

  /** With its progress in a window that is there already. */
  public static <T> T run(String title, JobBar bar, Function<Job, T> work) {
    var job = new Job(Optional.of(bar));
    Screen.later(() -> bar.begin(title, job::cancel));
    return job.perform(work);
  }

  /** For work of unknown length. */
  public void say(String stage) {
    advance(stage, 0, 0);
  }

  @Override
  public void advance(String stage, int done, int total) {
    // Where there is a Cancel button, Esc is left to the photo.
    if (bar.isEmpty() && IJ.escapePressed()) {
      cancel();
    }
    String text = total == 0 ? stage : stage + ": " + done + " of " + total;
    if (IJ.getInstance() != null) {
      IJ.showStatus(text);
      IJ.showProgress(done, Math.max(1, total));
    }
    bar.ifPresent(shown -> Screen.later(() -> shown.show(text, done, total)));
  }

  /** For work that no interrupt reaches, to call between its steps. */
  public void stopIfCancelled() {
    if (worker.isInterrupted()) {
      throw new CancellationException("Cancelled");
    }
  }

  private <T> T perform(Function<Job, T> work) {
    IJ.resetEscape();
    try {
      return work.apply(this);
    } catch (InputException e) {
      // An interrupt also breaks off any reading of files.
      throw worker.isInterrupted() ? new CancellationException("Cancelled") : e;
    } finally {
      finish();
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
    if (IJ.getInstance() != null) {
      IJ.showStatus("");
    }
    bar.ifPresent(shown -> Screen.later(shown::end));
  }

  private static JFrame windowFor(String title, JobBar bar) {
    var frame = new JFrame(title);
    JPanel content = Widgets.padded(new BorderLayout(), 12);
    bar.panel().setVisible(true);
    content.add(bar.panel());
    frame.add(content);
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.pack();
    frame.setLocationRelativeTo(null);
    frame.setVisible(true);
    return frame;
  }
}
