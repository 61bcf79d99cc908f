package org.coralcensus.imaging.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.testing.TestPhotos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opencv.core.Scalar;

class ReefLookTest {
  @TempDir Path folder;

  /** Features are in units of the reef's own spread, so a patch of even noise averages zero. */
  @Test
  void aBlackMarginLeavesTheReefsFeaturesAlone() throws IOException {
    Path file =
        Files.write(folder.resolve("a.png"), TestPhotos.encoded(TestPhotos.noise(400, 300), "png"));
    try (Picture picture = PhotoFile.colour(file, 400)) {
      picture.pixels().colRange(250, 400).setTo(Scalar.all(0));

      var look = new ReefLook(picture, 1);

      double[] means = look.meanOver(look.cellsIn(PixelRegion.box(20, 20, 220, 280)));
      assertThat(means).containsExactly(new double[means.length], within(0.25));
    }
  }
}
