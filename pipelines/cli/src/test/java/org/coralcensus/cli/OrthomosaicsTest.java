package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coralcensus.cli.OtherToolsTest.colonies;
import static org.coralcensus.cli.OtherToolsTest.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.DrawingSet;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.study.folder.ColonyMap;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.folder.PlotLoader;
import org.coralcensus.study.folder.Study;
import org.coralcensus.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;

/** From mosaics and layers to fates. The README of the test files describes the scene. */
class OrthomosaicsTest {
  @TempDir Path folder;

  @Test
  void groundWithoutDataIsUnseenAndNotSurveyed() {
    Path study = TestFiles.copy("mosaic-no-data", folder);
    colonies(study);
    assertThat(column(study, "transitions", "fate")).containsOnly("stasis", "unknown");
    assertThat(column(study, "surveys", "surveyed_area_cm2")).containsExactly("1200", "660");
  }

  @Test
  void importedMosaicsAreTrackedAndWrittenBackOnTheMap() throws IOException {
    Path study = folder.resolve("study");
    assertThat(Invocation.of("import", "shapefile", maps("alpha.tif"), "--out", study).out())
        .contains("not used: colony_id", "left out: P9_2031.tif");
    assertThat(colonies(study)).isEqualTo("Porités 100, Porités 121");
    Study opened = Study.open(study);
    DrawingSet tracked =
        DrawingFile.read(
            Files.writeString(
                folder.resolve("out.geojson"),
                ColonyMap.geoJson(new PlotLoader(opened).track(opened.plots().get(0))).get(0)));
    assertThat(tracked.system().orElseThrow().name()).isEqualTo("EPSG:32604");
    assertThat(
            tracked.drawings().stream()
                .collect(
                    Collectors.groupingBy(
                        one -> one.properties().get("fate"), Collectors.counting())))
        .isEqualTo(Map.of("growth", 12L, "unknown", 3L, "", 12L));
    assertThat(tracked.drawings().stream().map(one -> one.properties().get("colony")).distinct())
        .hasSize(15);
    Coordinate source =
        DrawingFile.read(TestFiles.path("gdal/P1_2019.shp")).drawings().get(0).bounds().centre();
    assertThat(tracked.drawings()).anyMatch(one -> one.bounds().centre().distance(source) < 1e-6);
  }

  @Test
  void anUndeclaredBlankBorderIsListed() throws IOException {
    Path study = maps("undeclared.tif");
    Files.delete(study.resolve("P9_2031.tif"));
    Invocation.of("init", study);
    colonies(study);
    assertThat(column(study, "review", "why")).anyMatch(why -> why.startsWith("24% of the mosaic"));
    Study opened = Study.open(study);
    assertThat(opened.isOutlinedOnMap(opened.photos().rows().get(0))).isTrue();
  }

  @Test
  void aShiftBetweenSurveysIsCorrected() throws IOException {
    for (int year : new int[] {2019, 2020}) {
      DrawingSet layer =
          DrawingFile.read(TestFiles.path("gdal/P1_" + year + ".shp"))
              .map(Homography.shift(0.17 * (year - 2019), 0)::apply);
      Files.writeString(
          folder.resolve("P1_" + year + ".geojson"),
          DrawingFile.geoJson(layer.drawings(), layer.system()));
    }
    Invocation.of(
        "import",
        "geojson",
        folder,
        "--bounds=599999,2349999,600002,2350002",
        "--out",
        folder.resolve("study"));
    colonies(folder.resolve("study"));
    assertThat(column(folder.resolve("study"), "transitions", "fate"))
        .filteredOn("growth"::equals)
        .hasSize(12);
  }

  @Test
  void attributesSplitALayerButTheDaysOfOneSurveyStayTogether() throws IOException {
    List<Drawing> shapes =
        Stream.of("A 2019-05-04 0", "A 2019-05-06 3", "A 2020-05-04 0", "B 2020-05-04 0")
            .map(text -> text.split(" ", -1))
            .map(
                cells ->
                    new Drawing(
                        String.join("", cells),
                        "",
                        Shape.Area.of(
                            PixelRegion.box(0, 0, 0.1, 0.1)
                                .map(Homography.shift(Integer.parseInt(cells[2]), 0)::apply)),
                        Map.of("Plot_ID", cells[0], "SURVEY_DAT", cells[1])))
            .toList();
    Path layer = Files.writeString(folder.resolve("all.geojson"), DrawingFile.geoJson(shapes));
    assertThat(Invocation.of("import", "geojson", layer, "--out", folder).err())
        .contains("unit is unknown", "--unit");
    assertThat(Invocation.of("import", "geojson", layer, "--unit=m", "--out", folder).out())
        .contains("the two days are one survey");
    assertThat(PhotoList.read(folder.resolve("photos.csv")).rows())
        .extracting(row -> row.plot() + " " + row.date())
        .containsExactly("A 2019-05-04", "A 2020-05-04", "B 2020-05-04");
  }

  @Test
  void aProjectionThatIsNotUnderstoodIsNamed() throws IOException {
    Path layers = TestFiles.copy("gdal", folder);
    Files.copy(
        layers.resolve("mollweide.prj"),
        layers.resolve("P1_2019.prj"),
        StandardCopyOption.REPLACE_EXISTING);
    assertThat(
            Invocation.of(
                    "import",
                    "shapefile",
                    layers.resolve("P1_2019.shp"),
                    "--out",
                    folder.resolve("s"))
                .err())
        .contains("Mollweide", "not understood");
  }

  private Path maps(String laterMosaic) throws IOException {
    Path maps = Files.createDirectory(folder.resolve("maps"));
    for (Path part :
        Stream.of(2019, 2020)
            .flatMap(year -> DrawingFile.parts(TestFiles.path("gdal/P1_" + year + ".shp")).stream())
            .toList()) {
      Files.copy(part, maps.resolve(FileNames.name(part)));
    }
    Files.copy(TestFiles.path("gdal/whole.tif"), maps.resolve("P1_2019_ortho.tif"));
    Files.copy(TestFiles.path("gdal/" + laterMosaic), maps.resolve("P1_2020_ortho.tif"));
    Files.copy(TestFiles.path("gdal/whole.tif"), maps.resolve("P9_2031.tif"));
    return maps;
  }
}
