package org.coralcensus.imaging.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.Memory;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.testing.TestFiles;
import org.coralcensus.testing.TestPhotos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

class GisLayersTest {
  private static final String SQUARE =
      "{\"type\":\"Polygon\",\"coordinates\":[[[10,10],[50,10],[50,50],[10,50],[10,10]]]}";
  @TempDir Path folder;

  /**
   * GDAL projected the square, and wrote it with heights, a ten-letter field name and code page
   * 850.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "degrees.shp",
        "web-mercator.shp",
        "us-feet.shp",
        "albers.shp",
        "plate-carree.shp",
        "stretched-conic.shp",
        "standard.geojson"
      })
  void aSquareHasItsTrueAreaInEverySystem(String name) {
    DrawingSet set = DrawingFile.read(TestFiles.path("gdal/" + name));
    PixelRegion square = ((Shape.Area) set.drawings().get(0).shape()).region();
    assertThat(square.map(set.system().orElseThrow().toGroundCm(square.centroid())::apply).area())
        .isCloseTo(100.055, within(0.005));
    assertThat(set.drawings()).extracting(Drawing::name).containsExactly("Porités", "Porités");
  }

  @ParameterizedTest
  @ValueSource(strings = {"degrees.shp", "web-mercator.shp", "standard.geojson"})
  void aLayerIsConvertedToItsMosaicsSystem(String name) {
    assertThat(onMosaic(name).bounds().centre().distance(onMosaic("P1_2019.shp").bounds().centre()))
        .isLessThan(0.01);
  }

  /** Its pixels are 2 cm wide, and it starts 30 cm east of the mosaic's corner. */
  @Test
  void aGeoreferencedMaskIsPlacedByItsOwnGeoreference() throws IOException {
    Path mask =
        Files.write(
            folder.resolve("mask.png"),
            TestPhotos.encoded(
                TestPhotos.painted(
                    10, 8, BufferedImage.TYPE_INT_RGB, (x, y) -> x < 5 && y < 5 ? 0xff : 0),
                "png"));
    Files.writeString(folder.resolve("mask.pgw"), "0.02 0 0 -0.02 600000.31 2350000.79");
    Envelope box =
        new OutlineFiles()
            .read(mask, TestFiles.path("gdal/alpha.tif"), new ImageSize(100, 80))
            .drawings()
            .get(0)
            .bounds();
    assertThat(new double[] {box.getMinX(), box.getMaxX(), box.getMaxY()})
        .containsExactly(new double[] {30, 40, 10}, within(1e-4));
  }

  @Test
  void roundedDegreesAreRemarkedOn() {
    assertThat(DrawingFile.read(TestFiles.path("gdal/rounded.geojson")).remarks().toString())
        .contains("seven decimals");
  }

  @Test
  void aLayerOnAPhotoWithoutGeoreferenceIsRefused() {
    assertThatThrownBy(
            () ->
                new OutlineFiles()
                    .read(
                        TestFiles.path("mosaic-map-outlines/P1_2020.geojson"),
                        folder.resolve("a.jpg"),
                        new ImageSize(400, 300)))
        .hasMessageContainingAll("map units", "no georeference");
  }

  @Test
  void pixelsThatQgisStampedAsDegreesStayPixels() throws IOException {
    DrawingSet set = geoJson("\"crs\":{\"properties\":{\"name\":\"EPSG:4326\"}},", "{}");
    assertThat(set.system()).isEmpty();
    assertThat(set.remarks().toString()).contains("not believed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"SP_CODE\":\"PLOB\",\"Tag\":17}|PLOB #17",
        "{\"name\":\"colony 7 !angled\",\"classification\":{\"name\":\"Acropora: pale\"}}|Acropora !angled",
        "{\"name\":\"Porites\",\"classification\":{\"name\":null}}|Porites",
        "{\"name\":\"hidden\",\"class\":\"Other\"}|hidden",
        "{\"name\":\"Plate coral\",\"species\":\"Montipora\"}|Montipora"
      })
  void attributesNameAShape(String properties, String name) throws IOException {
    assertThat(geoJson("", properties).drawings()).extracting(Drawing::name).containsExactly(name);
  }

