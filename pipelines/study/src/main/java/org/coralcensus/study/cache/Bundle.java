package org.coralcensus.study.cache;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.coralcensus.imaging.files.AtomicFile;

/** Named files that are cached together, as a zip whose checksums expose any damage. */
public record Bundle(SortedMap<String, byte[]> files) {
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** Last in every zip, so that one cut short between entries is noticed too. */
  private static final String END = ".end";

  public static Bundle ofTexts(Map<String, String> texts) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
    return new Bundle(files);
  }

  /** Empty text for a file that is not there. */
  public String text(String name) {
    return new String(files.getOrDefault(name, new byte[0]), StandardCharsets.UTF_8);
  }

  /** Empty when the file is missing or damaged. */
  static Optional<Bundle> read(Path file) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (var zip =
        new ZipInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16))) {
      // Ours are stored, not compressed, so nothing can unpack to more than the file's size.
      for (ZipEntry entry = zip.getNextEntry();
          entry != null && entry.getMethod() == ZipEntry.STORED;
          entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    } catch (IOException | IllegalArgumentException unusable) {
      return Optional.empty();
    }
    return files.remove(END) == null ? Optional.empty() : Optional.of(new Bundle(files));
  }

  void write(Path file) {
    var bytes =
        new ByteArrayOutputStream(
            files.values().stream().mapToInt(content -> content.length + 256).sum() + 256);
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> named : files.entrySet()) {
        store(zip, named.getKey(), named.getValue());
      }
      store(zip, END, new byte[0]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Damage after a power cut is noticed, so the disk need not be waited for.
    AtomicFile.writeUnsynced(file, bytes.toByteArray());
  }

  private static void store(ZipOutputStream zip, String name, byte[] content) throws IOException {
    var checksum = new CRC32();
    checksum.update(content);
    var entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(content.length);
    entry.setCrc(checksum.getValue());
    entry.setTimeLocal(NO_TIME);
    zip.putNextEntry(entry);
    zip.write(content);
  }
}
