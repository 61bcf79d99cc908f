package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.ipm.Eviction;
import org.coralcensus.demography.ipm.Fecundity;
import org.coralcensus.demography.ipm.Growth;
import org.coralcensus.demography.ipm.Kernel;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.vital.Normal;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.Survival;
import org.coralcensus.fixtures.reef.TrueRates;
import org.coralcensus.study.demo.DemoStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoModelsTest {
  @TempDir Path scratch;

  private static void assertCovers(JsonNode interval, double truth) {
    assertThat(truth).isBetween(interval.get(0).asDouble(), interval.get(1).asDouble());
  }

  @Test
  void theDemoGoesFromPhotosToTheSimulatorsTrueRates() throws IOException {
    var printed = new StringWriter();
    Path demo = scratch.resolve("demo");
    assertThat(
            Main.run(new PrintWriter(printed), new PrintWriter(printed), "demo", demo.toString()))
        .as("%s", printed)
        .isZero();
    assertThat(Files.readString(demo.resolve("results/report.html")))
        .contains("ipm/report.html", "matrix/report.html", "growth/report.html");
    TrueRates rates = DemoStudy.PLAN.rates();
    var kernel =
        new Kernel(
            SizeScale.LOG10,
            new Growth.Linear(
                new NormalGrowth(
                    new Line(rates.growthIntercept(), rates.growthSlope()), rates.growthSd())),
            new Survival(new Line(rates.survivalIntercept(), rates.survivalSlope())),
            new Fecundity(
                Optional.empty(),
                rates.recruitsPerCm2(),
                Answer.known(new Normal(rates.recruitSizeMean(), rates.recruitSizeSd()))));
    double lambda = Eigen.lambdaOf(kernel.on(new Mesh(-0.5, 3.5, 100), Eviction.TAILS).matrix());
    JsonNode groups =
        ModelResult.json(demo.resolve("results/models/ipm/summary.json")).get("groups");
    assertThat(groups)
        .isNotEmpty()
        .allSatisfy(taxon -> assertCovers(taxon.get("lambda_per_year_ci"), lambda));

    // The taxa share their rates, so together they test each one more sharply.
    JsonNode fitted =
        ModelResult.run(scratch, "ipm --by none --mesh 50", demo.resolve("results/transitions.csv"))
            .group()
            .get("parameters");
    assertCovers(fitted.get("growth_int_ci"), rates.growthIntercept());
    assertCovers(fitted.get("growth_slope_ci"), rates.growthSlope());
    assertCovers(fitted.get("growth_sd_ci"), rates.growthSd());
    assertCovers(fitted.get("surv_int_ci"), rates.survivalIntercept());
    assertCovers(fitted.get("surv_slope_ci"), rates.survivalSlope());
    assertCovers(fitted.get("q_ci"), rates.recruitsPerCm2());
    assertCovers(fitted.get("recruit_mean_ci"), rates.recruitSizeMean());
  }
}
