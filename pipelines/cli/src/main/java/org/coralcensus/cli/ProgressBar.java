package org.coralcensus.cli;

import java.io.PrintWriter;
import org.coralcensus.study.run.Progress;

/** Progress on standard error: a bar on a terminal, and a line for each tenth in a log. */
final class ProgressBar implements Progress {
  private static final int WIDTH = 30;

  private final PrintWriter err;

  // From Java 22 to 24 there is always a console, which costs only some carriage returns in a log.
  @SuppressWarnings("SystemConsoleNull")
  private final boolean terminal = System.console() != null;

  private String shown = "";
  private int widest;

  ProgressBar(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void advance(String stage, int done, int total) {
    int filled = WIDTH * done / Math.max(1, total);
    String step = stage + (terminal ? done : filled / 3);
    if (!step.equals(shown)) {
      shown = step;
      // A shorter line must cover the one before it.
      err.print(terminal ? "\r" + " ".repeat(widest) : "");
      widest = Math.max(widest, stage.length() + WIDTH + 16);
      err.print(
          (terminal ? "\r" : "")
              + stage
              + " ["
              + "#".repeat(filled)
              + ".".repeat(WIDTH - filled)
              + "] "
              + done
              + "/"
              + total
              + (terminal && done < total ? "" : System.lineSeparator()));
      err.flush();
    }
  }
}
