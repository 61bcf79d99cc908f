package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coralcensus.cli.SmallStudy.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.tables.grid.CsvWriter;
import org.coralcensus.tables.results.FileTrees;
import org.coralcensus.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs on real data. */
class RealStudyTest {
  @TempDir Path study;

  /** The expected area is the one that J. Madin computed from the same outline and plate. */
  @Test
  void taggedColonyUnderAPlateHasItsAuthorsArea() {
    new CsvWriter("photo", "colony", "taxon", "date")
        .row(
            SharedData.path("photos/plate-colony/AC1252_F7_T_A_C.JPG").toAbsolutePath(),
            "AC1252",
            "Acropora",
            2012)
        .write(study.resolve("photos.csv"));
    assertThat(Invocation.of("run", study).exit()).isZero();
    Map<String, String> colony = rows(study, "census").get(0);
    System.out.println("Colony under a plate: " + colony.get("area_cm2") + " cm2");
    assertThat(colony).containsEntry("colony", "AC1252").containsEntry("taxon", "Acropora");
    assertThat(Double.parseDouble(colony.get("area_cm2"))).isCloseTo(2119.6, withinPercentage(1));
  }

  /** The disc has one size in both photos to about 2%, by which this outline has 1.33 cm². */
  @ParameterizedTest
  @ValueSource(strings = {"nine-colonies", "seven-colonies", "waiting-proposals"})
  void scaleIsCarriedByFewColoniesOnARealDisc(String name) throws IOException {
    Path outlines = SharedData.path("../cases/second-year/" + name);
    for (String file : FileTrees.list(outlines)) {
      AtomicFile.write(study.resolve(file), Files.readAllBytes(outlines.resolve(file)));
    }
    Files.copy(SharedData.path("photos/recruit-plug/Data1.JPG"), study.resolve("2008/Plug.jpg"));
    Files.copy(SharedData.path("photos/recruit-plug/Data2.JPG"), study.resolve("2009/Plug.jpg"));
    assertThat(Invocation.of("run", study).exit()).isZero();
    assertThat(
            total(
                rows(study, "outlines").stream().filter(row -> row.containsValue("0970-1827")),
                "area_cm2"))
        .isCloseTo(1.33, withinPercentage(5));
    // The smaller study lacks the later outline of one of its seven colonies.
    assertThat(rows(study, "links")).hasSize(name.startsWith("seven") ? 6 : 9);
  }

  @Test
  void grassQuadratsConserveAreaBetweenTables() {
    Invocation imported =
        Invocation.of(
            "import",
            "geojson",
            SharedData.path("photos/grass-quadrats/grasslandData.geojson"),
            "--unit",
            "m",
            "--out",
            study);
    assertThat(imported.exit()).as(imported.err()).isZero();
    assertThat(Invocation.of("run", study).exit()).isZero();
    assertThat(rows(study, "outlines")).hasSize(1242);
    assertThat(rows(study, "transitions"))
        .extracting(row -> row.get("fate"))
        .contains("growth", "fission", "fusion", "death", "recruit");
    assertThat(rows(study, "surveys")).extracting(row -> row.get("status")).containsOnly("ok");
    double outlined = total(rows(study, "outlines").stream(), "area_cm2");
    assertThat(total(rows(study, "census").stream(), "area_cm2"))
        .isCloseTo(outlined, withinPercentage(1e-5));
    double firstSurveys =
        total(rows(study, "census").stream().filter(row -> row.get("fate").isEmpty()), "area_cm2");
    assertThat(firstSurveys + total(rows(study, "transitions").stream(), "area_next_cm2"))
        .isCloseTo(outlined, withinPercentage(1e-5));
  }

  private static double total(Stream<Map<String, String>> rows, String column) {
    return rows.map(row -> row.get(column))
        .filter(cell -> cell != null && !cell.isEmpty())
        .mapToDouble(Double::parseDouble)
        .sum();
  }
}
