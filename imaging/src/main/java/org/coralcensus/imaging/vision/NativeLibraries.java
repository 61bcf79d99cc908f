package org.coralcensus.imaging.vision;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.UserCache;

/**
 * Unpacks OpenCV's libraries into the user's cache and loads them. JavaCPP's own loader also loads
 * highgui, which needs GTK 2, and servers lack that.
 */
final class NativeLibraries {
  private static final String CACHE_NAME = "opencv-4.13.0-1.5.13-";
  private static final List<String> PRESETS = List.of("javacpp", "openblas", "opencv");
  private static final Pattern LIBRARY = Pattern.compile("[^/]+\\.(dll|dylib|so(\\.\\d+)*)");

  /** Only Linux can do without highgui: on macOS, the Java bindings are linked to it. */
  private static final Pattern UNWANTED =
      Pattern.compile("^(lib)?jni|highgui\\.so|^api-ms-|^ucrtbase");

  private NativeLibraries() {}

  static void load() {
    try {
      loadInDependencyOrder(unpack(platform()));
    } catch (IOException e) {
      throw new InputException(
              "OpenCV could not be unpacked ("
                  + e
                  + "). Set XDG_CACHE_HOME to a folder that you may write to.")
          .because(e);
    }
  }

  private static String platform() {
    String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String family =
        os.startsWith("windows") ? "windows" : os.startsWith("mac") ? "macosx" : "linux";
    return family + (System.getProperty("os.arch").equals("aarch64") ? "-arm64" : "-x86_64");
  }

  private static List<Path> unpack(String platform) throws IOException {
    Path folder = UserCache.folder(CACHE_NAME + platform);
    List<Path> libraries = new ArrayList<>();
    for (String preset : PRESETS) {
      String prefix = "org/bytedeco/" + preset + "/" + platform + "/";
      URL url = NativeLibraries.class.getResource("/" + prefix);
      if (url == null || !(url.openConnection() instanceof JarURLConnection connection)) {
        throw new InputException(
            "This copy of Coral Census has no OpenCV for "
                + platform
                + ". Install the build for that platform.");
      }
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        for (JarEntry entry : Collections.list(jar.entries())) {
          String name =
              entry.getName().startsWith(prefix) ? entry.getName().substring(prefix.length()) : "";
          if (LIBRARY.matcher(name).matches() && !UNWANTED.matcher(name).find()) {
            libraries.add(extract(jar, entry, folder.resolve(name)));
          }
        }
      }
    }
    return libraries;
  }

  private static Path extract(JarFile jar, JarEntry entry, Path target) throws IOException {
    if (!Files.isRegularFile(target) || Files.size(target) != entry.getSize()) {
      try (InputStream in = jar.getInputStream(entry)) {
        AtomicFile.write(target, in.readAllBytes());
      }
    }
    return target;
  }

  /** The order differs by platform, so whatever fails waits for the next pass. */
  private static void loadInDependencyOrder(List<Path> libraries) {
    List<Path> waiting = libraries;
    Map<Path, UnsatisfiedLinkError> failures = new LinkedHashMap<>();
    while (waiting.stream()
        .anyMatch(library -> library.getFileName().toString().contains("opencv_java"))) {
      failures.clear();
      for (Path library : waiting) {
        try {
          System.load(library.toString());
        } catch (UnsatisfiedLinkError e) {
          failures.put(library, e);
        }
      }
      if (failures.size() == waiting.size()) {
        UnsatisfiedLinkError first = rootCause(failures);
        throw new InputException(
                "OpenCV could not be loaded ("
                    + first.getMessage()
                    + "). Install the library named there.")
            .because(first);
      }
      waiting = List.copyOf(failures.keySet());
    }
  }

  /** Most fail only for want of another that failed, and their messages name it. */
  private static UnsatisfiedLinkError rootCause(Map<Path, UnsatisfiedLinkError> failures) {
    return Collections.min(
        failures.values(),
        Comparator.comparingLong(
            error ->
                failures.keySet().stream()
                    .filter(
                        library ->
                            String.valueOf(error.getMessage())
                                .contains(library.getFileName().toString()))
                    .count()));
  }
}
