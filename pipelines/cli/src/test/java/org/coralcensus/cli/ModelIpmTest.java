package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelIpmTest {
  private static final String ELAHI =
      "ipm @elahi/tidy_growth.csv --survival-table @elahi/tidy_survival.csv --size-scale linear --range 0.02:2.02 --mesh 100 ";
  private static final String FECUNDITY =
      " --offspring-line -16.5443978979646,41.6138539559157 --recruit-probability 0.0581707660633807 --recruit-size 0.158375,0.0876147416175951";

  @TempDir Path scratch;

  @Test
  void theCupCoralMatchesWithEveryPartEstimated() throws IOException {
    JsonNode expected = ModelResult.expected("elahi");
    String present =
        Files.readAllLines(ModelResult.shared("elahi/bael_recruitSizeData.csv")).stream()
            .filter(line -> line.contains(",present,"))
            .map(line -> line.split(",")[3] + "\n")
            .collect(Collectors.joining());
    JsonNode ours =
        ModelResult.run(
                scratch,
                ELAHI
                    + "--where era=present --bootstrap 100 --fecundity-table @elahi/tidy_embryos.csv"
                    + " --offspring-temperature 13.3758384668036,9.23545345877145,0.655 --plot-table @elahi/tidy_quadrat_recruitment.csv --recruit-table",
                ModelResult.write(scratch, "recruits.csv", "size\n" + present))
            .group();
    ModelResult.assertMatches(expected.at("/parameters/plain"), ours.get("parameters"));
    ModelResult.assertMatches(
        expected.at("/fecundity/Ea_0.655"), ours.get("fecundity"), "embryo_int", "embryo_slope");
    ModelResult.assertMatches(expected.at("/growth/modern/lm/se"), ours.get("growth_se"));
    assertThat(ours.get("lambda").asDouble()).isCloseTo(1.15221, within(5e-6));
    assertThat(ours.get("lambda_per_year").asDouble())
        .isCloseTo(Math.pow(1.15221, 1 / 2.98), within(5e-6));
    assertThat(ours.get("q99").asDouble()).isEqualTo(1.13);
    assertThat(1.15221)
        .isStrictlyBetween(ours.at("/lambda_ci/0").asDouble(), ours.at("/lambda_ci/1").asDouble());
  }

  @ParameterizedTest
  @CsvSource({
    "present, 9, 9, modern, modern_all",
    "past, 9, 9, historic_all, historic_all",
    "past, 0.95, 0.96, historic_to_0.95, historic_to_0.96"
  })
  void regressionsMatchInEachEra(
      String era, double mostGrown, double mostFollowed, String growthKey, String survivalKey)
      throws IOException {
    JsonNode growth = ModelResult.expected("elahi").get("growth").get(growthKey);
    JsonNode survival = ModelResult.expected("elahi").get("survival").get(survivalKey);
    String words = "ipm --size-scale linear --mesh 20 --bootstrap 0 --where era=" + era + FECUNDITY;
    JsonNode grown = ModelResult.run(scratch, words, upTo("tidy_growth.csv", mostGrown)).group();
    JsonNode ours =
        ModelResult.run(scratch, words, upTo("tidy_survival.csv", mostFollowed)).group();
    ModelResult.assertMatches(growth.get("n"), grown.get("growth_n"));
    ModelResult.assertMatches(growth.at("/lm/coef"), grown.get("growth_coef"));
    ModelResult.assertMatches(growth.at("/lm/sigma"), grown.get("growth_sigma"));
    ModelResult.assertMatches(survival.get("deaths"), ours.get("deaths"));
    ModelResult.assertMatches(survival.at("/glm/coef"), ours.get("survival_coef"));
    ModelResult.assertMatches(survival.at("/glm/deviance"), ours.get("survival_deviance"));
    // R takes its standard errors from the step before the last.
    assertThat(ours.at("/survival_se/1").asDouble())
        .isCloseTo(survival.at("/glm/se/1").asDouble(), withinPercentage(0.05));
  }

  private Path upTo(String name, double size) throws IOException {
    return Files.write(
        scratch.resolve(name),
        Files.readAllLines(ModelResult.shared("elahi/" + name)).stream()
            .filter(
                line -> line.contains("\"era\"") || Double.parseDouble(line.split(",")[4]) <= size)
            .toList());
  }

  @Test
  void theTemperatureGridMatchesFromGivenCoefficients() {
    JsonNode ours =
        ModelResult.run(
                scratch,
                "ipm --size-scale linear --range 0.02:2.02 --growth-line 0.205688345841985,0.776838088911903,0.113999414132806"
                    + " --survival-line 1.7106361131502,0.448891115636493 --temperatures 281.5:282.65:0.05 --activation-energy 0.2:1.2:0.2"
                    + " --reference-temperature 9.23545345877145"
                    + FECUNDITY)
            .group();
    ModelResult.assertMatches(
        ModelResult.expected("elahi").get("temperature_simulation"),
        ours.get("temperature_simulation"));
  }

  @Test
  void allometryMatches() {
    JsonNode ours =
        ModelResult.run(
                scratch,
                "allometry --x volCALCmm3 --y areaIJmm2",
                ModelResult.shared("elahi/bael area volume.csv"))
            .group();
    ModelResult.assertMatches(ModelResult.expected("elahi").get("area_volume"), ours);
  }

  /** The references ignore the unequal intervals, and keep NOAA's areas in m². */
  @ParameterizedTest
  @CsvSource({
    "gorgonian-colonies, Gorgonian_raw_data.csv --by Site --size-scale ln",
    "noaa, MARAMP22_ColonyTransitions.csv --unit cm2 --ignore-intervals"
  })
  void regressionsOnRealTablesMatch(String folder, String words) {
    JsonNode groups =
        ModelResult.run(scratch, "ipm --bootstrap 0 --mesh 30 @" + folder + "/" + words)
            .summary()
            .get("groups");
    ModelResult.expected(folder)
        .get("fits")
        .properties()
        .forEach(
            fit ->
                ModelResult.assertMatches(
                    fit.getValue(), ModelResult.named(groups, "name", fit.getKey())));
  }

  @Test
  void radialGrowthCanReplaceNormalGrowth() {
    JsonNode expected = ModelResult.expected("madin").get("tau_0.975").get("Acropora nasuta");
    JsonNode ours =
        ModelResult.run(
                scratch,
                "ipm @madin/tidy.csv --growth radial --survival-line 0,0 --mesh 40 --bootstrap 0 --where",
                "species=Acropora nasuta")
            .group();
    ModelResult.assertMatches(expected.at("/beta_retained/shape1"), ours.at("/parameters/shape1"));
    assertThat(ours.get("lambda").asDouble()).isCloseTo(0.5, within(1e-9));
  }
}
