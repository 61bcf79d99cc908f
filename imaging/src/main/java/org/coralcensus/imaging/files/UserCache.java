package org.coralcensus.imaging.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coralcensus.imaging.InputException;

/** The user's folder for things that can be made again. */
public final class UserCache {
  private UserCache() {}

  /** Makes it if need be. Cluster nodes often have no writable home, and get a temporary folder. */
  public static Path folder(String name) {
    String named = System.getenv("XDG_CACHE_HOME");
    Path caches =
        named == null || named.isBlank()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(named);
    Path folder = caches.resolve("coralcensus").resolve(name);
    try {
      // A fresh temporary folder is private, so another user cannot plant a library in it.
      return caches.isAbsolute() && (folder.toFile().mkdirs() || Files.isWritable(folder))
          ? folder
          : Files.createTempDirectory("coralcensus-" + name);
    } catch (IOException e) {
      throw new InputException(
              folder, "cannot be written", "Set XDG_CACHE_HOME to a folder that you may write to")
          .because(e);
    }
  }
}
