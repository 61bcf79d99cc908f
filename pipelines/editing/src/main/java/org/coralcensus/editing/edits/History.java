package org.coralcensus.editing.edits;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.FileNames;

/**
 * Undo, redo and backups for edits to a study's files. The first edit of a file copies it into the
 * study's {@code backups} folder, under the next free number.
 */
public final class History {
  public static final String BACKUPS = "backups";
  private static final int STEPS_KEPT = 100;

  /** The bytes of some files; empty for one that does not exist. */
  @SuppressWarnings(
      "ByteBufferBackingArray") // Each buffer wraps a whole array, to compare by value.
  private record Snapshot(Map<Path, Optional<ByteBuffer>> files) {
    static Snapshot of(Collection<Path> paths) {
      Map<Path, Optional<ByteBuffer>> files = new LinkedHashMap<>();
      paths.forEach(path -> files.put(path, bytesOf(path).map(ByteBuffer::wrap)));
      return new Snapshot(files);
    }

    /** Writes before it deletes, so that a kill in between loses nothing. */
    void restore() {
      files.forEach(
          (path, bytes) ->
              bytes
                  .filter(wanted -> !bytesOf(path).map(ByteBuffer::wrap).equals(bytes))
                  .ifPresent(wanted -> AtomicFile.write(path, wanted.array())));
      files.keySet().stream()
          .filter(path -> Optional.empty().equals(files.get(path)))
          .forEach(History::delete);
    }
  }

  private record Step(String what, Snapshot before, Snapshot after) {}

  private final Path study;
  private final Set<Path> backedUp = new HashSet<>();
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();

  /** The files of the step that is being made, as they were before it. */
  private Optional<Map<Path, Optional<ByteBuffer>>> open = Optional.empty();

  public History(Path study) {
    this.study = study.toAbsolutePath().normalize();
  }

  /** Makes a change to some files as one step. If it fails, they are all put back. */
  synchronized void edit(String what, List<Path> files, Runnable change) {
    together(
        what,
        () -> {
          Snapshot.of(files)
              .files()
              .forEach(
                  (file, bytes) -> {
                    if (open.orElseThrow().putIfAbsent(file, bytes) == null) {
                      backUp(file, bytes);
                    }
                  });
          change.run();
        });
  }

  /** Makes several edits one step. If any fails, all are taken back. */
  public synchronized void together(String what, Runnable edits) {
    if (open.isPresent()) {
      edits.run();
      return;
    }
    var before = new Snapshot(new LinkedHashMap<>());
    open = Optional.of(before.files());
    try {
      edits.run();
    } catch (RuntimeException e) {
      before.restore();
      throw e;
    } finally {
      open = Optional.empty();
    }
    Snapshot after = Snapshot.of(before.files().keySet());
    if (!after.equals(before)) {
      undone.clear();
      done.push(new Step(what, before, after));
      if (done.size() > STEPS_KEPT) {
        done.removeLast();
      }
    }
  }

  /** What {@link #undo}, or else {@link #redo}, would reverse. */
  public synchronized Optional<String> next(boolean undo) {
    return Optional.ofNullable((undo ? done : undone).peek()).map(Step::what);
  }

  /** Says what was undone, if anything was left to undo. */
  public synchronized Optional<String> undo() {
    return reverse(done, undone);
  }

  public synchronized Optional<String> redo() {
    return reverse(undone, done);
  }

  private static Optional<String> reverse(Deque<Step> from, Deque<Step> to) {
    Step step = from.peek();
    if (step == null) {
      return Optional.empty();
    }
    step.after()
        .files()
        .forEach(
            (file, left) -> {
              if (!bytesOf(file).map(ByteBuffer::wrap).equals(left)) {
                throw new InputException(
                    file,
                    "has been changed elsewhere since, and going back would lose that change",
                    "Earlier versions are in the study's " + BACKUPS + " folder");
              }
            });
    step.before().restore();
    to.push(new Step(from.pop().what(), step.after(), step.before()));
    return Optional.of(step.what());
  }

  private void backUp(Path file, Optional<ByteBuffer> bytes) {
    if (bytes.isEmpty() || backedUp.contains(file)) {
      return;
    }
    Path plain = file.toAbsolutePath().normalize();
    Path twin =
        study
            .resolve(BACKUPS)
            .resolve(
                plain.startsWith(study)
                    ? study.relativize(plain).toString()
                    : FileNames.name(plain));
    Path copy;
    int number = 1;
    do {
      copy =
          twin.resolveSibling(
              FileNames.stem(file) + "." + number++ + "." + FileNames.extension(file));
    } while (Files.exists(copy));
    AtomicFile.write(copy, bytes.get().array());
    backedUp.add(file);
  }

  private static Optional<byte[]> bytesOf(Path file) {
    try {
      return Files.exists(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    }
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new InputException(file, "cannot be removed", "Check that you may write to its folder")
          .because(e);
    }
  }
}
