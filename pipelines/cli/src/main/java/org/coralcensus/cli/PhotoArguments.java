package org.coralcensus.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.photo.PhotoFile;

/** Photos named on the command line, where a folder stands for the photos directly in it. */
final class PhotoArguments {
  private PhotoArguments() {}

  static List<Path> expand(List<Path> arguments) {
    List<Path> photos =
        arguments.stream()
            .flatMap(path -> Files.isDirectory(path) ? inFolder(path).stream() : Stream.of(path))
            .distinct()
            .toList();
    if (photos.isEmpty()) {
      throw new InputException(
          arguments.get(0), "holds no photos", "Name the photos, or the folder that they are in");
    }
    return photos;
  }

  private static List<Path> inFolder(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> PhotoFile.isPhoto(file) || PhotoFile.needsConverting(file))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw FileNames.unreadable(folder, e);
    }
  }

  /**
   * Does a job for each item, so that one that fails costs only itself, and gives the exit code.
   */
  static <T> int forEach(List<T> items, Function<T, String> job, picocli.CommandLine commandLine) {
    int failed = 0;
    for (T item : items) {
      try {
        commandLine.getOut().println(job.apply(item));
      } catch (InputException e) {
        commandLine.getErr().println("coralcensus: " + e.getMessage());
        failed++;
      }
    }
    return failed == 0 ? Main.DONE : failed < items.size() ? Main.PARTLY_DONE : Main.FAILED;
  }
}
