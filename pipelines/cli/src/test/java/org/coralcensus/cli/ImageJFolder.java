package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImageJ;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.imagej.patcher.LegacyInjector;
import org.coralcensus.imaging.files.FileNames;

/** An ImageJ with the built plugin, whose jars hold rival classes as Fiji's do. */
record ImageJFolder(Path home) {
  private static final Path COMMAND = Path.of("target", "coralcensus.jar").toAbsolutePath();

  /** Loading any of these stand-ins for Fiji's older libraries fails at once. */
  private static final List<String> RIVALS =
      List.of(
          "org/locationtech/jts/geom/Geometry",
          "org/locationtech/jts/geom/Coordinate",
          "com/fasterxml/jackson/databind/ObjectMapper",
          "com/fasterxml/jackson/core/JsonFactory",
          "org/opencv/core/Mat");

  static ImageJFolder install(Path home) throws IOException, InterruptedException {
    var folder = new ImageJFolder(home);
    try (var zip =
        new ZipOutputStream(
            Files.newOutputStream(
                Files.createDirectories(home.resolve("jars")).resolve("rivals.jar")))) {
      for (String name : RIVALS) {
        zip.putNextEntry(new ZipEntry(name + ".class"));
        zip.write(new byte[16]);
      }
    }
    assertThat(folder.commandLine("install-plugin", home.toString())).contains("Coral_Census.jar");
    return folder;
  }

  Path plugin() {
    return home.resolve("plugins/Coral_Census.jar");
  }

  String commandLine(String... arguments) throws IOException, InterruptedException {
    return java(
        Map.of(),
        Stream.concat(Stream.of("-jar", COMMAND.toString()), Stream.of(arguments)).toList());
  }

  /** Runs a macro with no display, in ImageJ as Fiji patches it, and returns what it printed. */
  String headless(String macro, String... options) throws IOException, InterruptedException {
    Path file = Files.writeString(home.resolve("macro.ijm"), macro);
    List<String> words = new ArrayList<>(List.of(options));
    words.addAll(
        List.of(
            "-Djava.awt.headless=true",
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-cp",
            // Fiji turns ImageJ's plugin loader off, and puts all its jars on one class path.
            classPath("ij-1|ij1-patcher|javassist") + File.pathSeparator + plugin(),
            Patched.class.getName(),
            "-ijpath",
            home.toString(),
            "-batch",
            file.toString()));
    return java(Map.of(), words);
  }

  /** Runs a class of these tests in an ImageJ that has a display. */
  String onDisplay(String display, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    return java(
        Map.of("DISPLAY", display),
        Stream.concat(Stream.of("-cp", classPath("ij-1"), main.getName()), Stream.of(arguments))
            .toList());
  }

  private String classPath(String jars) {
    Stream<String> own =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(
                entry ->
                    entry.endsWith("test-classes")
                        || FileNames.name(Path.of(entry)).matches("(" + jars + ").*\\.jar"));
    return Stream.concat(own, Stream.of(home.resolve("jars/rivals.jar").toString()))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private String java(Map<String, String> environment, List<String> words)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile(home, "output", ".txt");
    var builder =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(
                            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UseSerialGC",
                            "-Duser.home=" + home,
                            "-Dplugins.dir=" + home),
                        words.stream())
                    .toList())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    builder.environment().put("XDG_CACHE_HOME", home.resolve("cache").toString());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("ended in time").isTrue();
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertThat(process.exitValue()).as(output).isZero();
      return output;
    } finally {
      process.destroyForcibly();
    }
  }

  /** Starts ImageJ in Fiji's headless mode. */
  static final class Patched {
    private Patched() {}

    public static void main(String[] arguments) {
      LegacyInjector.preinit();
      ImageJ.main(arguments);
    }
  }
}
