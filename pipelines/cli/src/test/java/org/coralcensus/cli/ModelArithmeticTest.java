package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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

  /**
   * One class that survives with 0.4 or 0.9 has a variance of 0.0625, so ln λs falls by 0.0625 / (2
   * × 0.65²).
   */
  @Test
  void varianceCostsWhatTuljapurkarSays() {
    JsonNode years =
        ModelResult.run(
                scratch,
                "analyze --runs 0",
                ModelResult.write(scratch, "a.csv", "0.4\n"),
                ModelResult.write(scratch, "b.csv", "0.9\n"))
            .summary();
    assertThat(years.at("/variance_sensitivity/variance_elasticity").asDouble())
        .isCloseTo(-0.0625 / 2 / 0.65 / 0.65, within(1e-9));
  }

  /**
   * Site A gets 1, 2 and 3 recruits and site B 4, 5 and 6: t = −3 / √(2/3) on 4 degrees of freedom.
   */
  @Test
  void sitesAreComparedOverTheIntervals() {
    Path census =
        table(
            "site,period,area_cm2,area_next_cm2",
            6,
            i -> {
              String place = (i <= 3 ? "A," : "B,") + (2000 + i % 3) + ",";
              return (place + ",2\n").repeat(i) + place + "5,6\n" + place + "7,";
            });
    JsonNode group =
        ModelResult.run(scratch, "matrix --bootstrap 0 --runs 0 --breaks 0,inf", census).group();
    JsonNode test = ModelResult.named(group.get("site_tests"), "of", "recruits");
    assertThat(test.get("statistic").asDouble()).isCloseTo(-3 / Math.sqrt(2 / 3.0), within(1e-9));
    assertThat(test.get("df").asInt()).isEqualTo(4);
  }

  /** A cubic passes through four sizes exactly, so the check is the G-test of their 4 × 2 table. */
  @Test
  void theSmoothCheckOfSurvivalHasThreeDegreesOfFreedom() {
    Path census =
        table(
            "area_cm2,area_next_cm2",
            40,
            i -> (1 + i % 4) + "," + ((i - 1) / 4 < 2 + 2 * (i % 4) ? "3" : ""));
    JsonNode check =
        ModelResult.run(scratch, "matrix --bootstrap 0 --breaks 0,2,inf", census)
            .group()
            .get("survival_check");
    double g = 2 * DoubleStream.of(2, 4, 6, 8).map(count -> 2 * count * Math.log(count / 5)).sum();
    assertThat(check.get("chi_squared").asDouble()).isCloseTo(g, within(1e-6));
    assertThat(check.get("df").asInt()).isEqualTo(3);
  }

  /** Sizes 1 to 6 hold 210 embryos and leave 3 recruits in 2 years. Biomass is size squared. */
  @Test
  void embryosGiveAYearlyRecruitmentAndSizesABiomass() {
    Path census =
        table(
            "size,size_next,years",
            9,
            i -> (i <= 6 ? i : "") + "," + (i == 3 ? "" : 1 + i % 7 + i % 2) + ",2");
    JsonNode fit =
        ModelResult.run(
                scratch,
                "ipm --bootstrap 0 --size-scale linear --offspring-line 0,10 --biomass-line 0,2",
                census)
            .group();
    assertThat(fit.at("/fecundity/by_interval/0/p_recruit_per_year").asDouble())
        .isCloseTo(3.0 / 210 / 2, within(1e-9));
    assertThat(fit.get("biomass_at_q99").asDouble())
        .isCloseTo(Math.pow(fit.get("q99").asDouble(), 2), within(1e-6));
  }
}
