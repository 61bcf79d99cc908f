package org.coralcensus.imaging.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.testing.TestPhotos;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opencv.core.Core;

/** Tests of the real library run where BIOFORMATS_TEST_JAR names a bioformats_package.jar. */
class BioFormatsTest {
  @TempDir Path folder;

  @AfterEach
  void forget() {
    BioFormats.forget();
  }

  @Test
  void withoutItTheMessageSaysHowToGetIt() throws IOException {
    assumeTrue(System.getenv(BioFormats.VARIABLE) == null, "Bio-Formats is at hand");
    Path raw = Files.write(folder.resolve("a.NEF"), new byte[64]);
    assertThatThrownBy(() -> PhotoFile.info(raw))
        .hasMessageContainingAll("camera raw", "--bioformats", "bioformats_package.jar");
  }

  @Test
  void aFolderWithoutItIsRefused() {
    assertThatThrownBy(() -> BioFormats.use(folder)).hasMessageContaining("holds no Bio-Formats");
  }

  @ParameterizedTest
  @CsvSource({"bmp, 999", "bmp, 40", "png, 999", "tif, 40"})
  void bothReadersGiveTheSamePixelsInTheSamePlaces(String format, int longSide) throws IOException {
    BioFormats.use(jar());
    var image = new BufferedImage(203, 101, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 203, 101, new Random(1).ints(203 * 101).toArray(), 0, 203);
    ImageIO.write(image, "png", folder.resolve("reference.png").toFile());
    ImageIO.write(image, format, folder.resolve("a." + format).toFile());
    try (Picture builtIn = PhotoFile.colour(folder.resolve("reference.png"), longSide);
        Picture other =
            BioFormats.reader()
                .orElseThrow()
                .decode(folder.resolve("a." + format), longSide, true)) {
      assertThat(other.stored()).isEqualTo(builtIn.stored());
      assertThat(Core.norm(other.pixels(), builtIn.pixels(), Core.NORM_INF)).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.jp2", "a.ome.tif"})
  void whatItWritesItselfReadsBackTheSame(String name) throws IOException, InterruptedException {
    Path png =
        Files.write(folder.resolve("a.png"), TestPhotos.encoded(TestPhotos.noise(64, 48), "png"));
    java(
        "-cp",
        jar().toString(),
        "loci.formats.tools.ImageConverter",
        "-no-upgrade",
        png.toString(),
        folder.resolve(name).toString());
    BioFormats.use(jar());
    try (Picture original = PhotoFile.colour(png, 99);
        Picture other = BioFormats.reader().orElseThrow().decode(folder.resolve(name), 99, true)) {
      assertThat(Core.norm(other.pixels(), original.pixels(), Core.NORM_INF)).isZero();
    }
  }

  /** As in the plugin, where the host has loaded the library and left its logger at DEBUG. */
  @Test
  void aHostsCopyPrintsNothing() throws IOException {
    Path bmp =
        Files.write(folder.resolve("a.bmp"), TestPhotos.encoded(TestPhotos.noise(64, 48), "bmp"));
    var printed = new ByteArrayOutputStream();
    PrintStream before = System.out;
    try (var host =
        new URLClassLoader(
            new URL[] {jar().toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      BioFormats.useIfAmong(host);
      assertThat(PhotoFile.info(bmp).size()).isEqualTo(new ImageSize(64, 48));
    } finally {
      System.setOut(before);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
  }

  private static Path jar() {
    String named = System.getenv("BIOFORMATS_TEST_JAR");
    assumeTrue(named != null, "BIOFORMATS_TEST_JAR is not set");
    return Path.of(named);
  }

  private static void java(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        Stream.concat(
                Stream.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
                Arrays.stream(arguments))
            .toList();
    assertThat(
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor())
        .isZero();
  }
}
