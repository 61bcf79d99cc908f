package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coralcensus.cli.SmallStudy.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.coralcensus.tables.grid.CsvWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a model is told when the study has changed since it was run. */
class StaleCensusTest {
  @TempDir Path folder;
  private Path study;

  @BeforeEach
  void makeStudy() {
    study = SmallStudy.outlinesOnly(folder.resolve("study"), 3);
  }

  private Invocation fit(Path input) {
    return Invocation.of(
        "model", "ipm", input, "--by", "none", "--bootstrap", 0, "--out", folder.resolve("ipm"));
  }

  private void decideOneDeath() {
    Map<String, String> link = rows(study, "links").get(0);
    new CsvWriter("action", "photo", "outline")
        .row("dead", link.get("photo"), link.get("outline"))
        .write(study.resolve("decisions.csv"));
  }

  private long deaths() {
    return rows(study, "transitions").stream().filter(row -> row.containsValue("death")).count();
  }

  @Test
  void tableAmongOutdatedResultsGetsAWarningInEveryOutput() {
    Invocation.of("run", study);
    Invocation.of("run", study, "--out", folder.resolve("elsewhere"));
    assertThat(fit(study.resolve("results/transitions.csv")).err()).doesNotContain("out of date");
    decideOneDeath();
    for (Path table :
        List.of(study.resolve("results/transitions.csv"), folder.resolve("elsewhere/census.csv"))) {
      assertThat(fit(table).err()).contains("out of date: decisions.csv changed");
      assertThat(folder.resolve("ipm/report.html")).content().contains("out of date");
      assertThat(folder.resolve("ipm/summary.json")).content().contains("out of date");
    }
  }

  @Test
  void studyIsRunAgainBeforeItIsModelled() {
    Invocation.of("run", study);
    long before = deaths();
    decideOneDeath();
    assertThat(fit(study).exit()).isZero();
    assertThat(deaths()).isEqualTo(before + 1);
  }

  @Test
  void extraColumnsOfThePhotoListReachTheTablesAtEachIntervalsStart() throws IOException {
    Path list = study.resolve("photos.csv");
    Files.write(
        list,
        Files.readAllLines(list).stream()
            .map(
                line ->
                    line
                        + (line.startsWith("outlines")
                            ? ",Temp,status"
                            : "," + line.substring(2, 4) + ".5,x"))
            .toList());
    Invocation.of("run", study);
    assertThat(rows(study, "transitions"))
        .isNotEmpty()
        .allSatisfy(
            row -> assertThat(row).containsEntry("Temp", row.get("date").substring(2, 4) + ".5"));
    assertThat(rows(study, "census").get(0))
        .containsEntry("status", "alive")
        .containsEntry("photo_status", "x");
  }

  @Test
  void modelSaysWhatWasLeftOutAsUnaligned() throws IOException {
    Path last =
        study.resolve(Files.readAllLines(study.resolve("photos.csv")).get(3).split(",", -1)[0]);
    Files.copy(last.resolveSibling("Q3.geojson"), last, StandardCopyOption.REPLACE_EXISTING);
    Files.copy(last, Files.createDirectory(study.resolve("backups")).resolve("Q1.geojson"));
    assertThat(fit(study).err()).containsIgnoringCase("aligned").contains("1 interval");
    assertThat(rows(study, "review"))
        .extracting(row -> row.get("what"))
        .contains("not_aligned")
        .doesNotContain("unused_input");
  }
}
