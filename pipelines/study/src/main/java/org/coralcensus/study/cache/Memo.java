package org.coralcensus.study.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.UserCache;
import org.coralcensus.tables.results.Sha256;

/**
 * Remembers small facts about a study's files between runs, so that unchanged photos need not be
 * read again. It holds times and paths of this computer, so it lives in the user's cache and not
 * with the results. Losing it costs only time.
 */
public final class Memo {
  /** A file changed this recently could change again without its times showing it. */
  private static final long SETTLING_MILLIS = 2000;

  private final Path file;
  private final Map<String, String> earlier;
  private final Map<String, String> current = new ConcurrentHashMap<>();

  /** With {@code recall} false, nothing remembered is trusted. */
  public Memo(Path study, boolean recall) {
    file = UserCache.folder("studies").resolve(Sha256.of(study.toString()).substring(0, 32));
    earlier = recall ? read(file) : Map.of();
  }

  /** The file's SHA-256, read afresh if its size, times or identity have changed. */
  public String hashOf(Path input) {
    try {
      boolean unix = input.getFileSystem().supportedFileAttributeViews().contains("unix");
      Map<String, Object> stamp =
          new TreeMap<>(
              Files.readAttributes(
                  input,
                  unix
                      ? "unix:size,lastModifiedTime,ctime,ino"
                      : "size,lastModifiedTime,creationTime"));
      boolean settled =
          stamp.values().stream()
              .noneMatch(
                  value ->
                      value instanceof FileTime time
                          && Math.abs(System.currentTimeMillis() - time.toMillis())
                              < SETTLING_MILLIS);
      return settled ? recall(input + " " + stamp, () -> Sha256.of(input)) : Sha256.of(input);
    } catch (IOException | InputException e) {
      return "unreadable";
    }
  }

  /** The answer, of one line, that was given to the same question before; or else a fresh one. */
  public String recall(String question, Supplier<String> answer) {
    String key = Sha256.of(question).substring(0, 32);
    String known = current.getOrDefault(key, earlier.get(key));
    String value = known == null ? answer.get() : known;
    current.put(key, value);
    return value;
  }

  /**
   * A run that saw the whole study drops what it did not ask for. A shard keeps the others' facts.
   */
  public void save(boolean wholeStudy) {
    Map<String, String> all = new TreeMap<>(wholeStudy ? Map.of() : read(file));
    all.putAll(current);
    try {
      if (!all.equals(earlier)) {
        AtomicFile.write(
            file,
            all.entrySet().stream()
                .map(fact -> fact.getKey() + " " + fact.getValue() + "\n")
                .collect(Collectors.joining()));
      }
    } catch (InputException onlyTimeIsLost) {
      return;
    }
  }

  private static Map<String, String> read(Path file) {
    try (Stream<String> lines = Files.lines(file)) {
      return lines
          .map(line -> line.split(" ", 2))
          .filter(fact -> fact.length == 2)
          .collect(Collectors.toMap(fact -> fact[0], fact -> fact[1], (a, b) -> b));
    } catch (IOException | UncheckedIOException nothingRemembered) {
      return Map.of();
    }
  }
}
