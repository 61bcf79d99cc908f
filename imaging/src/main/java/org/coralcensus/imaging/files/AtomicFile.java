package org.coralcensus.imaging.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.coralcensus.imaging.InputException;

/** Saves by temporary file and move, so a kill or a full disk leaves the earlier file whole. */
public final class AtomicFile {
  private AtomicFile() {}

  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] content) {
    write(file, content, true);
  }

  /** Quicker, for files that can be made again. A power cut may leave this one damaged. */
  public static void writeUnsynced(Path file, byte[] content) {
    write(file, content, false);
  }

  private static void write(Path file, byte[] content, boolean synced) {
    // A secure random name would cost the start-up a search for entropy. No file is ever
    // overwritten.
    Path temporary =
        file.toAbsolutePath()
            .resolveSibling(
                "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      Path folder = Objects.requireNonNull(temporary.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        writeNew(temporary, content, synced);
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw new InputException(
              file,
              "cannot be written (" + e.getMessage() + ")",
              "Check that the disk has room and that you may write to the folder")
          .because(e);
    }
  }

  private static void writeNew(Path file, byte[] content, boolean synced) throws IOException {
    try (var channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      ByteBuffer remaining = ByteBuffer.wrap(content);
      while (remaining.hasRemaining()) {
        channel.write(remaining);
      }
      if (synced) {
        channel.force(false);
      }
    }
  }
}
