package org.coralcensus.study.cache;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.figures.page.Page;
import org.coralcensus.imaging.InputException;
import org.coralcensus.models.ModelRun;
import org.coralcensus.tables.results.Sha256;
import org.coralcensus.tables.results.Version;
import org.coralcensus.tracking.plot.Rules;

/** Tells builds apart, even of one version, so that mended code never serves an old result. */
final class Build {
  private static final String FINGERPRINT =
      Sha256.of(
          Stream.of(
                  InputException.class,
                  Rules.class,
                  Transition.class,
                  Version.class,
                  Page.class,
                  ModelRun.class,
                  Build.class)
              .map(Build::checksums)
              .collect(Collectors.joining()));

  private Build() {}

  static String fingerprint() {
    return FINGERPRINT;
  }

  /**
   * The checksums of the project's own files in a class's jar, which its directory already lists.
   */
  private static String checksums(Class<?> member) {
    try (var jar =
        new ZipFile(
            Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI()).toFile())) {
      return jar.stream()
          .filter(entry -> entry.getName().startsWith("org/coralcensus/") && !entry.isDirectory())
          .sorted(Comparator.comparing(ZipEntry::getName))
          .map(entry -> Long.toHexString(entry.getCrc()))
          .collect(Collectors.joining());
    } catch (IOException | URISyntaxException | RuntimeException notInAJar) {
      return Version.current();
    }
  }
}
