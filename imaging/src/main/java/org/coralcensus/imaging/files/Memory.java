package org.coralcensus.imaging.files;

import java.nio.file.Path;
import org.coralcensus.imaging.InputException;

/** Refuses a file at once if it cannot fit, since Java takes minutes to run out of memory. */
public final class Memory {
  private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();

  /**
   * A run of a plot with a million vertices held 225 MB at most. The rest leaves Java room to work.
   */
  private static final int BYTES_PER_VERTEX = 400;

  private Memory() {}

  public static void requireForVertices(Path file, String problem, long vertices) {
    require(file, problem, vertices * BYTES_PER_VERTEX);
  }

  static void require(Path file, String problem, long bytes) {
    if (bytes > HEAP_BYTES) {
      throw new InputException(
          file,
          problem + " for the " + (HEAP_BYTES >> 20) + " MB of memory that Java may use",
          "Allow more, as in JAVA_OPTS=-Xmx"
              + Math.max(2, HEAP_BYTES >> 28)
              + "g, or simplify the outlines or split the file");
    }
  }
}
