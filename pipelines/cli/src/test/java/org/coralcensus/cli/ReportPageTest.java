package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.coralcensus.figures.plot.FateColour;
import org.coralcensus.study.report.PlotPage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report as a browser shows it. What it should show is read from the run's tables. */
class ReportPageTest {
  @TempDir static Path scratch;
  private static Path study;
  private static Path results;
  private static List<Map<String, String>> transitions;

  @BeforeAll
  static void run() throws IOException {
    study = SmallStudy.photographed(scratch.resolve("study"));
    Path list = study.resolve("photos.csv");
    Files.writeString(
        list,
        Files.readString(list).replace(",Q2,", ",</script> & é#2,").replace("2019-06-15", "2019"));
    assertThat(Invocation.of("run", study).exit()).isZero();
    results = study.resolve("results");
    transitions = SmallStudy.rows(study, "transitions");
  }

  @Test
  void coloniesAreFoundFilteredSortedAndReachedFromFigures() throws Exception {
    String linked =
        transitions.stream()
            .map(row -> row.get("colony"))
            .filter(id -> id.contains("é"))
            .findFirst()
            .orElseThrow();
    List<String> dead =
        transitions.stream()
            .filter(row -> row.get("fate").equals("death"))
            .map(row -> row.get("colony"))
            .toList();
    long colonies =
        SmallStudy.rows(study, "census").stream().map(row -> row.get("colony")).distinct().count();
    Map<String, String> fastest =
        transitions.stream()
            .filter(row -> !row.get("area_cm2").isEmpty() && !row.get("area_next_cm2").isEmpty())
            .max(
                Comparator.comparingDouble(
                    row ->
                        Double.parseDouble(row.get("area_next_cm2"))
                            / Double.parseDouble(row.get("area_cm2"))))
            .orElseThrow();

    List<String> said =
        new Browser(scratch)
            .run(
                results.resolve("report.html"),
                "#id=" + URLEncoder.encode(linked, StandardCharsets.UTF_8),
                """
                say(ids());
                say(document.querySelectorAll("[data-colony]").length);
                set("colony", "q1-2019-1"); say(ids());
                set("colony", "nobody"); say($("#found").textContent);
                set("colony", ""); set("fate", "death"); say($("#found").textContent.split(" ").pop(), shown()[0].dataset.colony);
                set("fate", ""); set("order", "gain"); say(shown()[0].dataset.colony);
                await click($("#later")); say($("#found").textContent);
                for (const link of [$(".figures svg a"), $(".years svg a")]) {
                  await click(link);
                  say(link.querySelector("title").textContent.split(" · ")[0] === ids(),
                    Math.abs($("#colonies").getBoundingClientRect().top) < 100);
                }
                say([...shown()[0].querySelectorAll("li")].every((stage) =>
                  $(stage.querySelector("use").getAttribute("href")).href.baseVal.startsWith("data:image/jpeg")
                    && stage.querySelector("path") && /cm$/.test(stage.querySelector("text").textContent)));
                """);

    assertThat(said)
        .containsExactly(
            linked,
            Long.toString(colonies),
            "Q1-2019-1",
            "No colony matches.",
            dead.size() + " " + dead.get(0),
            fastest.get("colony"),
            "9 to 16 of " + colonies,
            "true true",
            "true true",
            "true");
  }

  @Test
  void aPlotsOwnPageLoadsItsCropsFromTheFilesBesideIt() throws Exception {
    assertThat(
            new Browser(scratch)
                .run(
                    results.resolve(PlotPage.pathOf("Q1")),
                    "#id=Q1-2019-2",
                    """
                    const photo = new Image();
                    photo.src = $(shown()[0].querySelector("use").getAttribute("href")).href.baseVal;
                    await new Promise((done) => (photo.onload = photo.onerror = done));
                    say(ids(), photo.naturalWidth);
                    """))
        .containsExactly("Q1-2019-2 640");
  }

  @Test
  void figuresComeWithTheirNumbersAndABareYearStaysAYear() throws IOException {
    long grown = transitions.stream().filter(row -> row.get("fate").equals("growth")).count();

    assertThat(Files.readAllLines(results.resolve("figures/fates.csv")))
        .contains("growth," + grown);
    assertThat(results.resolve("figures/growth-porites.svg"))
        .content()
        .contains("<a href=\"../report.html#id=Q1-2019-", FateColour.GROWTH.ink().hex());
    assertThat(results.resolve("figures/cover.csv")).content().contains("Q1,2019,");
    assertThat(results.resolve("report.html")).content().doesNotContain("2019-01-01");
    assertThat(results.resolve("methods.txt"))
        .content()
        .contains(
            "6 images of 2 plots (2019 to 2021)",
            "lens distortion in 6 images",
            "more than 5%",
            "at most 20 cm²");
  }
}