  @Test
  void attributesThatLookMeantForACensusAreNamed() throws IOException {
    assertThat(
            geoJson(
                    "",
                    "{\"Especie\":\"a\",\"Genet\":1,\"year\":2019,\"Shape_Area\":1}",
                    "{\"year\":2020}")
                .remarks())
        .extracting(DrawingSet.Remark::why)
        .containsExactly(
            "The attribute `Especie` was not used.",
            "The attribute `Genet` was not used.",
            "The attribute `year` was not used.");
  }

  @Test
  void aGeoPackageGivesThePhotoTheLayerOfItsName() {
    Path file = TestFiles.path("gis-layers/P1.gpkg");
    DrawingSet set =
        new GeoPackageFormat()
            .read(new OutlineSource(file, Optional.of(Path.of("P1_2020_ortho.tif")), false));
    assertThat(((Shape.Area) set.drawings().get(0).shape()).region().area())
        .isCloseTo(0.0117, within(1e-9));
    assertThatThrownBy(() -> DrawingFile.read(file))
        .hasMessageContainingAll("P1_2019, P1_2020", "import geopackage");
  }

  @ParameterizedTest
  @ValueSource(strings = {"P1_2019.shp", "P1_2019.dbf", "P1_2019.shx", "P1.gpkg"})
  void aFileThatIsCutShortIsRefused(String name) throws IOException {
    Path file = TestFiles.copy("gis-layers", folder).resolve(name);
    byte[] whole = Files.readAllBytes(file);
    for (int length : new int[] {10, whole.length / 2, whole.length * 9 / 10 - 1}) {
      Files.write(file, Arrays.copyOf(whole, name.endsWith("gpkg") ? length / 2 : length));
      assertThatThrownBy(
              () ->
                  new OutlineFiles()
                      .layers(file.resolveSibling(name.replaceFirst("dbf|shx", "shp"))))
          .isInstanceOf(InputException.class);
    }
  }

  @Test
  void aDeletedRowTakesItsShapeWithIt() throws IOException {
    Path table = TestFiles.copy("gis-layers", folder).resolve("P1_2019.dbf");
    byte[] bytes = Files.readAllBytes(table);
    bytes[bytes[8]] = '*';
    Files.write(table, bytes);
    assertThat(DrawingFile.read(table.resolveSibling("P1_2019.shp")).drawings())
        .extracting(Drawing::id, Drawing::name)
        .containsExactly(tuple("2", "Acropora"), tuple("3", "Porites"));
  }

  private static Drawing onMosaic(String name) {
    return new OutlineFiles()
        .read(
            TestFiles.path("gdal/" + name),
            TestFiles.path("gdal/alpha.tif"),
            new ImageSize(100, 80))
        .drawings()
        .get(0);
  }

  private DrawingSet geoJson(String members, String... properties) throws IOException {
    return DrawingFile.read(
        Files.writeString(
            folder.resolve("a.geojson"),
            Arrays.stream(properties)
                .map(one -> "{\"properties\":" + one + ",\"geometry\":" + SQUARE + "}")
                .collect(Collectors.joining(",", "{" + members + "\"features\":[", "]}"))));
  }

  @Test
  void anOutlineMayHaveAHundredThousandVerticesAndNoMore() {
    List<Pixel> circle =
        IntStream.rangeClosed(0, 100_000)
            .mapToObj(
                i ->
                    new Pixel(
                        Math.cos(i * 2 * Math.PI / 100_001), Math.sin(i * 2 * Math.PI / 100_001)))
            .toList();
    assertThat(Rings.polygon(circle.subList(0, 100_000)).region().area())
        .isCloseTo(Math.PI, within(1e-6));
    assertThatThrownBy(() -> Rings.polygon(circle)).hasMessageContaining("100,000 vertices");
    assertThatThrownBy(
            () ->
                Memory.requireForVertices(
                    folder, "has too many vertices", Runtime.getRuntime().maxMemory() / 100))
        .hasMessageContaining("JAVA_OPTS=-Xmx");
  }
}
