package org.coralcensus.tables.results;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;

/**
 * A folder of results, written aside and then published at once, so that a kill or a full disk
 * leaves the earlier results whole. Closing without {@link #publish} changes nothing.
 *
 * <p>A folder that holds only results is swapped by renaming. One that also holds the user's own
 * files keeps them, and its results are exchanged one by one, all or none. The next run finishes
 * whichever was interrupted.
 */
public final class ResultFolder implements AutoCloseable {
  /** The subfolder that outlives each publication. */
  public static final String CACHE = ".coralcensus-cache";

  private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db");

  private final Path target;
  private final Path work;
  private final Path staged;
  private final Path ready;
  private final Path retired;
  private final Path replaced;
  private final FolderLock lock;

  private ResultFolder(Path target, Path work, FolderLock lock) {
    this.target = target;
    this.work = work;
    this.lock = lock;
    staged = work.resolve("staged");
    ready = work.resolve("ready");
    retired = work.resolve("retired");
    replaced = work.resolve("replaced");
  }

  /** Takes the folder's lock, or says that another run has it. */
  public static ResultFolder open(Path folder) {
    try {
      Path target =
          Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath().normalize();
      if (Files.isRegularFile(target)) {
        throw new InputException(folder, "is a file", "Name a folder for the results");
      }
      Path work = workFolder(target);
      Files.createDirectories(work);
      FolderLock lock =
          FolderLock.take(
                  FileTrees.inside(
                      Objects.requireNonNull(work.getParent()), work.getFileName() + "/lock"))
              .orElseThrow(
                  () ->
                      new InputException(
                          folder, "another run is writing here", "Wait for it to end"));
      return new ResultFolder(target, work, lock).recovered();
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  /** Where the results will be. */
  public Path target() {
    return target;
  }

  /** Where a file lies until publication. Its folder is made. */
  public Path staged(String relative) {
    Path file = FileTrees.inside(staged, relative);
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
    } catch (IOException e) {
      throw unwritable(target, e);
    }
    return file;
  }

  public void write(String relative, String text) {
    write(relative, text.getBytes(StandardCharsets.UTF_8));
  }

  public void write(String relative, byte[] content) {
    try {
      Files.write(staged(relative), content);
    } catch (IOException e) {
      throw unwritable(target, e);
    }
  }

  /** Replaces the earlier results with everything staged, and a record of what made it. */
  public void publish(Provenance provenance) {
    try {
      write(Provenance.FILE, provenance.json(FileTrees.list(staged)));
      FileTrees.delete(replaced);
      Files.move(staged, ready, StandardCopyOption.ATOMIC_MOVE);
      finish();
    } catch (IOException e) {
      throw unwritable(target, e);
    }
  }

  @Override
  public void close() {
    try (lock) {
      FileTrees.delete(staged);
    } catch (IOException e) {
      throw unwritable(target, e);
    }
    // Stays when it is not empty, which means that the next run has something to finish.
    work.toFile().delete();
  }

  public static InputException unwritable(Path folder, IOException cause) {
    return new InputException(
            folder,
            "cannot be written (" + cause.getMessage() + ")",
            (cause instanceof AccessDeniedException
                    ? "Check that you may write there"
                    : "Free some disk space")
                + ", or name another folder with --out. Earlier results are unchanged")
        .because(cause);
  }

  /** Beside the target where that is possible, since only then can the target be renamed. */
  private static Path workFolder(Path target) throws IOException {
    Path parent = target.getParent();
    boolean beside =
        !Files.exists(target)
            || (parent != null
                && Files.isWritable(parent)
                && Files.getFileStore(parent).equals(Files.getFileStore(target)));
    return beside
        ? target.resolveSibling("." + target.getFileName() + ".work")
        : target.resolve(".coralcensus-work");
  }

  private ResultFolder recovered() throws IOException {
    try {
      FileTrees.delete(staged);
      finish();
      return this;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private void finish() throws IOException {
    if (Files.isDirectory(ready, LinkOption.NOFOLLOW_LINKS) && !swapped()) {
      new FileExchange(ready, target, replaced).complete();
    }
    if (Files.isDirectory(retired, LinkOption.NOFOLLOW_LINKS)
        && Files.exists(retired.resolve(CACHE))
        && !Files.exists(target.resolve(CACHE))) {
      Files.createDirectories(target);
      Files.move(retired.resolve(CACHE), target.resolve(CACHE));
    }
    try {
      FileTrees.delete(retired);
      FileTrees.delete(replaced);
    } catch (IOException stillOpenElsewhere) {
      // The new results are in place. A later run clears away what is left of the old.
      return;
    }
  }

  private boolean swapped() throws IOException {
    if (Files.exists(target)) {
      // A shell that stands in the folder would be left in the deleted one.
      if (work.startsWith(target)
          || Path.of("").toRealPath().startsWith(target)
          || holdsOtherFiles()) {
        return false;
      }
      try {
        Files.move(target, retired, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException inUse) {
        return false;
      }
    }
    Files.move(ready, target, StandardCopyOption.ATOMIC_MOVE);
    return true;
  }

  private boolean holdsOtherFiles() throws IOException {
    Set<String> ours = Provenance.filesIn(target);
    try (Stream<Path> files =
        Files.find(target, Integer.MAX_VALUE, (path, attributes) -> !attributes.isDirectory())) {
      return files
          .map(target::relativize)
          .anyMatch(
              file ->
                  !file.startsWith(CACHE)
                      && !LITTER.contains(file.toString())
                      && !ours.contains(file.toString().replace(File.separatorChar, '/')));
    }
  }
}
