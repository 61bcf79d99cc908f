package org.coralcensus.study.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.coralcensus.imaging.InputException;
import org.coralcensus.study.folder.Study;

/**
 * How to run. None of this changes a byte of the results.
 *
 * @param results empty for {@code results} in the study folder
 * @param useCache false to redo everything
 */
public record RunOptions(Optional<Path> results, boolean useCache, int threads, Progress progress) {
  private static final int MOST_THREADS = 1024;

  public RunOptions {
    checkThreads(threads);
  }

  public static void checkThreads(int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException(
          "--threads cannot be " + threads + ". It must be 1 to " + MOST_THREADS + ".");
    }
  }

  public static RunOptions defaults() {
    return new RunOptions(
        Optional.empty(), true, Runtime.getRuntime().availableProcessors(), Progress.SILENT);
  }

  public RunOptions into(Path folder) {
    return new RunOptions(Optional.of(folder), useCache, threads, progress);
  }

  /** A study that came from elsewhere must not be able to aim its results at another folder. */
  public Path resultsOf(Study study) {
    Path usual = study.folder().resolve("results");
    if (results.isEmpty() && Files.isSymbolicLink(usual)) {
      throw new InputException(
          usual,
          "is a link, and results are never written through links",
          "Delete it, or name the real folder with --out");
    }
    return results.orElse(usual);
  }
}
