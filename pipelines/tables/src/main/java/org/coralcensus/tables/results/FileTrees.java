package org.coralcensus.tables.results;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;

/** Walks and deletes folders without ever following a symbolic link. */
public final class FileTrees {
  private FileTrees() {}

  /** Every file and link below a folder, as sorted relative paths with forward slashes. */
  public static List<String> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      return List.of();
    }
    try (Stream<Path> files =
        Files.find(folder, Integer.MAX_VALUE, (path, attributes) -> !attributes.isDirectory())) {
      return files
          .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
          .sorted()
          .toList();
    }
  }

  public static void delete(Path root) throws IOException {
    if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(root)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(path);
        }
      }
    }
  }

  /** A path below {@code root}. Refuses one that climbs out, or passes through a link. */
  public static Path inside(Path root, String relative) {
    Path path = root.resolve(relative).normalize();
    if (!path.startsWith(root.normalize()) || path.equals(root.normalize())) {
      throw new InputException(
          root, "`" + relative + "` would lie outside this folder", "Use a plain name");
    }
    for (Path step = path.getParent();
        step != null && !step.equals(root.normalize());
        step = step.getParent()) {
      if (Files.isSymbolicLink(step)) {
        throw new InputException(
            step, "is a link, and results are never written through links", "Delete it");
      }
    }
    return path;
  }
}
