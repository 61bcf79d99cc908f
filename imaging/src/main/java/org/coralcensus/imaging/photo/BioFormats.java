package org.coralcensus.imaging.photo;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.jspecify.annotations.Nullable;

/** Where this process finds Bio-Formats, which is never bundled. */
public final class BioFormats {
  /** The environment variable that names a Fiji folder or bioformats_package.jar. */
  public static final String VARIABLE = "CORALCENSUS_BIOFORMATS";

  static final String HOW_TO_GET =
      "Save it as JPEG, PNG or TIFF, or use Bio-Formats: work in Fiji, or give --bioformats (or "
          + VARIABLE
          + ") a Fiji folder or bioformats_package.jar from openmicroscopy.org/bio-formats/downloads";

  private static final String READER = "loci/formats/ImageReader.class";

  private static @Nullable ClassLoader library;

  private BioFormats() {}

  /** Uses the copy among a host's classes, such as Fiji's. A host without one changes nothing. */
  public static synchronized void useIfAmong(ClassLoader host) {
    if (host.getResource(READER) != null) {
      quieten(host, "ERROR");
      library = host;
    }
  }

  /** Uses the copy in a Fiji folder, a folder of jars, or one jar. */
  public static synchronized void use(Path place) {
    var loader = new URLClassLoader(jarsOf(place), ClassLoader.getPlatformClassLoader());
    if (loader.getResource(READER) == null) {
      throw new InputException(
          place, "holds no Bio-Formats", "Name a Fiji folder or bioformats_package.jar");
    }
    quieten(loader, "OFF");
    library = loader;
  }

  static synchronized void forget() {
    library = null;
  }

  static synchronized Optional<PhotoReader> reader() {
    String named = System.getenv(VARIABLE);
    if (library == null && named != null && !named.isBlank()) {
      use(Path.of(named));
    }
    return Optional.ofNullable(library).map(BioFormatsReader::new);
  }

  private static URL[] jarsOf(Path place) {
    Path top = Files.isDirectory(place.resolve("jars")) ? place.resolve("jars") : place;
    try (Stream<Path> files = Files.walk(top.toRealPath(), 2)) {
      return files
          .filter(file -> FileNames.extension(file).equals("jar"))
          .sorted()
          .map(BioFormats::urlOf)
          .toArray(URL[]::new);
    } catch (IOException e) {
      throw FileNames.unreadable(place, e);
    }
  }

  private static URL urlOf(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw FileNames.unreadable(jar, e);
    }
  }

  /**
   * Left alone, its logger prints every step to standard output. A host shares that logger, so it
   * keeps its errors.
   */
  private static void quieten(ClassLoader loader, String level) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      loader
          .loadClass("loci.common.DebugTools")
          .getMethod("setRootLevel", String.class)
          .invoke(null, level);
    } catch (ReflectiveOperationException | LinkageError noLogger) {
      // Then it only talks more.
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
