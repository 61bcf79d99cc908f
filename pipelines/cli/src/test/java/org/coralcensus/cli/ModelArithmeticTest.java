package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each model on a made-up table whose answer follows from a formula. */
class ModelArithmeticTest {
  @TempDir Path scratch;

  private Path table(String header, int rows, IntFunction<String> row) {
    return ModelResult.write(
        scratch,
        "table.csv",
        IntStream.rangeClosed(1, rows)
            .mapToObj(row)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  /** Disc i adds i/10 cm of radius, and the 0.975 quantile of 100 values is the 98th. */
  @Test
  void potentialGrowthIsTheQuantileOfAddedRadius() {
    Path discs =
        table(
            "colony,area_cm2,area_next_cm2",
            100,
            i ->
                i
                    + ","
                    + Math.PI * Math.pow(5 + i % 7, 2)
                    + ","
                    + Math.PI * Math.pow(5 + i % 7 + i / 10.0, 2));
    ModelResult result = ModelResult.run(scratch, "growth --bootstrap 0", discs);
    assertThat(result.group().get("radial_growth_cm").asDouble()).isCloseTo(9.8, within(1e-9));
    assertThat(result.group().at("/beta_retained/n_above_1").asInt()).isEqualTo(2);
    assertThat(result.files().get("columns.csv"))
        .contains("increments,added_radius_cm,cm per year,");
  }

  @Test
  void anExactPowerLawIsRecovered() {
    JsonNode fit =
        ModelResult.run(
                scratch,
                "allometry --x area --y mass",
                table("area,mass", 9, i -> i + "," + 3 * Math.pow(i, 1.5)))
            .group();
    assertThat(fit.get("slope").asDouble()).isCloseTo(1.5, within(1e-9));
    assertThat(fit.at("/rma_coef/0").asDouble()).isCloseTo(Math.log(3), within(1e-9));
  }

  /** Where no rate depends on size, λ is survival plus recruits: 0.5 + 2 × 0.1. */
  @Test
  void ratesThatIgnoreSizeAddUpAtEveryTemperature() {
    JsonNode fit =
        ModelResult.run(
                scratch,
                "ipm --size-scale linear --range 0:10 --growth-line 2,0.6,1 --survival-line 0,0 --offspring-line 2,0 --recruit-probability 0.1 --recruit-size 5,0.5 --temperatures 10,20 --reference-temperature 20")
            .group();
    assertThat(fit.get("lambda").asDouble()).isCloseTo(0.7, within(1e-9));
    assertThat(fit.at("/temperature_simulation/0/lambda").asDouble()).isCloseTo(0.7, within(1e-6));
    assertThat(fit.at("/temperature_simulation/0/growth_slope").asDouble())
        .isCloseTo(0.6 * Math.exp(0.65 / 8.62e-5 * (1 / 283.15 - 1 / 293.15)), within(1e-9));
  }

  /** With one class, stochastic λ is the geometric mean, and the LTRE is the plain difference. */
  @Test
  void yearsOfOneClassGrowAtTheirGeometricMean() {
    JsonNode years =
        ModelResult.run(
                scratch,
                "analyze --runs 500",
                ModelResult.write(scratch, "a.csv", "0.4\n"),
                ModelResult.write(scratch, "b.csv", "0.9\n"))
            .summary();
    assertThat(years.get("lambda_s").asDouble()).isCloseTo(0.6, within(0.002));
    assertThat(years.at("/ltre_b_vs_a/sum").asDouble()).isCloseTo(0.5, within(1e-9));
  }
}
