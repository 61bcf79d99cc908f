package org.coralcensus.fiji.install;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.coralcensus.fiji.command.Commands;
import org.coralcensus.fiji.entry.Entry;
import org.coralcensus.fiji.entry.Isolation;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.UserCache;

/**
 * The one file that goes into {@code plugins}: a menu, the entry classes and the jars they load.
 */
public final class PluginJar {
  /** ImageJ looks for menus only in jars with an underscore in their name. */
  public static final String FILE_NAME = "Coral_Census.jar";

  private static final List<Class<?>> ENTRY_CLASSES =
      List.of(
          Entry.class, Isolation.class, UserCache.class, AtomicFile.class, InputException.class);
  private static final Pattern NOT_NESTED =
      Pattern.compile("(ij-\\d|picocli-|coralcensus\\.jar).*");
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private PluginJar() {}

  /**
   * For the build: packs the jars on the class path into the folder that is named, and leaves there
   * the slim ONNX Runtime that the release archive takes.
   */
  public static void main(String[] args) {
    List<Path> jars = runningJars();
    AtomicFile.write(Path.of(args[0], FILE_NAME), pack(jars));
    for (Path jar : jars.stream().filter(RuntimeJar::is).toList()) {
      AtomicFile.write(Path.of(args[0], FileNames.name(jar)), RuntimeJar.slimmed(jar, jars));
    }
  }

  /**
   * Packs the running program into an ImageJ or Fiji folder, or its plugins folder, replacing any
   * earlier copy. Returns the file.
   */
  public static Path install(Path imagej) {
    Path target = pluginsIn(imagej).resolve(FILE_NAME);
    AtomicFile.write(target, pack(runningJars()));
    return target;
  }

  static Path pluginsIn(Path imagej) {
    if (!Files.isDirectory(imagej)) {
      throw new InputException(
          imagej, "is not a folder", "Name the folder of ImageJ or Fiji, which holds plugins");
    }
    if (FileNames.name(imagej.toAbsolutePath().normalize()).equals("plugins")) {
      return imagej;
    }
    // On macOS the application lies in the folder that holds plugins.
    boolean bundle =
        Files.isDirectory(imagej.resolve("Contents"))
            && !Files.isDirectory(imagej.resolve("plugins"))
            && Files.isDirectory(imagej.resolveSibling("plugins"));
    return bundle ? imagej.resolveSibling("plugins") : imagej.resolve("plugins");
  }

  private static byte[] pack(List<Path> jars) {
    if (jars.stream().noneMatch(jar -> FileNames.name(jar).startsWith("coralcensus-fiji"))) {
      throw new InputException(
          "This copy of Coral Census does not run from its jars, so it cannot make the plugin. Start it with the coralcensus launcher.");
    }
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      put(zip, "plugins.config", menu().getBytes(StandardCharsets.UTF_8));
      for (Class<?> type :
          ENTRY_CLASSES.stream().flatMap(outer -> Stream.of(outer.getNestMembers())).toList()) {
        String name = type.getName().replace('.', '/') + ".class";
        try (InputStream in = Objects.requireNonNull(type.getResourceAsStream("/" + name))) {
          put(zip, name, in.readAllBytes());
        }
      }
      for (Path jar : jars) {
        byte[] content =
            RuntimeJar.is(jar) ? RuntimeJar.slimmed(jar, jars) : Files.readAllBytes(jar);
        put(zip, Isolation.NESTED + FileNames.name(jar), content);
      }
    } catch (IOException e) {
      throw new InputException(
              "The plugin could not be packed (" + e + "). Install Coral Census again.")
          .because(e);
    }
    return bytes.toByteArray();
  }

  private static String menu() {
    return Commands.menu().stream()
        .map(
            titles ->
                titles.stream()
                    .map(
                        title ->
                            "Plugins>Coral Census, \""
                                + title
                                + "\", "
                                + Entry.class.getName()
                                + "(\""
                                + title
                                + "\")\n")
                    .collect(Collectors.joining()))
        .collect(Collectors.joining("Plugins>Coral Census, \"-\"\n"));
  }

  static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
    var entry = new ZipEntry(name);
    entry.setTimeLocal(FIXED_TIME);
    zip.putNextEntry(entry);
    zip.write(content);
  }

  /** The jars on the class path, and those that the command's manifest adds to it. */
  private static List<Path> runningJars() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .map(Path::of)
        .filter(Files::isRegularFile)
        .flatMap(PluginJar::withListed)
        .filter(jar -> !NOT_NESTED.matcher(FileNames.name(jar)).matches())
        .distinct()
        .sorted(Comparator.comparing(FileNames::name))
        .toList();
  }

  private static Stream<Path> withListed(Path jar) {
    try (var file = new JarFile(jar.toFile())) {
      URI base = jar.toRealPath().toUri();
      Stream<Path> listed =
          Optional.ofNullable(file.getManifest())
              .map(manifest -> manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH))
              .filter(any -> FileNames.name(jar).startsWith("coralcensus"))
              .stream()
              .flatMap(Pattern.compile(" +")::splitAsStream)
              .map(name -> Path.of(base.resolve(name)));
      return Stream.concat(Stream.of(jar), listed);
    } catch (IOException e) {
      throw FileNames.unreadable(jar, e);
    }
  }
}
