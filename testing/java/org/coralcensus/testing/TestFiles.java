package org.coralcensus.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The made-up inputs in testing/files, whose README says how they were made. */
public final class TestFiles {
  private TestFiles() {}

  public static Path path(String relative) {
    return Path.of(System.getProperty("project.root"), "testing", "files", relative);
  }

  /** A copy of one of the folders, which a test may write in. */
  public static Path copy(String folder, Path into) {
    try (Stream<Path> files = Files.walk(path(folder))) {
      for (Path file : files.toList()) {
        Files.copy(file, into.resolve(folder).resolve(path(folder).relativize(file).toString()));
      }
      return into.resolve(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
