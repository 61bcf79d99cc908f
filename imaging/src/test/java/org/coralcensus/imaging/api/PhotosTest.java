package org.coralcensus.imaging.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coralcensus.testing.TestFiles;
import org.coralcensus.testing.TestPhotos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhotosTest {
  @TempDir Path folder;

  /** A square of 20 pixels on a mosaic of 1 cm a pixel. */
  @Test
  void measuresAMaskByTheScaleInThePhotosFile() throws IOException {
    Path mask =
        Files.write(
            folder.resolve("mask.png"),
            TestPhotos.encoded(
                TestPhotos.painted(
                    100,
                    80,
                    BufferedImage.TYPE_INT_RGB,
                    (x, y) -> x / 20 == 1 && y / 20 == 1 ? 0xff : 0),
                "png"));
    assertThat(Photos.measure(TestFiles.path("gdal/alpha.tif"), mask))
        .singleElement()
        .satisfies(colony -> assertThat(colony.areaCm2()).isCloseTo(400, within(1e-6)));
  }
}
