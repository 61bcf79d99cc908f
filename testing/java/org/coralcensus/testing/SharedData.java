package org.coralcensus.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real photos and tables, which may not be redistributed and so lie outside the repository. */
public final class SharedData {
  private SharedData() {}

  /**
   * A file or folder such as {@code photos/plate-colony}. Skips the test when the data is absent.
   */
  public static Path path(String relative) {
    Path root = Path.of(System.getProperty("shared.data", "../../shared/data")).normalize();
    assumeTrue(Files.isDirectory(root), "needs the real data in " + root);
    return root.resolve(relative);
  }
}
