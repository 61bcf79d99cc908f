package org.coralcensus.imaging.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ColorProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

/** The expected places and areas are those of the scene that GDAL was given. */
class GeoreferenceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "alpha.tif",
        "value.tif",
        "nan.tif",
        "mask.tif",
        "mask-file.tif",
        "world.png",
        "auxiliary.png"
      })
  void everyWayOfPlacingAnImageAndMarkingNoDataAgrees(String name) {
    Path file = TestFiles.path("gdal/" + name);
    Homography toMap = Georeference.of(file).orElseThrow().toMap();
    assertThat(toMap.apply(new Pixel(100, 80)).distanceTo(new Pixel(600_001, 2_350_000)))
        .isLessThan(1e-6);
    assertThat(PhotoFile.noData(file).bounds()).isEqualTo(new Envelope(76, 100, 0, 80));
    assertThat(PhotoFile.noData(file).area()).isEqualTo(24 * 80);
  }

  @ParameterizedTest
  @ValueSource(strings = {"alpha.tif", "turned.tif", "in-degrees.tif", "in-conic.tif"})
  void theGroundWithDataHasItsTrueAreaInAnySystem(String name) {
    Path file = TestFiles.path("gdal/" + name);
    Homography toCm = Georeference.statedToCm(file, Georeference.of(file)).orElseThrow();
    assertThat(
            PhotoFile.info(file)
                .size()
                .bounds()
                .minus(PhotoFile.noData(file))
                .map(toCm::apply)
                .area())
        .isCloseTo(76 * 80, withinPercentage(1.5));
  }

  @Test
  void aTurnedMosaicKeepsItsTurn() {
    assertThat(
            Georeference.of(TestFiles.path("gdal/turned.tif"))
                .orElseThrow()
                .toMap()
                .apply(new Pixel(100, 0))
                .distanceTo(new Pixel(600_000.8, 2_350_000.6)))
        .isLessThan(1e-6);
  }

  @Test
  void aCompressionThatCannotBeReadIsNamed() {
    assertThatThrownBy(() -> PhotoFile.noData(TestFiles.path("gdal/zstd.tif")))
        .hasMessageContainingAll("ZSTD", "LZW");
  }

  @Test
  void aWorldFileThatIsCutShortIsRefused() throws IOException {
    Files.writeString(folder.resolve("a.JGW"), "0.001\n0\n0\n");
    assertThatThrownBy(() -> Georeference.of(folder.resolve("a.jpg")))
        .hasMessageContainingAll("a.JGW", "six numbers");
  }

  /**
   * Web Mercator's sphere stretches the ellipsoid by a / (N cos φ) across, and a / (M cos φ) up.
   */
  @Test
  void webMercatorAtSixtyDegreesIsUnstretched() {
    double y = 6_378_137 * Math.log(Math.tan(Math.toRadians(75)));
    double w = 1 - 0.00669438 * 0.75;
    assertThat(
            -CoordinateSystemNames.parse("urn:ogc:def:crs:EPSG::900913")
                .toGroundCm(new Pixel(0, y))
                .areaFactorAt(new Pixel(0, 0)))
        .isCloseTo(1e4 * 0.25 * (1 - 0.00669438) / (w * w), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "http://www.opengis.net/def/crs/EPSG/0/32604|PROJECTED|1",
        "urn:ogc:def:crs,crs:EPSG::32604,crs:EPSG::5703|PROJECTED|1",
        "ENGCRS[\"a\",CS[Cartesian,2],AXIS[\"x\",east,LENGTHUNIT[\"foot\",0.3048]]]|LOCAL|0.3048",
        "COMPD_CS[\"a\",LOCAL_CS[\"b\",UNIT[\"cm\",0.01]],VERT_CS[\"c\"]]|LOCAL|0.01",
        "EPSG:4978|UNSUPPORTED|1",
        "+proj=tmerc +lon_0=99999999999999999999|UNSUPPORTED|1",
        "LOCAL_CS[\"a\",UNIT[|UNSUPPORTED|1"
      })
  void namesOfSystems(String name, CoordinateSystem.Kind kind, double metresPerUnit) {
    assertThat(CoordinateSystemNames.parse(name))
        .extracting(CoordinateSystem::kind, CoordinateSystem::metresPerUnit)
        .containsExactly(kind, metresPerUnit);
  }

  @ParameterizedTest
  @CsvSource({
    "mm, 0.5, 0.05",
    "inch, 0.02, 0.0508",
    "inch, 0.00333333333, 0",
    "cm, 0.0352777778, 0",
    "pixel, 1, 0"
  })
  void imageJsSetScaleIsAScaleButPrintResolutionIsNot(String unit, double size, double cmPerPx)
      throws IOException {
    var image = new ImagePlus("", new ColorProcessor(8, 8));
    image.getCalibration().setUnit(unit);
    image.getCalibration().pixelWidth = size;
    image.getCalibration().pixelHeight = size;
    Path file = Files.write(folder.resolve("a.tif"), new FileSaver(image).serialize());
    assertThat(Georeference.statedToCm(file, Optional.empty()).map(Homography::a).orElse(0.0))
        .isCloseTo(cmPerPx, within(1e-6));
  }
}
