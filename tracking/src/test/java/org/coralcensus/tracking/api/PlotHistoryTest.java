package org.coralcensus.tracking.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.coralcensus.testing.TestFiles;
import org.coralcensus.testing.TestPhotos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotHistoryTest {
  @TempDir Path folder;

  @Test
  void followsColoniesThatAreGivenAsMasks() throws IOException {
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
    PlotHistory history =
        PlotHistory.of(
            "P1",
            List.of(
                new PlotPhoto(LocalDate.of(2019, 1, 1), TestFiles.path("gdal/alpha.tif"), mask),
                new PlotPhoto(LocalDate.of(2020, 1, 1), TestFiles.path("gdal/value.tif"), mask)));
    assertThat(history.intervals().get(0).areaCm2()).hasValueCloseTo(400.0, within(1e-6));
  }
}
