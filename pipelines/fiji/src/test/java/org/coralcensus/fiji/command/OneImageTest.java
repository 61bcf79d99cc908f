package org.coralcensus.fiji.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.nio.file.Path;
import org.coralcensus.fiji.macro.Options;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.LensFile;
import org.coralcensus.imaging.lens.LensProfile;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Rois;
import org.coralcensus.imaging.outline.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Correct Lens and Measure Colonies, on an image that belongs to no study. */
class OneImageTest {
  private static final ImageSize SIZE = new ImageSize(400, 300);
  private static final LensProfile BARREL = LensProfile.radial(SIZE, 400, -0.25);
  private static final PixelRegion SQUARE = PixelRegion.box(300, 30, 360, 90);

  @TempDir Path folder;

  @Test
  void aSquareSeenThroughABarrelLensMeasuresItsTrueArea() {
    // 60 by 60 pixels of 2 mm.
    assertThat(area(photo(), "mm_per_px=2 " + lens())).isCloseTo(144, withinPercentage(0.1));
    assertThat(area(photo(), "mm_per_px=2")).isLessThan(130);
  }

  @Test
  void theCorrectedCopyKeepsItsDepthAndShowsTheSquareUnderItsOutline() {
    ImagePlus corrected =
        LensCommand.correct(photo(), Options.parse(lens(), LensCommand.CORRECT.fields()));
    assertThat(corrected.getBitDepth()).isEqualTo(16);
    assertThat(corrected.getProcessor().get(303, 33)).isEqualTo(4000);
    assertThat(corrected.getProcessor().get(297, 60)).isZero();
    assertThat(area(corrected, "mm_per_px=2")).isCloseTo(144, withinPercentage(0.1));
    assertThatThrownBy(() -> area(corrected, lens()))
        .hasMessageContaining("already been corrected");
  }

  @ParameterizedTest
  @CsvSource({"mm, 4", "cm, 400", "inch, NaN", "micron, NaN", "pixel, NaN"})
  void onlyAMetricCalibrationGivesAScale(String unit, double expected) {
    ImagePlus image = photo();
    image.setRoi(new Roi(0, 0, 10, 10));
    image.getCalibration().setUnit(unit);
    image.getCalibration().pixelWidth = 2;
    image.getCalibration().pixelHeight = 2;
    assertThat(area(image, "")).isCloseTo(expected, within(1e-6));
  }

  private static ImagePlus photo() {
    Roi seen =
        Rois.toRoi(
            new Drawing("1", "Porites", Shape.Area.of(BARREL.lensFor(SIZE).distort(SQUARE))));
    ImageProcessor pixels = new ShortProcessor(SIZE.width(), SIZE.height());
    pixels.setValue(4000);
    pixels.fill(seen);
    var image = new ImagePlus("photo.tif", pixels);
    image.setRoi(seen);
    return image;
  }

  private String lens() {
    AtomicFile.write(folder.resolve("lens.yml"), LensFile.text(BARREL));
    return "lens=[" + folder.resolve("lens.yml") + "]";
  }

  private static double area(ImagePlus image, String options) {
    var table = new ResultsTable();
    MeasureCommand.measure(image, Options.parse(options, MeasureCommand.MEASURE.fields()), table);
    return table.getValue("area_cm2", 0);
  }
}
