package org.coralcensus.bench.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.lens.LensFile;
import org.coralcensus.imaging.lens.LensProfile;
import org.coralcensus.study.optics.BoardPhotos;
import org.coralcensus.study.optics.ScaleSearch;
import org.coralcensus.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the figures that the manual states. */
class OpticsFiguresTest {
  private static final String PLATE = "checker = '4x4'\nsquare = '25 mm'";
  @TempDir Path folder;

  /**
   * The references are OpenCV's own profile of the first set, and the data's note on the second.
   */
  @ParameterizedTest
  @CsvSource({"air, 535.9", "water, 2500"})
  void realChessboardsCalibrateToTheirReferences(String set, double focalPx) throws IOException {
    BoardPhotos result = OpticsFigures.chessboards(SharedData.path("photos"), set);
    LensProfile written =
        LensFile.read(Files.writeString(folder.resolve("lens.yml"), result.yaml()));
    assertThat(result.calibration().errorPx()).isLessThan(0.4);
    assertThat(written.fx()).isCloseTo(focalPx, withinPercentage(2));
    assertThat(written.fy()).isCloseTo(focalPx, withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.25, 0.15})
  void straightMarksRecoverASimulatedLensToOnePercentInArea(double k1) {
    assertThat(OpticsFigures.straightMarksError(k1, 1)).isLessThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({"1, 130, 3", "0.5, 65, 6", "0.25, 25, 15"})
  void theRealPlateIsFoundTurnedAndShrunk(double zoom, int stepDegrees, int rotations) {
    assertThat(OpticsFigures.plateAreaRatios(SharedData.path("photos"), zoom, stepDegrees))
        .hasSize(rotations)
        .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(0.04)));
  }

  @Test
  void noPlateIsFoundInRealPhotosWithoutOne() throws IOException {
    ScaleSearch search = OpticsFigures.search(PLATE, List.of());
    assertThat(OpticsFigures.photosWithoutPlate(SharedData.path("photos")))
        .hasSizeGreaterThan(40)
        .allSatisfy(photo -> assertThat(search.find(photo, Lens.NONE)).isEmpty());
  }

  @Test
  void aPlateWithOtherSquaresThanStatedIsNotFound() {
    Path photo = SharedData.path("photos").resolve(OpticsFigures.PLATE_PHOTO);
    for (String squares : List.of("3x3", "4x5")) {
      assertThat(
              OpticsFigures.search(PLATE.replace("4x4", squares), List.of()).find(photo, Lens.NONE))
          .isEmpty();
    }
  }

  @Test
  void aRealFrameIsCarriedWithinItsRigAlone() throws IOException {
    Path photos = SharedData.path("photos");
    ScaleSearch carrying = OpticsFigures.search("", List.of(OpticsFigures.moorea(photos)));
    assertThat(
            OpticsFigures.photosIn(photos.resolve("quadrats")).stream()
                .filter(photo -> !carrying.find(photo, Lens.NONE).isEmpty())
                .map(FileNames::name))
        .hasSizeGreaterThan(1)
        .allMatch(name -> name.startsWith("mcr_"));
  }
}
