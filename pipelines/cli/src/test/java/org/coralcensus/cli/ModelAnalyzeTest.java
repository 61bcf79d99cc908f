package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelAnalyzeTest {
  @TempDir Path scratch;

  private static Object[] files(String folder, Stream<String> stems) {
    return stems.map(stem -> ModelResult.shared(folder + "/" + stem + ".csv")).toArray();
  }

  private static void assertSimulated(JsonNode expected, JsonNode ours) {
    ModelResult.assertMatches(expected, ours, "log_lambda_s_simulated", "simulated_se");
    assertThat(ours.get("log_lambda_s_simulated").asDouble())
        .isCloseTo(
            expected.get("log_lambda_s_simulated").asDouble(),
            within(
                4
                    * Math.hypot(
                        expected.get("simulated_se").asDouble(),
                        ours.get("simulated_se").asDouble())));
  }

  @Test
  void textbookMatricesMatchPopbio() {
    JsonNode expected = ModelResult.expected("textbook");
    List<String> names =
        expected
            .propertyStream()
            .filter(entry -> entry.getValue().has("damping_ratio"))
            .map(Map.Entry::getKey)
            .toList();
    JsonNode groups =
        ModelResult.run(scratch, "analyze", files("textbook", names.stream()))
            .summary()
            .get("groups");
    assertThat(groups).hasSize(12);
    names.forEach(
        name ->
            ModelResult.assertMatches(
                expected.get(name), ModelResult.named(groups, "name", name), "note"));
    assertThat(ModelResult.named(groups, "name", "hudsonia_A88").at("/undefined/R0").asText())
        .contains("never die");
  }

  @Test
  void textbookComparisonsMatchPopbio() {
    JsonNode expected = ModelResult.expected("textbook");
    JsonNode hudsonia =
        ModelResult.run(
                scratch,
                "analyze --runs 0",
                files("textbook", Stream.of(85, 86, 87, 88).map(year -> "hudsonia_A" + year)))
            .summary();
    assertSimulated(expected.get("hudsonia_stochastic"), hudsonia.get("stochastic"));
    ModelResult.assertMatches(
        expected.get("ltre_hudsonia_A85_vs_mean"), hudsonia.get("ltre_hudsonia_A85_vs_mean"));
    JsonNode tortoise =
        ModelResult.run(
                scratch, "analyze --runs 0 @textbook/tortoise_low.csv @textbook/tortoise_high.csv")
            .summary();
    ModelResult.assertMatches(
        expected.get("ltre_tortoise_high_vs_low"),
        tortoise.get("ltre_tortoise_high_vs_tortoise_low"));
    JsonNode calathea =
        ModelResult.run(
                scratch, "analyze --runs 0 @textbook/calathea_all.csv --population pooled,plot1")
            .summary();
    ModelResult.assertMatches(
        expected.get("ltre_calathea_plot1_vs_pooled"), calathea.get("ltre_plot1_vs_pooled"));
    expected
        .get("calathea_lambda")
        .properties()
        .forEach(
            entry ->
                ModelResult.assertMatches(
                    entry.getValue(),
                    ModelResult.named(calathea.get("groups"), "name", entry.getKey())
                        .get("lambda")));
  }

  @Test
  void gorgonianMatricesMatchPopbioAndTableTwo() {
    JsonNode expected = ModelResult.expected("linares");
    JsonNode groups =
        ModelResult.run(
                scratch,
                "analyze --population none",
                files("linares", expected.get("matrices").propertyStream().map(Map.Entry::getKey)))
            .summary()
            .get("groups");
    for (JsonNode printed : expected.get("paper_table2")) {
      String name = printed.get("matrix").asText();
      JsonNode ours = ModelResult.named(groups, "name", name);
      ModelResult.assertMatches(expected.get("matrices").get(name), ours);
      assertThat(ours.get("damping_ratio").asDouble())
          .isCloseTo(printed.get("damping_ratio").asDouble(), within(1e-4));
      assertThat(ours.get("lambda").asDouble())
          .isCloseTo(
              printed.get("lambda").asDouble(), within(name.endsWith("mean") ? 0.007 : 0.001));
    }
    assertThat(ModelResult.named(groups, "name", "medes_2002").get("warnings").toString())
        .contains("Survival is above 1");
    assertThat(ModelResult.named(groups, "name", "creus_2003").get("warnings").toString())
        .contains("reducible");
  }

  @Test
  void gorgonianViabilityMatches() {
    JsonNode reference = ModelResult.expected("linares");
    JsonNode summary =
        ModelResult.run(
                scratch,
                "analyze --population medes,creus --runs 50000 --years 150 --observed 44,103,186,115,55,45",
                files(
                    "linares",
                    Stream.of(
                        "medes_2001", "medes_2002", "medes_2003", "creus_2002", "creus_2003")))
            .summary();
    ModelResult.assertMatches(
        reference.get("ltre_creus_vs_medes"), summary.get("ltre_creus_vs_medes"));
    assertThat(summary.get("populations")).hasSize(2);
    for (JsonNode ours : summary.get("populations")) {
      JsonNode expected = reference.get(ours.get("name").asText());
      ModelResult.assertMatches(expected, ours, "stochastic", "vital_rates", "quasi_extinction");
      assertSimulated(expected.get("stochastic"), ours.get("stochastic"));
      for (JsonNode rate : expected.get("vital_rates")) {
        ModelResult.assertMatches(
            rate, ModelResult.named(ours.get("vital_rates"), "rate", rate.get("rate").asText()));
      }
      // The paper finds stochastic and deterministic sensitivities alike.
      assertThat(ours.at("/stochastic_vital_rates/3/sensitivity").asDouble())
          .isCloseTo(expected.at("/vital_rates/3/sensitivity").asDouble(), withinPercentage(10));
      ModelResult.assertMatches(
          expected.at("/quasi_extinction/median_year"), ours.at("/quasi_extinction/median_year"));
      for (int year = 0; year < 150; year++) {
        assertThat(ours.at("/quasi_extinction/cdf/" + year).asDouble())
            .isCloseTo(expected.at("/quasi_extinction/cdf/" + year).asDouble(), within(0.009));
      }
      assertThat(ours.at("/kolmogorov_smirnov/D").asDouble()).isBetween(0.01, 0.5);
    }
  }

  /** Nelsen (2008), Tables 3.2 and 3.3. The last λ is printed as 0.206. */
  @Test
  void nelsenExampleReproducesTheThesis() {
    ModelResult result = ModelResult.run(scratch, "example nelsen");
    JsonNode groups = result.summary().get("groups");
    assertThat(groups.valueStream().mapToDouble(group -> group.get("lambda").asDouble()).toArray())
        .containsExactly(new double[] {1.104, 0.2886, 0.707, 1.381, 0.101, 0.209}, within(0.0005));
    double[][] structures = {
      {.536, .152, .125, .093, .094},
      {.380, .148, .145, .146, .181},
      {.241, .101, .218, .184, .256},
      {.754, .168, .052, .031, 0},
      {.632, .278, .059, .031, 0},
      {.534, .241, .125, .100, 0}
    };
    for (int i = 0; i < structures.length; i++) {
      assertThat(
              groups
                  .get(i)
                  .get("stable_stage")
                  .valueStream()
                  .mapToDouble(JsonNode::asDouble)
                  .toArray())
          .containsExactly(structures[i], within(0.006));
    }
    JsonNode open =
        ModelResult.run(
                scratch,
                "analyze --observed 56,31,8,8,6",
                result.folder().resolve("inputs/brewers-bay-open.csv"))
            .group();
    assertThat(open.at("/scenarios/0/steps_to_collapse").asInt()).isEqualTo(4);
  }

  /** B A is [[2, 0.5], [0.5, 0]], with λ = 1 + √1.25. Labels are optional. */
  @Test
  void seasonsAreMultipliedInOrder() {
    JsonNode annual =
        ModelResult.run(
                scratch,
                "analyze --seasonal",
                ModelResult.write(scratch, "a.csv", "0.5,0\n0.5,0.5\n"),
                ModelResult.write(scratch, "b.csv", "x,y\n3,1\n1,0\n"))
            .group();
    assertThat(annual.get("matrix")).hasToString("[[2,0.5],[0.5,0]]");
    assertThat(annual.get("lambda").asDouble()).isCloseTo(1 + Math.sqrt(1.25), within(1e-9));
  }

  /** Half survive, and six arrive each step. */
  @Test
  void outsideRecruitsGiveAnEquilibrium() {
    JsonNode group =
        ModelResult.run(
                scratch,
                "analyze --observed 100 --outside-recruits 6",
                ModelResult.write(scratch, "a.csv", "0.5\n"))
            .group();
    assertThat(group.at("/scenarios/0/equilibrium_size").asDouble()).isEqualTo(12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,2,3\n4,5,6\n", "1,2\n3,-4\n", "1,NA\n3,4\n", ",a,b\nb,1,2\na,3,4\n"})
  void aBadMatrixCostsOnlyItself(String text) {
    Path bad = ModelResult.write(scratch, "bad.csv", text);
    assertThat(ModelResult.run(scratch, "analyze", bad).exit()).isEqualTo(2);
    ModelResult both =
        ModelResult.run(scratch, "analyze", bad, ModelResult.write(scratch, "good.csv", "0.5\n"));
    assertThat(both.exit()).isEqualTo(1);
    assertThat(both.printed())
        .contains("good: λ is 0.500", "bad: λ is undefined, because its file cannot be read");
  }
}
