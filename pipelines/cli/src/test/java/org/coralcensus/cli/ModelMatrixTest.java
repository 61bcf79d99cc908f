package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelMatrixTest {
  private static final String SU =
      "matrix @su/tracked.csv --method regression --log-breaks 0.5:4:0.5 --bootstrap 0 ";
  private static final String STRUCTURE = "--recruitment structure --sizes @su/sizes.csv";

  /** For each season and class of three, the chances of moving to each class; the rest die. */
  private static final double[][][] SEASONS = {
    {{0.3, 0.5, 0}, {0, 0.4, 0.5}, {0, 0, 0.9}},
    {{0.4, 0, 0}, {0.1, 0.8, 0}, {0, 0.2, 0.7}},
    {{0.8, 0.1, 0}, {0.3, 0.3, 0}, {0.1, 0.2, 0.2}},
    {{0.6, 0.1, 0}, {0, 0.7, 0.1}, {0, 0.1, 0.8}}
  };

  @TempDir Path scratch;

  private static double[] numbers(JsonNode array) {
    return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  /** The references of these tests come from R, on the thesis's data. */
  @Test
  void suExampleReproducesTheThesis() {
    JsonNode su = ModelResult.run(scratch, "example su").group();
    assertThat(numbers(su.get("growth_coef")))
        .containsExactly(new double[] {0.290152, 0.873740}, within(5e-7));
    assertThat(numbers(su.get("survival_coef")))
        .containsExactly(new double[] {0.233392, 2.009696}, within(5e-7));
    assertThat(List.of(su.get("growth_n").asInt(), su.get("survival_n").asInt()))
        .containsExactly(65, 72);
    assertThat(su.get("survival_p").asDouble()).isCloseTo(0.01238, within(5e-6));
    assertThat(numbers(su.get("structure"))).containsExactly(81, 103, 115, 42, 9, 0, 0);
    assertThat(su.get("q").asDouble()).isCloseTo(0.001504, within(5e-7));
    assertThat(numbers(su.get("q_ci")))
        .containsExactly(new double[] {0.001177, 0.001920}, within(5e-7));
    assertThat(su.get("lambda").asDouble()).isCloseTo(1.02353, within(5e-6));
    assertThat(su.get("doubling_time_years").asDouble()).isCloseTo(30, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    STRUCTURE + " --growth-sd-factor 0.5 --survival-factor 0.9, 0.92359, 5e-6",
    "--growth-sd-factor 0.5 --recruitment-rate 0.0051, 1.07187, 5e-6",
    "--growth-sd-factor 0.5 --recruitment observed, 1.05302, 5e-6",
    STRUCTURE + ", 1.10, 5e-3"
  })
  void suVariantsMatch(String flags, double lambda, double tolerance) {
    assertThat(ModelResult.run(scratch, SU + flags).group().get("lambda").asDouble())
        .isCloseTo(lambda, within(tolerance));
  }

  @Test
  void gorgonianCountsMatch() {
    JsonNode groups =
        ModelResult.run(
                scratch,
                "matrix @gorgonian-colonies/Gorgonian_raw_data.csv --by Site --where Plot!=Medas5,Medas6"
                    + " --breaks 0,3,10,20,30,40,inf --newborn-class --fecundity 0,0,0.003,0.089,0.378,0.81 --bootstrap 50 --runs 1000")
            .summary()
            .get("groups");
    ModelResult.expected("gorgonian-colonies")
        .get("counts_without_Medas5_Medas6")
        .properties()
        .forEach(
            entry -> {
              String[] name = entry.getKey().split(" ");
              ModelResult.assertMatches(
                  entry.getValue(),
                  ModelResult.named(
                      ModelResult.named(groups, "name", name[0]).get("counts"), "name", name[1]));
            });
    JsonNode medes = ModelResult.named(groups, "name", "Medas");
    // Linares et al. print 0.937 for this population.
    assertThat(0.937)
        .isBetween(medes.at("/lambda_ci/0").asDouble(), medes.at("/lambda_ci/1").asDouble());
    assertThat(medes.at("/matrix/0/6").asDouble()).isEqualTo(0.81);
    assertThat(medes.at("/memory/df").asInt()).isPositive();
  }

  /**
   * Each season, ten colonies of each class meet exactly their chances, and six recruits arrive.
   */
  private Path seasonalCensus() {
    var rows = new ArrayList<String>();
    for (int season = 0; season < 4; season++) {
      LocalDate start = LocalDate.of(2007, 3, 1).plusMonths(3L * season);
      String when = start + "," + start.plusMonths(3) + ",";
      for (int from = 0; from < 3; from++) {
        int dead = 10;
        for (int to = 0; to < 3; to++) {
          int count = (int) Math.round(10 * SEASONS[season][from][to]);
          rows.addAll(Collections.nCopies(count, when + (10 + 25 * from) + "," + (10 + 25 * to)));
          dead -= count;
        }
        rows.addAll(Collections.nCopies(dead, when + (10 + 25 * from) + ","));
      }
      rows.addAll(Collections.nCopies(5, when + ",10"));
      rows.add(when + ",60");
    }
    Collections.shuffle(rows, new Random(1));
    return ModelResult.write(
        scratch,
        "seasons.csv",
        "colony,date,date_next,area_cm2,area_next_cm2\n"
            + IntStream.range(0, rows.size())
                .mapToObj(i -> i + "," + rows.get(i) + "\n")
                .collect(Collectors.joining()));
  }

  /** Projects with the true rates, season by season, and returns the last year's totals. */
  private static double[] lastTwoYears(double[] fecundity, double[] outside) {
    double[] counts = {1, 1, 1};
    double[] totals = new double[2];
    for (int step = 0; step < 400; step++) {
      double[] next = outside.clone();
      for (int from = 0; from < 3; from++) {
        for (int to = 0; to < 3; to++) {
          next[to] +=
              counts[from]
                  * (SEASONS[step % 4][from][to] + fecundity[from] * new double[] {5, 0, 1}[to]);
        }
      }
      counts = next;
      totals[step < 396 ? 0 : 1] = Arrays.stream(counts).sum();
    }
    return totals;
  }

  @Test
  void seasonsGiveTheTrueRatesInAllSevenScenarios() {
    JsonNode year =
        ModelResult.run(
                scratch,
                "matrix --method counts --breaks 0,25,50,inf --bootstrap 50 --surveyed-area 12",
                seasonalCensus())
            .group();
    double[] closed = lastTwoYears(new double[] {0, 1 / 25.0, 1.5 / 25}, new double[3]);
    double[] open = lastTwoYears(new double[3], new double[3]);
    double equilibrium = lastTwoYears(new double[3], new double[] {5, 0, 1})[1];
    assertThat(year.get("lambda").asDouble()).isCloseTo(closed[1] / closed[0], within(1e-9));
    JsonNode scenarios = year.get("scenarios");
    assertThat(scenarios).hasSize(7);
    JsonNode observed = ModelResult.named(scenarios, "scenario", "open observed");
    assertThat(observed.get("lambda").asDouble()).isCloseTo(open[1] / open[0], within(1e-9));
    assertThat(observed.get("equilibrium_size").asDouble()).isCloseTo(equilibrium, within(1e-8));
    assertThat(
            ModelResult.named(scenarios, "scenario", "open maximal").get("final_size").asDouble())
        .isCloseTo(equilibrium / 2, withinPercentage(12));
    assertThat(year.get("seasons"))
        .hasSize(4)
        .allSatisfy(
            season ->
                assertThat(
                        season
                            .get("elasticity")
                            .valueStream()
                            .flatMap(JsonNode::valueStream)
                            .mapToDouble(JsonNode::asDouble)
                            .sum())
                    .isCloseTo(1, within(1e-9)));
    assertThat(year.at("/recruit_rates/0/per_m2").asDouble()).isEqualTo(0.5);
    assertThat(year.at("/recruit_rates/0/per_resident").asDouble()).isEqualTo(0.2);
    assertThat(year.at("/fates/0/growth").asDouble()).isEqualTo(7 / 40.0);
    assertThat(year.at("/survival_curves/dynamic/1").asDouble()).isCloseTo(26 / 30.0, within(1e-9));
  }

  /**
   * Crowns of 4 × 5 and 6 × 8 cm cover 15.7 and 37.7 cm². The sites' table of deaths gives χ² =
   * 20/3.
   */
  @Test
  void crownsAreEllipsesAndSitesAreCompared() {
    var rows = new StringBuilder("site,colony,date,length,width\n");
    for (int i = 0; i < 20; i++) {
      String colony = (i < 10 ? "A," : "B,") + i;
      rows.append(colony)
          .append(",2007-03-01,4,5\n")
          .append(colony)
          .append(i < 5 ? ",2008-03-01,0,0\n" : ",2008-03-01,6,8\n");
    }
    JsonNode group =
        ModelResult.run(
                scratch,
                "matrix --breaks 0,15.8,37.6,inf --bootstrap 0",
                ModelResult.write(scratch, "crowns.csv", rows.toString()))
            .group();
    assertThat(group.at("/moves/2/0").asInt()).isEqualTo(15);
    assertThat(ModelResult.named(group.get("tests"), "of", "death").get("statistic").asDouble())
        .isCloseTo(20 / 3.0, within(1e-9));
    assertThat(group.at("/undefined/lambda").asText())
        .startsWith("undefined, because colonies reach the class");
  }

  @Test
  void aWrittenMatrixReadsBackWithItsBirths() {
    ModelResult fitted = ModelResult.run(scratch, SU + "--recruitment observed");
    JsonNode again =
        ModelResult.run(scratch, "analyze", fitted.folder().resolve("all_matrix.csv")).group();
    for (String key : List.of("lambda", "R0", "elasticity", "classes")) {
      ModelResult.assertMatches(fitted.group().get(key), again.get(key));
    }
  }
}
