package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TimeZone;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.tables.results.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelSafetyTest {
  private static final String HEADER = "taxon,colony,area_cm2,area_next_cm2\n";
  private static final List<String> MODELS =
      List.of("growth", "ipm --mesh 20", "matrix --method regression", "matrix --method counts");

  @TempDir Path scratch;

  private static String rows(String taxon, int count, IntPredicate dies) {
    var random = new SplittableRandom(1);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                taxon
                    + ","
                    + i
                    + ","
                    + (i % 9 == 8
                        ? ",3"
                        : (5 + 3 * i)
                            + ","
                            + (dies.test(i) ? "" : (5 + 3 * i) * random.nextDouble(0.7, 1.4)))
                    + "\n")
        .collect(Collectors.joining());
  }

  private Path table(String rows) {
    return ModelResult.write(scratch, "census.csv", HEADER + rows);
  }

  private static void assertEveryNullSaysWhy(JsonNode node) {
    node.properties().stream()
        .filter(entry -> entry.getValue().isNull())
        .forEach(
            entry ->
                assertThat(node.path("undefined").path(entry.getKey()).asText())
                    .startsWith("undefined, because "));
    node.forEach(ModelSafetyTest::assertEveryNullSaysWhy);
  }

  @Test
  void thinGroupsSayWhyAndSpareTheOthers() {
    Path table =
        table(
            rows("sound", 60, i -> i % 5 == 0)
                + rows("immortal", 30, i -> false)
                + rows("separated", 30, i -> i < 4)
                + rows("doomed", 8, i -> true)
                + rows("single", 1, i -> false)
                + "settlers,1,,2\nsettlers,2,,3\n"
                + "same,1,5,5\nsame,2,5,5\nsame,3,5,5\nsame,4,5,\n");
    for (String model : MODELS) {
      ModelResult result = ModelResult.run(scratch, model + " --bootstrap 30", table);
      JsonNode groups = result.summary().get("groups");
      String key = model.equals("growth") ? "radial_growth_cm" : "lambda";
      assertEveryNullSaysWhy(groups);
      assertThat(ModelResult.named(groups, "name", "sound").get(key + "_ci")).as(model).hasSize(2);
      assertThat(
              Stream.of("single", "settlers")
                  .map(name -> ModelResult.named(groups, "name", name).get(key)))
          .as(model)
          .allMatch(JsonNode::isNull);
      result
          .files()
          .forEach((name, text) -> assertThat(text).as(name).doesNotContain("NaN", "Infinity"));
      if (key.equals("lambda")) {
        JsonNode immortal = ModelResult.named(groups, "name", "immortal");
        assertThat(immortal.get("lambda").asDouble()).isGreaterThan(1);
        assertThat(immortal.at("/undefined/lambda_ci").asText()).contains("no colony died");
      }
    }
  }

  @Test
  void hostileNamesStayTextInsideTheFolder() {
    List<String> names = List.of("../../up", "<script>alert(1)</script>", "=1+1", "CON", "con");
    ModelResult result =
        ModelResult.run(
            scratch,
            "matrix --breaks 0,30,inf --bootstrap 0",
            table(
                names.stream()
                    .map(name -> rows(name, 30, i -> i % 5 == 0))
                    .collect(Collectors.joining())));
    assertThat(
            result.summary().get("groups").valueStream().map(group -> group.get("name").asText()))
        .containsExactlyElementsOf(names);
    assertThat(result.folder().getParent().toFile().list()).containsExactly("out");
    assertThat(result.files().keySet())
        .allMatch(name -> name.matches("[a-zA-Z0-9_-]+\\.[a-z]+"))
        .contains("up_matrix.csv", "con_matrix.csv", "con-2_matrix.csv");
    assertThat(result.files().get("summary.csv")).contains("\n'=1+1,");
    result
        .files()
        .forEach(
            (name, text) ->
                assertThat(
                        name.endsWith(".json")
                            || name.endsWith(".csv")
                            || !text.contains("<script"))
                    .as(name)
                    .isTrue());
  }

  @Test
  void threadsLocaleAndTimeZoneChangeNoByte() {
    Path table = table(rows("Isopora", 50, i -> i % 5 == 0));
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    for (String model : MODELS) {
      Map<String, String> plain =
          ModelResult.run(scratch, model + " --bootstrap 30 --threads 1", table).files();
      try {
        Locale.setDefault(Locale.forLanguageTag(model.startsWith("matrix") ? "tr-TR" : "de-DE"));
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
        assertThat(ModelResult.run(scratch, model + " --bootstrap 30 --threads 3", table).files())
            .isEqualTo(plain);
      } finally {
        Locale.setDefault(locale);
        TimeZone.setDefault(zone);
      }
    }
  }

  /** The table does not exist, so each refusal comes before any reading. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ipm --mesh 1000000 | 2 to 1000",
        "ipm --bootstrap 2000000000 | 0 to 100000",
        "analyze --runs 1e12 | 0 to 5000000",
        "analyze --runs 5000000 --years 10000 | limit of a billion",
        "matrix --log-breaks 0:4:0.0000001 | fewer than 1,000 steps",
        "matrix --breaks 0,50,25 | must rise",
        "matrix --method regresion | Did you mean regression",
        "matrix --method counts --growth-sd-factor 0.5 | has no effect",
        "matrix --recruitment structure | --sizes",
        "ipm --size-scale log10 --range 1:500 | give 0:3",
        "growth --quantile 0,975 | dot for decimals"
      })
  void mistakesAndExcessesAreRefusedAtOnce(String words, String message) {
    ModelResult result = ModelResult.run(scratch, words + " absent.csv");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.printed()).contains(message);
    assertThat(result.folder()).doesNotExist();
  }

  @Test
  void theFolderRecordsWhatMadeItAndOutlivesAFailedRun() {
    Path table = table(rows("a", 30, i -> i % 5 == 0));
    ModelResult first = ModelResult.run(scratch, "ipm --mesh 20 --bootstrap 0", table);
    Map<String, String> before = first.files();
    JsonNode record = ModelResult.json(first.folder().resolve("provenance.json"));
    assertThat(record.at("/input_sha256/census.csv").asText()).isEqualTo(Sha256.of(table));
    assertThat(record.at("/settings/mesh").asText() + " " + record.at("/settings/seed").asText())
        .isEqualTo("20 1");
    var quiet = new PrintWriter(new StringWriter());
    String out = first.folder().toString();
    assertThat(
            Main.run(quiet, quiet, "model", "ipm", table("a,1,five,6\n").toString(), "--out", out))
        .isEqualTo(2);
    assertThat(
            Main.run(
                quiet,
                quiet,
                "model",
                "analyze",
                first.folder().resolve("a_matrix.csv").toString(),
                "--out",
                out))
        .isEqualTo(2);
    assertThat(first.files()).isEqualTo(before);
  }

  @Test
  void noModelLoadsOpenCvOrAWindowSystem() throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "model",
                "ipm",
                table(rows("a", 30, i -> i % 5 == 0)).toString(),
                "--bootstrap",
                "0",
                "--out",
                scratch.resolve("out").toString())
            .redirectErrorStream(true)
            .start();
    String loaded = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(java.waitFor()).isZero();
    assertThat(loaded).contains(" org.coralcensus.demography.ipm.Kernel ");
    assertThat(loaded.lines())
        .noneMatch(line -> line.matches(".* (org\\.opencv|org\\.bytedeco|java\\.awt)\\..*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"growth", "matrix", "ipm", "analyze", "allometry", "example"})
  void helpShowsAnExample(String model) {
    var help = new StringWriter();
    assertThat(Main.run(new PrintWriter(help), new PrintWriter(help), "model", model, "--help"))
        .isZero();
    assertThat(help.toString()).contains("Examples:", "  coralcensus model " + model + " ");
  }
}
