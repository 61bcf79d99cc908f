package org.coralcensus.imports.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.tables.grid.CsvWriter;
import org.coralcensus.tables.grid.Table;
import org.coralcensus.tables.layout.CensusTable;
import org.coralcensus.tables.layout.LayoutOptions;
import org.coralcensus.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
  private static final String PROJECT =
      """
      {"images": [
        {"id": "a", "name": "../../up", "acquisition_date": "2013-01-01", "map_px_to_mm_factor": "2", "width": 99, "height": 99,
         "annotations": [{"id": 1, "class name": "Plate", "contour": [[5,5],[9,5],[9,9]]},
                         {"id": 2, "class name": "=1+1", "contour": [[25,5],[29,5],[29,9]]}]},
        {"id": "b", "name": "reef 2014", "acquisition_date": "1955-11-05", "map_px_to_mm_factor": "2", "width": 99, "height": 99,
         "annotations": [{"id": 7, "class name": "Empty", "contour": [[5,5],[9,5],[9,9]]}]}],
       "correspondences": {"a-b": {"source": "a", "target": "b", "correspondences":
         [[1, 7, 0, 0, "", "dead", "none"], [2, -1, 0, 0, "", "grow", "none"]]}}}
      """;

  @TempDir Path folder;

  private Path study() {
    return folder.resolve("study");
  }

  private List<PhotoRow> rows() {
    PhotoList list = PhotoList.read(PhotoList.in(study()));
    assertThat(list.rejected()).isEmpty();
    return list.rows();
  }

  private Markup markup(PhotoRow row) {
    return Markup.of(DrawingFile.read(study().resolve(row.outlines())).drawings(), Naming.DEFAULT);
  }

  private void importProject() throws IOException {
    TagLabImport.run(
        List.of(Files.writeString(folder.resolve("reef.json"), PROJECT)), study(), true, Map.of());
  }

  @Test
  void tagLabMapsBecomeSurveysInsideTheStudyAndClassesStayTaxa() throws IOException {
    importProject();
    assertThat(rows()).extracting(row -> row.date().getYear()).containsExactly(2013, 2014);
    assertThat(rows())
        .allMatch(
            row ->
                study()
                    .resolve(row.outlines())
                    .normalize()
                    .startsWith(study().resolve("outlines/reef")));
    assertThat(markup(rows().get(0)).colonies())
        .extracting(ColonyOutline::taxon)
        .containsExactly("taxon Plate", "=1+1");
    assertThat(markup(rows().get(1)).colonies())
        .extracting(ColonyOutline::taxon)
        .containsExactly("coral");
  }

  @Test
  void tagLabFatesComeFromItsIds() throws IOException {
    importProject();
    Table decisions = Table.read(study().resolve("decisions.csv"));
    assertThat(decisions.rows())
        .extracting(
            row ->
                Stream.of("action", "outline", "outline_next")
                    .map(name -> row.text(decisions.require(name)))
                    .toList())
        .containsExactly(List.of("link", "1", "7"), List.of("dead", "2", ""));
  }

  @Test
  void importCanBeRepeatedButNeverOverwritesAnEdit() throws IOException {
    importProject();
    importProject();
    Path edited = Files.writeString(study().resolve(rows().get(0).outlines()), "mine");
    assertThatThrownBy(this::importProject).hasMessageContaining("never overwrites");
    assertThat(edited).hasContent("mine");
  }

  @Test
  void xyFilesAreGatheredByTheirPhotosName() throws IOException {
    Path year = Files.createDirectories(folder.resolve("in/2013"));
    Files.writeString(year.resolve("Q1_Porites #3.txt"), "0\t0\n4\t0\n4\t4\n");
    Files.writeString(year.resolve("Q1_scale 10 cm.txt"), "0\t0\n100\t0\n");
    XyImport.run(folder.resolve("in"), study(), OptionalDouble.empty());

    assertThat(rows()).extracting(PhotoRow::plot).containsExactly("Q1");
    assertThat(markup(rows().get(0)).hasScale()).isTrue();
    assertThat(markup(rows().get(0)).colonies())
        .extracting(ColonyOutline::taxon, ColonyOutline::tag)
        .containsExactly(tuple("Porites", "3"));
  }

  @Test
  void madinsColonyKeepsItsPhotoPlateAndDate() {
    MadinImport.run(SharedData.path("photos/plate-colony"), study(), Map.of());
    assertThat(rows())
        .extracting(PhotoRow::colony, PhotoRow::taxon, PhotoRow::survey, PhotoRow::date)
        .containsExactly(tuple("AC1252", "AC", "F7", LocalDate.of(2013, 11, 16)));
    assertThat(study().resolve(rows().get(0).photo())).exists();
    assertThat(markup(rows().get(0)).hasScale()).isTrue();
  }

  /** The counts are those of Python's json module. */
  @Test
  void mappedQuadratsAreSplitByPlotAndYear() {
    LayerImport.run(
        SharedData.path("photos/grass-quadrats/grasslandData.geojson"),
        "geojson",
        study(),
        new LayerImport.Stated(OptionalDouble.of(1), Map.of(), Optional.empty()));
    assertThat(rows().stream().map(PhotoRow::plot).distinct())
        .containsExactly("SG2", "SG4", "C5", "D1");
    assertThat(rows().stream().mapToInt(row -> markup(row).colonies().size()).sum())
        .isEqualTo(1242);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"gorgonian-wide/Medes.csv", "elahi/bael_growthData.csv", "su/tracked.csv"})
  void tidyTableReadsBackAsItself(String file) {
    CsvWriter tidy =
        TidyTables.transitions(
            CensusTable.read(SharedData.path("tables/" + file), LayoutOptions.DETECT));
    tidy.write(folder.resolve("tidy.csv"));
    assertThat(
            TidyTables.transitions(
                    CensusTable.read(folder.resolve("tidy.csv"), LayoutOptions.DETECT))
                .text())
        .isEqualTo(tidy.text());
  }
}
