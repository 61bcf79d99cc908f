package org.coralcensus.models.ipm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.ipm.Eviction;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.Survival;
import org.coralcensus.models.growth.GrowthOptions;
import org.coralcensus.models.input.Census;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.option.Sampling;
import org.coralcensus.models.option.ScenarioFlags;

/**
 * The options of the integral projection model. What is empty is taken from the census.
 *
 * @param range the ends of the mesh, on the model's scale
 * @param radial if present, growth is radial with partial mortality
 * @param fates a second table, with the fates of more colonies than were measured
 */
public record IpmOptions(
    Optional<SizeScale> scale,
    Optional<double[]> range,
    int cells,
    Eviction eviction,
    Optional<NormalGrowth> growth,
    Optional<GrowthOptions> radial,
    Optional<Survival> survival,
    Optional<Path> fates,
    FecundityOptions fecundity,
    Optional<TemperatureGrid> temperatures,
    Scenario scenario,
    Sampling sampling) {
  private static final Flag SCALE =
      Flag.of(
          "size-scale",
          "linear|log10|ln",
          "The scale z of sizes in the model. By default log10, or the one that --range fits.");
  private static final Flag RANGE =
      Flag.of(
          "range",
          "LO:HI",
          "The ends of the mesh in z. By default, a little beyond the sizes seen.");
  private static final Flag MESH = Flag.of("mesh", "N", "Cells of the mesh.").or("100");
  private static final Flag EVICTION =
      Flag.of(
          "eviction",
          "HOW",
          "Growth out of the range: edge (the default with --range), tails, renormalise or none.");
  private static final Flag GROWTH =
      Flag.of("growth", "normal|radial", "Normal about a line, or the kernel of `model growth`.")
          .or("normal");
  private static final Flag GROWTH_LINE =
      Flag.of("growth-line", "A,B,SD", "Take growth as given: the next z is A + Bz ± SD.");
  private static final Flag SURVIVAL_LINE =
      Flag.of("survival-line", "A,B", "Take survival as given: its logit is A + Bz.");
  private static final Flag FATES =
      Flag.file("survival-table", "Take the fates from this table, and only growth from TABLE.");

  public static final List<Flag> FLAGS =
      Flag.all(
          List.of(
              List.of(SCALE, RANGE, MESH, EVICTION, GROWTH),
              GrowthOptions.FLAGS,
              List.of(GROWTH_LINE, SURVIVAL_LINE, FATES),
              FecundityOptions.FLAGS,
              TemperatureGrid.FLAGS,
              ScenarioFlags.FLAGS,
              Sampling.FLAGS));

  private static final int FINEST_MESH = 1000;
  private static final double LARGEST_SIZE = 1e15;

  public static IpmOptions from(Arguments given) {
    boolean radial =
        !given.choice(GROWTH, List.of("normal", "radial", "madin")).orElseThrow().equals("normal");
    given.refuse(radial, "with radial growth", GROWTH_LINE, TemperatureGrid.TEMPERATURES);
    given.refuse(!radial, "with normal growth", GrowthOptions.QUANTILE, GrowthOptions.MOST_ADDED);
    given.refuse(given.has(SURVIVAL_LINE), "beside --survival-line", FATES);
    Optional<SizeScale> scale = given.choice(SCALE, SizeScale.class);
    Optional<double[]> range = given.tuple(RANGE, 2);
    range.ifPresent(
        ends -> {
          given.require(ends[0] < ends[1], RANGE, "must rise", "Give it as LO:HI");
          given.require(
              scale.orElse(SizeScale.LINEAR).undo(ends[1]) <= LARGEST_SIZE,
              RANGE,
              "is in z, the log of size",
              "For sizes from 1 to 1000 on the log10 scale, give 0:3");
        });
    Optional<NormalGrowth> growth =
        given
            .tuple(GROWTH_LINE, 3)
            .map(values -> new NormalGrowth(new Line(values[0], values[1]), values[2]));
    given.require(
        growth.filter(normal -> normal.sd() < 0).isEmpty(),
        GROWTH_LINE,
        "has a negative sd",
        "Give it as A,B,SD");
    return new IpmOptions(
        scale,
        range,
        given.whole(MESH, 2, FINEST_MESH),
        given
            .choice(EVICTION, Eviction.class)
            .orElse(range.isPresent() && !radial ? Eviction.EDGE : Eviction.TAILS),
        growth,
        radial ? Optional.of(GrowthOptions.from(given)) : Optional.empty(),
        given.tuple(SURVIVAL_LINE, 2).map(values -> new Survival(new Line(values[0], values[1]))),
        given.file(FATES),
        FecundityOptions.from(given),
        TemperatureGrid.from(given),
        ScenarioFlags.from(given),
        Sampling.from(given));
  }

  /** Whether a model can be built with no census at all. */
  public boolean givesEveryRate() {
    return scale.isPresent()
        && range.isPresent()
        && growth.isPresent()
        && survival.isPresent()
        && !fecundity.countsRecruits()
        && (fecundity.recruitSize().isPresent() || fecundity.recruits().isPresent());
  }

  /** With a range but no scale, the scale on which the range holds more of the sizes. */
  SizeScale scaleFor(Census census) {
    return scale.orElseGet(
        () ->
            range
                    .filter(
                        ends ->
                            SizeScale.LOG10.undo(ends[1]) > LARGEST_SIZE
                                || inside(census, ends, SizeScale.LINEAR)
                                    > inside(census, ends, SizeScale.LOG10))
                    .isPresent()
                ? SizeScale.LINEAR
                : SizeScale.LOG10);
  }

  private static long inside(Census census, double[] ends, SizeScale scale) {
    return census.groups().values().stream()
        .flatMap(List::stream)
        .mapToDouble(row -> scale.apply(row.size()))
        .filter(z -> z >= ends[0] && z <= ends[1])
        .count();
  }
}
