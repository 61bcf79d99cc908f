package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The richer models on a simulated census whose rates are known. */
class ModelFormulaTest {
  private static final String IPM =
      "ipm --size-scale log10 --range=-0.5:4 --eviction tails --mesh 40 ";

  @TempDir Path scratch;

  /**
   * Eight plots of 150. Growth is 0.4 + 0.8 z − 0.01 depth ± 0.2, and survival's logit z, less 1 at
   * the south site.
   */
  private Path census(double error) {
    var random = new SplittableRandom(2);
    var text = new StringBuilder("site,plot,colony,depth,area_cm2,area_next_cm2\n");
    for (int i = 0; i < 1200; i++) {
      int plot = i % 8;
      int depth = random.nextInt(20);
      double z = random.nextGaussian(1.5, 0.4);
      double next =
          random.nextGaussian(0.4 + 0.8 * z - 0.01 * depth, 0.2) + error * random.nextGaussian();
      boolean lives = random.nextDouble() < 1 / (1 + Math.exp(plot % 2 - z));
      text.append(
          String.join(
              ",",
              plot % 2 == 0 ? "North" : "South",
              "p" + plot,
              "c" + i,
              i < 10 ? "" : "" + depth,
              "" + Math.pow(10, z + error * random.nextGaussian()),
              lives ? Math.pow(10, next) + "\n" : "\n"));
    }
    return ModelResult.write(scratch, "census.csv", text.toString());
  }

  @Test
  void theTrueFormulaWinsAndGivesLambdaAtChosenValues() {
    JsonNode group =
        ModelResult.run(
                scratch,
                IPM
                    + "--bootstrap 0 --growth-formula size --growth-formula size+depth --survival-formula size+site --at site=North,South --at depth=0,50",
                census(0))
            .group();
    assertThat(group.at("/growth_candidates/1/delta_aic").asDouble()).isZero();
    assertThat(group.at("/growth_model/coef/depth").asDouble()).isCloseTo(-0.01, within(0.004));
    assertThat(group.at("/growth_model/left_out").asInt()).isPositive();
    assertThat(group.at("/survival_model/coef/siteSouth").asDouble()).isCloseTo(-1, within(0.4));
    assertThat(group.at("/lambda_at/1/at").toString())
        .isEqualTo("{\"site\":\"North\",\"depth\":\"50\"}");
    assertThat(group.at("/lambda_at/0/lambda").asDouble())
        .isGreaterThan(group.get("lambda").asDouble())
        .isGreaterThan(group.at("/lambda_at/2/lambda").asDouble());
    assertThat(group.get("warnings").toString())
        .contains("depth = 50 lies outside the data", "lack a covariate");
  }

  @Test
  void theFormulaOfAPlainLineChangesNothing() {
    double plain =
        ModelResult.run(scratch, IPM + "--bootstrap 0", census(0)).group().get("lambda").asDouble();
    assertThat(
            ModelResult.run(
                    scratch,
                    IPM + "--bootstrap 0 --growth-formula size --survival-formula size",
                    census(0))
                .group()
                .get("lambda")
                .asDouble())
        .isCloseTo(plain, within(1e-7));
  }

  @Test
  void unlikePlotsWidenTheIntervalTheSameOnAnyThreads() {
    String mixed = IPM + "--bootstrap 80 --survival-formula size+(1|plot) --threads ";
    ModelResult result = ModelResult.run(scratch, mixed + 1, census(0));
    JsonNode pooled = ModelResult.run(scratch, IPM + "--bootstrap 80", census(0)).group();
    assertThat(width(result.group())).isGreaterThan(1.5 * width(pooled));
    assertThat(result.group().get("lambda_averaged").asDouble())
        .isLessThan(result.group().get("lambda").asDouble());
    assertThat(ModelResult.run(scratch, mixed + 3, census(0)).summary())
        .isEqualTo(result.summary());
    assertThat(result.files().get("all_growth.svg")).contains("<title>p0, colony c");
  }

  private static double width(JsonNode group) {
    return group.at("/lambda_ci/1").asDouble() - group.at("/lambda_ci/0").asDouble();
  }

