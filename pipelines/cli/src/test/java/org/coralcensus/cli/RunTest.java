package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coralcensus.cli.SmallStudy.hashes;
import static org.coralcensus.cli.SmallStudy.rows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.coralcensus.imaging.api.Photos;
import org.coralcensus.study.api.Studies;
import org.coralcensus.study.settings.Settings;
import org.coralcensus.tables.results.FileTrees;
import org.coralcensus.tables.results.ResultFolder;
import org.coralcensus.tables.results.Sha256;
import org.coralcensus.tracking.api.ColonyInterval;
import org.coralcensus.tracking.api.PlotHistory;
import org.coralcensus.tracking.api.PlotPhoto;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
  @TempDir Path folder;

  private Path photographed() {
    return SmallStudy.photographed(folder.resolve("study"));
  }

  private Path mapped() {
    return SmallStudy.outlinesOnly(folder.resolve("study"), 2);
  }

  @Test
  void coldCachedAndManyThreadRunsWriteTheSameBytesAnywhere() {
    Path one = photographed();
    Path other = SmallStudy.photographed(folder.resolve("else where"));
    assertThat(Invocation.of("run", one, "--threads", 1).exit()).isZero();
    Map<String, String> cold = hashes(one.resolve("results"));
    assertThat(Invocation.of("run", one).out()).contains("(0 redone)");
    assertThat(Invocation.of("run", other, "--threads", 5, "--no-cache").out())
        .contains("(2 redone)");
    assertThat(List.of(hashes(one.resolve("results")), hashes(other.resolve("results"))))
        .containsOnly(cold);
    assertThat(cold)
        .containsKeys(
            "surveys.csv",
            "outlines.csv",
            "links.csv",
            "census.csv",
            "transitions.csv",
            "review.csv",
            "report.html",
            "datapackage.json",
            "provenance.json");
  }

  @ParameterizedTest
  @CsvSource({"de-DE, Pacific/Kiritimati", "tr-TR, America/Adak"})
  void outputIsTheSameInAnyLocaleAndTimeZone(String locale, String zone) {
    Path study = mapped();
    Invocation.of("run", study, "--out", folder.resolve("plain"));
    Locale ownLocale = Locale.getDefault();
    TimeZone ownZone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(locale));
      TimeZone.setDefault(TimeZone.getTimeZone(zone));
      Invocation.of("run", study, "--out", folder.resolve("abroad"));
    } finally {
      Locale.setDefault(ownLocale);
      TimeZone.setDefault(ownZone);
    }
    assertThat(hashes(folder.resolve("abroad")))
        .isNotEmpty()
        .isEqualTo(hashes(folder.resolve("plain")));
  }

  @Test
  void changedOutlineRedoesOnlyItsPlotAndMatchesAColdRun() {
    Path study = mapped();
    Invocation.of("run", study);
    SmallStudy.dropOneOutline(study.resolve("2020/Q2.geojson"));
    assertThat(Invocation.of("run", study).out()).contains("(1 redone)");
    Invocation.of("run", study, "--out", folder.resolve("cold"));
    assertThat(hashes(study.resolve("results"))).isEqualTo(hashes(folder.resolve("cold")));
  }

  @Test
  void damagedCacheIsRedoneNotTrusted() throws IOException {
    Path study = mapped();
    Invocation.of("run", study);
    Map<String, String> whole = hashes(study.resolve("results"));
    Path entry = study.resolve("results").resolve(whole.keySet().iterator().next());
    byte[] bytes = Files.readAllBytes(entry);
    bytes[200] ^= 1;
    Files.write(entry, bytes);
    assertThat(Invocation.of("run", study).out()).contains("(1 redone)");
    assertThat(hashes(study.resolve("results"))).isEqualTo(whole);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2020/Q2.jpg", "2020/Q2.zip"})
  void truncatedFileIsNamedAndCostsOnlyItsPhoto(String name) throws IOException {
    Path study = photographed();
    byte[] whole = Files.readAllBytes(study.resolve(name));
    Files.write(study.resolve(name), Arrays.copyOf(whole, whole.length / 2));
    Invocation run = Invocation.of("run", study);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains(name);
    assertThat(rows(study, "surveys"))
        .extracting(row -> row.get("status"))
        .containsExactly("ok", "ok", "ok", "ok", "failed", "ok");
    assertThat(rows(study, "census"))
        .filteredOn(row -> row.get("plot").equals("Q2") && row.get("date").startsWith("2020"))
        .isNotEmpty()
        .allMatch(row -> row.get("status").equals("unseen"));
  }

  @Test
  void studyWhosePhotosAreAllGoneKeepsItsEarlierResults() throws IOException {
    Path study = mapped();
    Invocation.of("run", study);
    String census = Files.readString(study.resolve("results/census.csv"));
    for (String year : List.of("2019", "2020", "2021")) {
      FileTrees.delete(study.resolve(year));
    }
    assertThat(Invocation.of("run", study).exit()).isEqualTo(2);
    assertThat(study.resolve("results/census.csv")).hasContent(census);
  }

  @Test
  void decisionSurvivesRerunsAndAStaleOneIsAWarning() throws IOException {
    Path study = mapped();
    Invocation.of("run", study);
    Map<String, String> link = rows(study, "links").get(0);
    String decisions =
        "action,photo,outline,photo_next,outline_next\nunlink,"
            + String.join(
                ",",
                link.get("photo"),
                link.get("outline"),
                link.get("photo_next"),
                link.get("outline_next"))
            + "\ndead,2019/Q1.geojson,nobody,,\nded,2019/Q1.geojson,c1,,\n";
    Files.writeString(study.resolve("decisions.csv"), decisions);
    for (String flag : List.of("--threads=1", "--no-cache")) {
      assertThat(Invocation.of("run", study, flag).exit()).isZero();
      assertThat(rows(study, "links")).doesNotContain(link);
    }
    assertThat(study.resolve("results/review.csv"))
        .content()
        .contains("line 3", "no outline `nobody`", "Did you mean `dead`");
    assertThat(study.resolve("decisions.csv")).hasContent(decisions);
  }

  @Test
  void plotNamesThatLookAlikeAreOnePlotOrADoubt() throws IOException {
    Path study = mapped();
    Path list = study.resolve("photos.csv");
    Files.writeString(
        list,
        Files.readString(list)
            .replace(",Q1,2019", ",Re\u0301cif\u00a01,2019")
            .replace(",Q1,", ",Récif 1,")
            .replace(",Q2,2019", ",q2,2019"));

    Invocation.of("run", study);

    assertThat(rows(study, "surveys"))
        .extracting(row -> row.get("plot"))
        .containsOnly("Récif 1", "Q2", "q2");
    assertThat(study.resolve("results/review.csv"))
        .content()
        .contains("`Q2`", "`q2`", "separate plots");
  }

  @Test
  void mistypedSettingIsRefusedWithTheNearestRightOne() throws IOException {
    Path study = mapped();
    Files.writeString(study.resolve("coralcensus.toml"), "[census]\nrecruit_limt_cm2 = 5\n");
    Invocation run = Invocation.of("run", study);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .contains("coralcensus.toml", "Did you mean `recruit_limit_cm2`")
        .doesNotContain("\tat ");
  }

  @Test
  void everySettingInTheTemplateIsRealAndShowsItsDefault() throws IOException {
    Path study = mapped();
    Files.writeString(
        study.resolve("coralcensus.toml"),
        Settings.template().replaceAll("(?m)^# (\\w+ =|\\[\\[)", "$1"));
    assertThat(Settings.of(study).census()).containsAllEntriesOf(Settings.of(folder).census());
  }

  @Test
  void hostileNamesStayTextAndWriteNothingOutside() throws IOException {
    Path study = mapped();
    String plot = "../../<script>alert(1)</script>";
    Files.writeString(
        study.resolve("photos.csv"),
        Files.readString(study.resolve("photos.csv"))
            .replace(",Q1,", "," + plot + ",")
            .replace(",Q2,", ",=1+1,"));
    Path outlines = study.resolve("2019/Q1.geojson");
    Files.writeString(outlines, Files.readString(outlines).replace("Porites", "<img src=x>"));
    Map<String, String> before = hashes(folder);
    assertThat(Invocation.of("run", study).exit()).isZero();

    Map<String, String> after = hashes(folder);
    for (String name : after.keySet()) {
      if (name.endsWith(".html")) {
        assertThat(folder.resolve(name)).content().doesNotContain("<script>", "<img src=x");
      }
    }
    after.keySet().removeIf(name -> name.startsWith("study/results/"));
    assertThat(after).isEqualTo(before);
    assertThat(study.resolve("results/census.csv")).content().doesNotContain(",=1+1");
    assertThat(rows(study, "census")).extracting(row -> row.get("plot")).containsOnly(plot, "=1+1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"results", "results/plots", "results/.coralcensus-cache", ".results.work"})
  void linksInAStudyCannotRedirectResults(String name) throws IOException {
    Path study = mapped();
    Path victim = Files.createDirectories(folder.resolve("victim"));
    Files.createDirectories(study.resolve(name).getParent());
    Files.createSymbolicLink(study.resolve(name), victim);
    assertThat(Invocation.of("run", study).err()).contains("is a link");
    assertThat(victim).isEmptyDirectory();
  }

  @Test
  void provenanceRecordsVersionSettingsAndInputs() throws IOException {
    Path study = mapped();
    Invocation.of("run", study);
    assertThat(study.resolve("results/provenance.json"))
        .content()
        .contains(
            "coralcensus_version",
            "census.recruit_limit_cm2",
            Sha256.of(study.resolve("2019/Q1.geojson")));
  }

  @Test
  void secondRunIsRefusedWhileTheFirstHoldsTheFolder() throws Exception {
    Path study = mapped();
    try (ResultFolder first = ResultFolder.open(study.resolve("results"))) {
      Process second =
          new ProcessBuilder(Invocation.asProcess("run", study)).redirectErrorStream(true).start();
      assertThat(new String(second.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .contains("another run is writing here");
      assertThat(first.target()).doesNotExist();
    }
  }

  @Test
  void killedRunLeavesTheEarlierResultsAndTheNextResumes() throws Exception {
    Path study = SmallStudy.outlinesOnly(folder.resolve("study"), 3);
    Invocation.of("run", study);
    Map<String, String> earlier = published(study);
    Files.writeString(study.resolve("coralcensus.toml"), "[census]\nstasis_percent = 30\n");
    Process run = new ProcessBuilder(Invocation.asProcess("run", study, "--threads", 1)).start();
    try (var progress = run.errorReader()) {
      assertThat(progress.lines().filter(line -> line.endsWith("4/9")).findFirst())
          .as("the second plot has begun")
          .isPresent();
      run.destroyForcibly().waitFor();
    }
    Map<String, String> left = published(study);
    assertThat(Invocation.of("run", study).out()).doesNotContain("(3 redone)");
    assertThat(left).isIn(earlier, published(study));
    assertThat(study.resolve(".results.work")).doesNotExist();
  }

  @Test
  void fullDiskLeavesTheEarlierResults() throws Exception {
    Path study = mapped();
    Invocation.of("run", study);
    Map<String, String> earlier = published(study);
    SmallStudy.dropOneOutline(study.resolve("2020/Q2.geojson"));
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a shell");
    // A limit on file size makes writes fail just as a full disk does.
    List<String> limited =
        Stream.concat(
                Stream.of("/bin/sh", "-c", "ulimit -f 8; exec \"$@\"", "sh"),
                Invocation.asProcess("run", study).stream())
            .toList();
    Process run = new ProcessBuilder(limited).redirectErrorStream(true).start();
    assertThat(new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("cannot be written");
    assertThat(run.waitFor()).isEqualTo(2);
    assertThat(published(study)).isEqualTo(earlier);
  }

  @Test
  void publicInterfacesAgreeWithTheCommand() {
    Path study = photographed();
    assertThat(Studies.run(study).failures()).isEmpty();
    double area =
        Photos.measure(
                study.resolve("2019/Q1.jpg"),
                study.resolve("2019/Q1.zip"),
                study.resolve("lens.yml"))
            .get(0)
            .areaCm2();
    assertThat(area)
        .isCloseTo(
            Double.parseDouble(rows(study, "outlines").get(0).get("area_cm2")),
            withinPercentage(1e-4));
    var photos =
        Stream.of(2019, 2020, 2021)
            .map(
                year ->
                    new PlotPhoto(
                        LocalDate.of(year, 6, 15),
                        study.resolve(year + "/Q2.jpg"),
                        study.resolve(year + "/Q2.zip")))
            .toList();
    assertThat(PlotHistory.of("Q2", photos).intervals())
        .extracting(ColonyInterval::colony)
        .isEqualTo(
            rows(study, "transitions").stream()
                .filter(row -> row.get("plot").equals("Q2"))
                .map(row -> row.get("colony"))
                .toList());
  }

  private static Map<String, String> published(Path study) {
    Map<String, String> files = hashes(study.resolve("results"));
    files.keySet().removeIf(name -> name.startsWith(ResultFolder.CACHE));
    return files;
  }
}
