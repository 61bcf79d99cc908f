package org.coralcensus.fiji.entry;

import ij.IJ;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.UserCache;

/**
 * Loads the jars nested in the plugin, unchanged, so that they write the same bytes as on the
 * command line. They share only the JDK and {@code ij.*} with the host, whose own JTS and Jackson
 * are older.
 */
public final class Isolation implements Supplier<BiConsumer<String, String>> {
  /** The folder in the plugin's jar that holds the others. */
  public static final String NESTED = "nested/";

  private static final String COMMANDS = "org.coralcensus.fiji.command.Commands";

  /** Kept in ImageJ, which outlives Refresh Menus: native libraries load only once in a process. */
  @Override
  @SuppressWarnings({
    "unchecked",
    "LockOnNonEnclosingClassLiteral"
  }) // A refresh loads this class anew.
  public BiConsumer<String, String> get() {
    synchronized (IJ.class) {
      if (IJ.getProperty(COMMANDS) == null) {
        IJ.setProperty(COMMANDS, load());
      }
      return (BiConsumer<String, String>) IJ.getProperty(COMMANDS);
    }
  }

  private static Object load() {
    try {
      Path plugin =
          Path.of(Isolation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return new URLClassLoader("coralcensus", unpack(plugin), new ImageJOnly())
          .loadClass(COMMANDS)
          .getConstructor()
          .newInstance();
    } catch (IOException | URISyntaxException | ReflectiveOperationException e) {
      throw new IllegalStateException("Coral_Census.jar could not be loaded. Install it again.", e);
    }
  }

  /** Copies are named by their checksums, so versions never mix. */
  private static URL[] unpack(Path plugin) throws IOException {
    Path cache = UserCache.folder("plugin");
    List<URL> jars = new ArrayList<>();
    try (var zip = new ZipFile(plugin.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches(NESTED + "[\\w.-]+\\.jar")) {
          Path copy =
              cache.resolve(
                  Long.toHexString(entry.getCrc())
                      + "-"
                      + entry.getName().substring(NESTED.length()));
          if (copy.toFile().length() != entry.getSize()) {
            try (InputStream in = zip.getInputStream(entry)) {
              AtomicFile.write(copy, in.readAllBytes());
            }
          }
          jars.add(copy.toUri().toURL());
        }
      }
    }
    return jars.toArray(URL[]::new);
  }

  private static final class ImageJOnly extends ClassLoader {
    ImageJOnly() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!name.startsWith("ij.")) {
        throw new ClassNotFoundException(name);
      }
      return Class.forName(name, false, IJ.class.getClassLoader());
    }
  }
}