  /** An error of 0.2 beside a true spread of about 0.39 flattens the slope by a fifth. */
  @Test
  void errorInSizeIsUndone() {
    JsonNode group =
        ModelResult.run(scratch, IPM + "--bootstrap 0 --size-error 0.2", census(0.2)).group();
    assertThat(group.at("/size_error/growth_slope_uncorrected").asDouble())
        .isCloseTo(0.64, within(0.06));
    assertThat(group.at("/parameters/growth_slope").asDouble()).isCloseTo(0.8, within(0.07));
  }

  @Test
  void anErrorLargerThanTheScatterIsExplained() {
    Path sets =
        ModelResult.write(
            scratch,
            "sets.csv",
            "colony,date,area_cm2\na,2020,1\na,2020,10\na,2021,10\na,2021,100\nb,2020,5\n");
    JsonNode group =
        ModelResult.run(scratch, IPM + "--bootstrap 0 --replicate-table", sets, census(0)).group();
    assertThat(group.at("/undefined/lambda").asText())
        .contains("the error in size would explain all the scatter");
  }

  @Test
  void theComparisonFindsTheRateThatDiffers() {
    JsonNode ltre =
        ModelResult.run(scratch, IPM + "--bootstrap 0 --by site --reference North", census(0))
            .summary()
            .get("ltre_South_vs_North");
    assertThat(ltre.get("sum").asDouble())
        .isCloseTo(ltre.get("lambda_difference").asDouble(), within(0.005));
    assertThat(ltre.at("/by_rate/survival").asDouble())
        .isCloseTo(ltre.get("sum").asDouble(), within(0.03))
        .isLessThan(-0.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      --growth-formula size+dpeth; 2; any column of census.csv: site, plot, colony, depth
      --growth-formula area_cm2; 2; Write size, in lower case
      --growth-formula (1|plot) --growth shash; 2; cannot have random terms
      --growth-formula site --at site=East; 2; The table has North, South
      --growth-formula site --at depth=3; 2; no covariate of any formula
      --size-error 0.1 --growth shash; 2; plain fitted lines only
      --fission; 2; separate patches
      --reference North; 2; two or more groups
      --growth-formula size+site+plot; 0; already explain plotp7
      --growth-formula size+(1|site); 0; rests on only 2
      --growth-formula size+(1|site) --by site; 0; site has only one level
      --growth-formula size+(1|colony); 0; too few rows in each level
      """)
  void whatCannotBeFittedSaysWhy(String flags, int exit, String words) {
    ModelResult result = ModelResult.run(scratch, IPM + "--bootstrap 0 " + flags, census(0));
    assertThat(result.printed()).contains(words);
    assertThat(result.exit()).isEqualTo(exit);
  }

  @Test
  void aSlopeAtItsBoundIsZeroAndSaysSo() {
    Path table =
        ModelResult.write(
            scratch,
            "t.csv",
            "area_cm2,area_next_cm2,years\n1,90,1\n3,50,2\n10,20,1\n30,9,3\n90,2,1\n5,,1\n20,,1\n");
    JsonNode group = ModelResult.run(scratch, "ipm --bootstrap 0", table).group();
    assertThat(group.at("/growth_coef/1").asDouble()).isZero();
    assertThat(group.get("warnings").toString()).contains("at its bound of 0");
  }

  /** The fundamental matrix of these columns sums to 6, 8 and 10. */
  @Test
  void aFirstRowThatMayBeShrinkageIsPointedOut() {
    Path matrix =
        ModelResult.write(scratch, "m.csv", "0.50,0.25,0.05\n0.25,0.50,0.15\n0,0.15,0.75\n");
    assertThat(ModelResult.run(scratch, "analyze", matrix).printed()).contains("--birth-rows none");
    ModelResult told = ModelResult.run(scratch, "analyze --birth-rows none", matrix);
    assertThat(told.group().get("life_expectancy").toString()).isEqualTo("[6,8,10]");
    assertThat(told.printed()).doesNotContain("add --birth-rows");
  }
}
