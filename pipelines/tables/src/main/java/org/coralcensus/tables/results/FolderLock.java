package org.coralcensus.tables.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.coralcensus.imaging.InputException;
import org.jspecify.annotations.Nullable;

/** Keeps a second run out. The system frees the lock of a run that is killed. */
final class FolderLock implements AutoCloseable {
  /**
   * Closing a second channel on a locked file would free this process's lock, so none is opened.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  /** Asks the system for a lock. It throws where the file system has none. */
  interface Locking {
    boolean tryLock(FileChannel channel) throws IOException;
  }

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Empty when another run holds it. */
  static Optional<FolderLock> take(Path file) throws IOException {
    return take(file, channel -> channel.tryLock() != null);
  }

  static Optional<FolderLock> take(Path file, Locking locking) throws IOException {
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    FileChannel channel = null;
    boolean taken = false;
    try {
      channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
      Object opened = identity(file);
      // A run that was just ending may have deleted the file that we opened.
      taken = locked(file, channel, locking) && opened.equals(identity(file));
      return taken ? Optional.of(new FolderLock(file, channel)) : Optional.empty();
    } catch (NoSuchFileException | OverlappingFileLockException e) {
      return Optional.empty();
    } finally {
      if (!taken) {
        release(file, channel);
      }
    }
  }

  @Override
  public void close() throws IOException {
    try {
      Files.deleteIfExists(marker(file));
      Files.deleteIfExists(file);
    } finally {
      release(file, channel);
    }
  }

  /**
   * NFS without its lock service, and Lustre mounted with noflock, can still make a folder once.
   */
  private static boolean locked(Path file, FileChannel channel, Locking locking)
      throws IOException {
    try {
      return locking.tryLock(channel);
    } catch (IOException noLocks) {
      try {
        Files.createDirectory(marker(file));
        return true;
      } catch (FileAlreadyExistsException taken) {
        throw new InputException(
                marker(file),
                "says that another run is writing here, on a file system without locks",
                "Wait for it to end. If it was killed, delete this folder")
            .because(noLocks);
      }
    }
  }

  private static Path marker(Path file) {
    return file.resolveSibling("lock-taken");
  }

  private static void release(Path file, @Nullable FileChannel channel) throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      HELD.remove(file);
    }
  }

  private static Object identity(Path file) throws IOException {
    return Objects.requireNonNullElse(
        Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file);
  }
}
