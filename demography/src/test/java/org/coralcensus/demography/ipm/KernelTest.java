package org.coralcensus.demography.ipm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.coralcensus.demography.References;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.BetaFit;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.growth.RadialKernel;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.vital.Normal;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.RecruitCount;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.Survival;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
  private static Kernel kernel(JsonNode parameters) {
    ToDoubleFunction<String> p = name -> parameters.get(name).asDouble();
    return new Kernel(
        SizeScale.LINEAR,
        new Growth.Linear(
            new NormalGrowth(
                new Line(p.applyAsDouble("growth_int"), p.applyAsDouble("growth_slope")),
                p.applyAsDouble("growth_sd"))),
        new Survival(new Line(p.applyAsDouble("surv_int"), p.applyAsDouble("surv_slope"))),
        new Fecundity(
            Optional.of(new Line(p.applyAsDouble("embryo_int"), p.applyAsDouble("embryo_slope"))),
            p.applyAsDouble("p_recruit"),
            Answer.known(
                new Normal(p.applyAsDouble("recruit_mean"), p.applyAsDouble("recruit_sd")))));
  }

  @Test
  void everyReferenceKernelMatches() {
    JsonNode reference = References.expected("elahi");
    assertThat(reference.get("ipm")).hasSize(84);
    for (JsonNode expected : reference.get("ipm")) {
      var solver =
          new IpmFit.Solver(
              new Mesh(
                  expected.get("lower").asDouble(),
                  expected.get("upper").asDouble(),
                  expected.get("cells").asInt()),
              Eviction.valueOf(expected.get("eviction").asText().toUpperCase(Locale.ROOT)),
              Scenario.AS_OBSERVED);
      IpmFit fit =
          solver.quick(
              kernel(reference.get("parameters").get(expected.get("parameters").asText())));
      References.assertMatches(expected.get("lambda"), fit.lambda());
      References.assertMatches(expected.get("mean_size"), fit.sizes().get().mean());
      References.assertMatches(expected.get("q95"), fit.sizes().get().q95());
      References.assertMatches(expected.get("q99"), fit.sizes().get().q99());
      References.assertMatches(
          expected.get("q99_interpolated"), fit.sizes().get().q99Interpolated());
    }
  }

  /** With survival s and f recruits at every size, λ is s + f whatever growth does. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.001, 0.1, 5})
  void noColonyIsLostHoweverNarrowOrWideGrowthIs(double sd) {
    var kernel =
        new Kernel(
            SizeScale.LINEAR,
            new Growth.Linear(new NormalGrowth(new Line(0.3, 0.9), sd)),
            new Survival(new Line(0, 0)),
            new Fecundity(Optional.of(new Line(2, 0)), 0.1, Answer.known(new Normal(1, 0.1))));
    assertThat(Eigen.lambdaOf(kernel.on(new Mesh(0, 2, 40), Eviction.EDGE).matrix()))
        .isCloseTo(0.7, within(1e-9));
  }

  @Test
  void growthOutOfTheRangeGoesToTheEndThatItPassed() {
    double[] cells =
        Eviction.TAILS.place(CellChances.of(new Normal(0, 1), new Mesh(-1, 2, 300)), 0, 1);
    assertThat(cells[0]).isCloseTo(0.1587 + 0.0024, within(2e-4));
    assertThat(cells[299]).isCloseTo(0.0228 + 0.0005, within(2e-4));
  }

  /** The mean next area is 0.6 of the potential one, π (5 + 5)². */
  @Test
  void radialGrowthKeepsItsMeanOnALogMesh() {
    var mesh = new Mesh(0, 3, 600);
    CellChances spread =
        new Growth.Radial(new RadialKernel(5, new BetaFit(3, 2, 0)), SizeScale.LOG10)
            .from(Math.log10(25 * Math.PI), mesh);
    assertThat(StableSizes.of(spread.inside(), mesh, SizeScale.LOG10).mean())
        .isCloseTo(60 * Math.PI, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"unadjusted, 0", "Ea_0.65, 0.65", "Ea_0.655, 0.655"})
  void recruitsOverSummedEmbryosMatchAtEachActivationEnergy(String name, double energy) {
    JsonNode reference = References.expected("elahi");
    JsonNode expected = reference.get("fecundity").get(name);
    var broods =
        References.rows("elahi/tidy_embryos.csv").stream()
            .map(
                row ->
                    new FecundityEvidence.Brood(
                        References.number(row, "area_cm2"), References.number(row, "embryos")))
            .toList();
    double factor =
        new Arrhenius(energy, 273.15 + reference.at("/temperature_C/california").asDouble())
            .factorAt(273.15 + reference.at("/temperature_C/modern").asDouble());
    Line line =
        new FecundityEvidence(
                Optional.empty(),
                broods,
                factor,
                Optional.of(1.0),
                List.of(),
                Optional.empty(),
                List.of())
            .fit(List.of())
            .offspring()
            .orElseThrow();
    References.assertMatches(expected.get("embryo_int"), line.intercept());
    References.assertMatches(expected.get("embryo_slope"), line.slope());
    var census = References.rows("elahi/bael_ipmData.csv");
    List<RecruitCount> plots =
        References.rows("elahi/tidy_quadrat_recruitment.csv").stream()
            .map(
                plot ->
                    new RecruitCount(
                        References.number(plot, "recruits"),
                        census.stream()
                            .filter(
                                row ->
                                    row.get("quad").equals(plot.get("quad"))
                                        && References.number(row, "date.no") < 40_400)
                            .mapToDouble(
                                row -> Fecundity.embryos(line, References.number(row, "area")))
                            .filter(Double::isFinite)
                            .sum()))
            .toList();
    References.assertMatches(expected.get("p_recruit_pooled"), RecruitCount.pooled(plots).rate());
    References.assertMatches(expected.get("p_recruit"), RecruitCount.meanRate(plots));
    References.assertMatches(expected.get("p_recruit_sd"), Sample.sd(RecruitCount.rates(plots)));
  }
}
