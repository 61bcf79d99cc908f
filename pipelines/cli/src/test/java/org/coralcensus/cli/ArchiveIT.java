package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.coralcensus.tables.results.FileTrees;
import org.coralcensus.tracking.census.Fate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, as a user unpacks and starts it. */
class ArchiveIT {
  @TempDir static Path folder;
  private static Path launcher;

  @BeforeAll
  static void unpack() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a shell");
    Path home = folder.resolve("my tools");
    try (var zip = new ZipFile(System.getProperty("archive"))) {
      for (ZipEntry entry : zip.stream().filter(file -> !file.isDirectory()).toList()) {
        Path file = home.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1));
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    launcher =
        Files.createSymbolicLink(
            folder.resolve("link"), folder.relativize(home.resolve("coralcensus")));
  }

  /** From another folder, through a link, with no display and no locale. */
  private static String run(String... arguments) throws IOException, InterruptedException {
    var builder =
        new ProcessBuilder(
                Stream.concat(Stream.of("/bin/sh", launcher.toString()), Stream.of(arguments))
                    .toList())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.matches("DISPLAY|LANG|LC_.*"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void demoShowsEveryFateAndCarriesAScale() throws Exception {
    assertThat(run("demo")).contains("report.html");
    Path study = folder.resolve("coral-demo");
    assertThat(SmallStudy.rows(study, "transitions"))
        .extracting(row -> row.get("fate"))
        .containsAll(Arrays.stream(Fate.values()).map(Fate::label).toList());
    assertThat(SmallStudy.rows(study, "surveys"))
        .extracting(row -> row.get("scale_method"))
        .containsOnly("frame", "plate", "features");
  }

  @Test
  void holdsOnlyOnePlatformsNatives() throws IOException {
    assertThat(FileTrees.list(folder.resolve("my tools/lib")))
        .filteredOn(name -> name.matches("opencv-.*-(linux|macosx|windows)-.*"))
        .hasSize(1);
  }

  @Test
  void versionIsTheOneToCite() throws Exception {
    assertThat(folder.resolve("my tools/CITATION.cff"))
        .content()
        .contains(
            "\nversion: " + run("--version").strip().substring("coralcensus ".length()) + "\n");
  }

  @Test
  void completionKnowsCommandsAndFlags() throws Exception {
    assertThat(run("completion")).contains("submit", "--no-cache", "--bootstrap");
  }
}
