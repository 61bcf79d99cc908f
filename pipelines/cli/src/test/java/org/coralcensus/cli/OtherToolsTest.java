package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.folder.UnusedFiles;
import org.coralcensus.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whole commands on made-up files of other programs. Every expected area is that of a drawn
 * rectangle or disc.
 */
class OtherToolsTest {
  private static final String LAYERS =
      "Acropora 400, Acropora 441, Porites 117, Porites 25, Porites 36, Porites 96";
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mosaic-map-outlines|Acropora 225, Porites 100",
        "class-lost|Acropora 16, Porites 9",
        "scale-in-tiff|Porites 25",
        "qupath-name-and-class|Acropora 25",
        "qgis-negative-y|Porites 25",
        "imagej-calibration|Porites 25",
        "imagej-selection|Porites 25",
        "roi-set-names|Porites 36",
        "labelme|Acropora 20, Porites 100"
      })
  void coloniesHaveTheirTaxaAndAreas(String name, String expected) {
    Path study = TestFiles.copy(name, folder);
    if (!Files.exists(study.resolve("photos.csv"))) {
      Invocation.of("init", study);
    }
    assertThat(colonies(study)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shapefile|gis-layers||" + LAYERS,
        "geopackage|gis-layers/P1.gpkg||" + LAYERS,
        "geojson|gis-layers/geojson|--unit=m|" + LAYERS,
        "geojson|map-in-degrees/map.geojson|--unit=m|Porites 477",
        "labelme|labelme/Q1_2020.json||Acropora 20, Porites 100"
      })
  void importsGiveTrueAreas(String kind, String path, String flag, String expected) {
    Invocation imported =
        Invocation.of(
            Stream.of("import", kind, TestFiles.path(path), flag, "--out", folder)
                .filter(Objects::nonNull)
                .toArray());
    assertThat(imported.exit()).as(imported.err()).isZero();
    assertThat(colonies(folder)).isEqualTo(expected);
  }

  @Test
  void aSoftMaskGivesOneColonyForEachDisc() {
    Invocation.of(
        "import",
        "labels",
        TestFiles.path("soft-edged-mask/Q1_2020.png"),
        "--photos",
        TestFiles.path("soft-edged-mask/photos"),
        "--mm-per-px=1",
        "--out",
        folder);
    assertThat(colonies(folder)).isEqualTo("coral 177");
    assertThat(column(folder, "census", "colony")).hasSize(3);
  }

  @Test
  void numberedRoisAreOneTaxon() {
    Path study = TestFiles.copy("numbered-names", folder);
    colonies(study);
    assertThat(column(study, "census", "taxon")).containsOnly("Porites");
  }

  @Test
  void toolboxPlaceholdersAreNoScaleOrDate() {
    assertThat(
            Invocation.of(
                    "import",
                    "taglab",
                    TestFiles.path("toolbox-as-taglab/export.json"),
                    "--out",
                    folder)
                .out())
        .contains("Areas stay empty");
    assertThat(PhotoList.read(folder.resolve("photos.csv")).rows())
        .extracting(row -> row.plot() + " " + row.dateAsWritten() + " " + row.mmPerPx().isPresent())
        .containsExactly("Q1 2019 false", "Q1 2020 false", "Q2 2019 false");
  }

  @Test
  void aCrowdIsFlaggedAndListed() {
    Path study = TestFiles.copy("coco-crowd", folder);
    colonies(study);
    assertThat(column(study, "census", "flags")).containsExactly("crowd");
    assertThat(column(study, "review", "why")).anyMatch(why -> why.contains("iscrowd"));
  }

  @Test
  void aTangledCocoPolygonIsRefused() {
    assertThat(Invocation.of("run", TestFiles.copy("coco-tangle", folder)).err())
        .contains("10,000 times");
  }

  @Test
  void initAndRunNameWhatTheyLeaveOut() throws IOException {
    Path study = TestFiles.copy("heic-passed-over", folder);
    Files.copy(TestFiles.path("roi-set-names/2019/Q1/RoiSet.zip"), study.resolve("2019/Q7.zip"));
    Files.copy(TestFiles.path("coco-crowd/Q1.png"), study.resolve("2019/Q1_mask.png"));
    assertThat(Invocation.of("init", study).out())
        .contains(
            "2 photos",
            "JPEG, and run init again: 2020/Q1.HEIC",
            "2019/Q7.zip",
            "2019/Q1_mask.png");
    Files.copy(study.resolve("2019/Q1.jpg"), study.resolve("2021/Q2.jpg"));
    assertThat(UnusedFiles.of(Study.open(study)))
        .extracting(doubt -> doubt.sights().get(0).photo())
        .containsExactly("2019/Q7.zip", "2020/Q1.HEIC", "2019/Q1_mask.png", "2021/Q2.jpg");
  }

  @Test
  void aDefaultRoiSetAmongSeveralPhotosIsNamedAndNotGuessedAt() throws IOException {
    Path study = TestFiles.copy("roi-set-names", folder);
    Files.copy(study.resolve("2019/Q1/Q1.jpg"), study.resolve("2019/Q1/Q9.jpg"));
    assertThat(Invocation.of("init", study).out())
        .contains("beside 2 of them", "2019/Q1/RoiSet.zip");
  }

  /** Runs a study, and gives each taxon and rounded area once. */
  static String colonies(Path study) {
    Invocation run = Invocation.of("run", study);
    assertThat(run.exit()).as(run.err()).isZero();
    return SmallStudy.rows(study, "census").stream()
        .filter(row -> !row.get("area_cm2").isEmpty())
        .map(row -> row.get("taxon") + " " + Math.round(Double.parseDouble(row.get("area_cm2"))))
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }

  static List<String> column(Path study, String table, String name) {
    return SmallStudy.rows(study, table).stream().map(row -> row.get(name)).toList();
  }
}
