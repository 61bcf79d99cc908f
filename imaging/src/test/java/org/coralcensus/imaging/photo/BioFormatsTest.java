package org.coralcensus.imaging.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opencv.core.Core;

/** Tests of the real library run where {@link BioFormats#VARIABLE} names a copy. */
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
    assumeTrue(System.getenv(BioFormats.VARIABLE) != null, BioFormats.VARIABLE + " is not set");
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
}
