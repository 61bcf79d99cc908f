package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelGrowthTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({
    "tau_0.975, --max-added-radius 20",
    "tau_0.95, --max-added-radius 20 --quantile 0.95",
    "tau_0.975_outlier_kept, --quantile 0.975"
  })
  void everyFitMatchesQuantreg(String set, String flags) {
    JsonNode groups =
        ModelResult.run(scratch, "growth @madin/tidy.csv --bootstrap 0 " + flags)
            .summary()
            .get("groups");
    assertThat(groups).hasSize(11);
    ModelResult.expected("madin")
        .get(set)
        .properties()
        .forEach(
            species -> {
              JsonNode ours = ModelResult.named(groups, "name", species.getKey());
              ModelResult.assertMatches(
                  species.getValue(), ours, "code", "boot", "slope_boot", "slope_iid");
              // Where this one is undefined, quantreg warns that its own value is not unique.
              if (!ours.at("/with_slope/slope_iid").isNull()
                  || species.getKey().endsWith("humilis")) {
                ModelResult.assertMatches(
                    species.getValue().at("/with_slope/slope_iid"),
                    ours.at("/with_slope/slope_iid"));
              }
              assertThat(ours.get("radial_growth_cm").asDouble())
                  .isCloseTo(
                      100 * species.getValue().at("/intercept_only/radial_growth_m").asDouble(),
                      within(1e-6));
              assertThat(ours.get("slope_cm").asDouble())
                  .isCloseTo(
                      100 * species.getValue().at("/with_slope/slope").asDouble(), within(1e-6));
            });
  }

  @Test
  void slopesMatchTableOneAndTheirErrorsMatchThePairsBootstrap() {
    ModelResult result =
        ModelResult.run(scratch, "growth @madin/tidy.csv --max-added-radius 20 --bootstrap 5000");
    JsonNode expected = ModelResult.expected("madin");
    for (JsonNode ours : result.summary().get("groups")) {
      String name = ours.get("name").asText();
      double printed =
          name.endsWith("pectinata")
              ? -0.0192
              : expected.get("paper_table1").get(name).get("slope").asDouble();
      assertThat(ours.at("/with_slope/slope").asDouble())
          .as(name)
          .isCloseTo(printed, within(0.0005));
      for (String error : List.of("/with_slope/slope_boot/se", "/intercept_only/boot/se")) {
        assertThat(ours.at(error).asDouble())
            .as(name + error)
            .isCloseTo(
                expected.get("tau_0.975").get(name).at(error).asDouble(), withinPercentage(5));
      }
    }
    assertThat(result.files())
        .containsKeys(
            "acropora-nasuta_added-radius.svg",
            "acropora-nasuta_share-kept.svg",
            "acropora-nasuta_kernel.svg");
  }

  /** Each colony adds 2 × circularity to a radius of 10. */
  @Test
  void circularityIsCheckedAgainstTheResiduals() {
    String rows =
        IntStream.rangeClosed(1, 9)
            .mapToObj(
                i ->
                    i
                        + ","
                        + 100 * Math.PI
                        + ","
                        + Math.PI * Math.pow(10 + i / 5.0, 2)
                        + ",0."
                        + i
                        + "\n")
            .collect(Collectors.joining());
    ModelResult result =
        ModelResult.run(
            scratch,
            "growth --bootstrap 0",
            ModelResult.write(
                scratch, "t.csv", "colony,area_cm2,area_next_cm2,circularity\n" + rows));
    assertThat(result.group().at("/circularity/slope").asDouble()).isCloseTo(2, within(1e-9));
  }

  @Test
  void heightsAreRefused() {
    ModelResult result =
        ModelResult.run(
            scratch,
            "growth",
            ModelResult.write(scratch, "t.csv", "colony,size,size_next\na,1,2\n"));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.printed()).contains("--unit cm2");
  }
}
