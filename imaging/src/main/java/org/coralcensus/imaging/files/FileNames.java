package org.coralcensus.imaging.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.coralcensus.imaging.InputException;

/** The parts of a file's name, and what to tell someone whose file cannot be opened. */
public final class FileNames {
  private static final Set<String> LITTER =
      Set.of(
          "thumbs.db",
          "desktop.ini",
          "__macosx",
          "@eadir",
          "$recycle.bin",
          "system volume information");

  private FileNames() {}

  public static String name(Path file) {
    return Objects.toString(file.getFileName(), "");
  }

  /** The name without its extension. */
  public static String stem(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** In lower case and without the dot; empty when there is none. */
  public static String extension(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  /**
   * Whether a file or folder of this name is one that operating systems and Office leave behind.
   */
  public static boolean isLitter(String name) {
    return name.startsWith(".")
        || name.startsWith("~$")
        || LITTER.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Equal for names that Windows or macOS take for the same: case and accent encoding aside. */
  public static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  public static InputException unreadable(Path file, IOException cause) {
    if (cause instanceof NoSuchFileException || !Files.exists(file)) {
      return new InputException(file, "there is no such file", "Check the path and its spelling")
          .because(cause);
    }
    if (Files.isDirectory(file) && !(cause instanceof AccessDeniedException)) {
      return new InputException(file, "is a folder", "Name a file in it").because(cause);
    }
    String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new InputException(
            file,
            "cannot be read (" + why + ")",
            "Check that you may read it and that its disk is connected")
        .because(cause);
  }
}
