package org.coralcensus.tables.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.coralcensus.imaging.InputException;

/**
 * Puts new results into a folder that cannot be swapped whole. The earlier ones are first set
 * aside, so that if any is in use, as a table open in Excel is on Windows, all can be put back.
 */
record FileExchange(Path ready, Path target, Path aside) {
  /** Also finishes an exchange that was cut short, since the new record is the last to move. */
  void complete() throws IOException {
    if (Files.exists(ready.resolve(Provenance.FILE))) {
      List<String> waiting =
          FileTrees.list(ready).stream()
              .sorted(Comparator.comparing(Provenance.FILE::equals))
              .toList();
      Set<String> leaving = new TreeSet<>(Provenance.filesIn(target));
      // The earlier record may be forged, so only what is really in the folder is moved.
      leaving.retainAll(new HashSet<>(FileTrees.list(target)));
      leaving.addAll(waiting);
      try {
        for (String file :
            leaving.stream().sorted(Comparator.comparing(Provenance.FILE::equals)).toList()) {
          setAside(file);
        }
        for (String file : waiting) {
          move(ready, file, target);
        }
      } catch (IOException | InputException e) {
        putBack();
        throw e;
      }
    }
    FileTrees.delete(ready);
  }

  private void setAside(String file) {
    Path path = FileTrees.inside(target, file);
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        throw new IOException("it is a folder");
      }
      if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        move(target, file, aside);
      }
    } catch (IOException e) {
      throw new InputException(
              path,
              "cannot be replaced (" + e.getMessage() + ")",
              "Close it in any program that has it open, or move it away, and run again. Earlier results are unchanged")
          .because(e);
    }
  }

  private void putBack() throws IOException {
    Set<String> movedIn = new HashSet<>(Provenance.filesIn(ready));
    FileTrees.list(ready).forEach(movedIn::remove);
    for (String file : movedIn) {
      move(target, file, ready);
    }
    for (String file : FileTrees.list(aside)) {
      move(aside, file, target);
    }
    // Without its record, what is left of the new results is never moved in.
    Files.delete(ready.resolve(Provenance.FILE));
    FileTrees.delete(ready);
    FileTrees.delete(aside);
  }

  private static void move(Path from, String file, Path to) throws IOException {
    Path destination = FileTrees.inside(to, file);
    Files.createDirectories(Objects.requireNonNull(destination.getParent()));
    Files.move(FileTrees.inside(from, file), destination, StandardCopyOption.ATOMIC_MOVE);
  }
}
