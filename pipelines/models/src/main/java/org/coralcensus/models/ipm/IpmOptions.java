package org.coralcensus.models.ipm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.ipm.Eviction;
import org.coralcensus.demography.ipm.Fission;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.Survival;
import org.coralcensus.imaging.InputException;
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
 * @param biomass joins the natural logs of size and of biomass
 * @param reference the group that the others are compared with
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
    Sampling sampling,
    FormulaOptions formulas,
    boolean fission,
    SizeErrorOptions sizeError,
    Optional<Line> biomass,
    Optional<String> reference) {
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
      Flag.of(
              "growth",
              "normal|shash|radial",
              "Normal; sinh-arcsinh, with skew and heavy tails; or the kernel of `model growth`.")
          .or("normal");
  private static final Flag GROWTH_LINE =
      Flag.of("growth-line", "A,B,SD", "Take growth as given: the next z is A + Bz ± SD.");
  private static final Flag SURVIVAL_LINE =
      Flag.of("survival-line", "A,B", "Take survival as given: its logit is A + Bz.");
  private static final Flag FATES =
      Flag.file("survival-table", "Take the fates from this table, and only growth from TABLE.");

  private static final Flag FISSION =
      Flag.toggle("fission", "Count patches in place of colonies, and let them split.");
  private static final Flag BIOMASS =
      Flag.of(
          "biomass-line",
          "A,B",
          "Predict biomass at the 99th percentile of size: ln biomass = A + B ln size.");
  private static final Flag REFERENCE =
      Flag.of(
          "reference",
          "NAME",
          "Split each group's difference in λ from this one among the rates. Needs --range.");

  public static final List<Flag> FLAGS =
      Flag.all(
          List.of(
              List.of(SCALE, RANGE, MESH, EVICTION, GROWTH),
              FormulaOptions.FLAGS,
              List.of(FISSION, REFERENCE),
              SizeErrorOptions.FLAGS,
              GrowthOptions.FLAGS,
              List.of(GROWTH_LINE, SURVIVAL_LINE, FATES, BIOMASS),
              FecundityOptions.FLAGS,
              TemperatureGrid.FLAGS,
              ScenarioFlags.FLAGS,
              Sampling.FLAGS));

  private static final int FINEST_MESH = 1000;
  private static final double LARGEST_SIZE = 1e15;

  public static IpmOptions from(Arguments given) {
    String shape =
        given.choice(GROWTH, List.of("normal", "shash", "radial", "madin")).orElseThrow();
    boolean radial = shape.equals("radial") || shape.equals("madin");
    refuseConflicts(given, radial, shape.equals("shash"));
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
    var options =
        new IpmOptions(
            scale,
            range,
            given.whole(MESH, 2, FINEST_MESH),
            given
                .choice(EVICTION, Eviction.class)
                .orElse(range.isPresent() && !radial ? Eviction.EDGE : Eviction.TAILS),
            growth,
            radial ? Optional.of(GrowthOptions.from(given)) : Optional.empty(),
            given
                .tuple(SURVIVAL_LINE, 2)
                .map(values -> new Survival(new Line(values[0], values[1]))),
            given.file(FATES),
            FecundityOptions.from(given),
            TemperatureGrid.from(given),
            ScenarioFlags.from(given),
            Sampling.from(given),
            FormulaOptions.from(given, shape.equals("shash")),
            given.isOn(FISSION),
            SizeErrorOptions.from(given),
            given.tuple(BIOMASS, 2).map(values -> new Line(values[0], values[1])),
            given.text(REFERENCE));
    given.require(
        !options.sizeError().isAsked() || options.fitsPlainLines(),
        given.has(SizeErrorOptions.SD) ? SizeErrorOptions.SD : SizeErrorOptions.REPLICATES,
        "corrects plain fitted lines only",
        "Leave out formulas, given lines, --growth and --fission");
    return options;
  }

  private static void refuseConflicts(Arguments given, boolean radial, boolean skewed) {
    given.refuse(
        radial,
        "with radial growth",
        GROWTH_LINE,
        TemperatureGrid.TEMPERATURES,
        FormulaOptions.GROWTH,
        FormulaOptions.SD);
    given.refuse(
        !radial, "unless growth is radial", GrowthOptions.QUANTILE, GrowthOptions.MOST_ADDED);
    given.refuse(skewed, "with --growth shash", GROWTH_LINE, TemperatureGrid.TEMPERATURES);
    given.refuse(
        given.has(FormulaOptions.SD), "beside --growth-sd-formula", TemperatureGrid.TEMPERATURES);
    given.refuse(
        given.has(GROWTH_LINE), "beside --growth-line", FormulaOptions.GROWTH, FormulaOptions.SD);
    given.refuse(
        given.has(SURVIVAL_LINE), "beside --survival-line", FATES, FormulaOptions.SURVIVAL);
    given.require(
        !given.has(REFERENCE) || given.has(RANGE),
        REFERENCE,
        "needs every group on the same mesh",
        "Add --range");
  }

  Optional<Mesh> givenMesh() {
    return range.map(ends -> new Mesh(ends[0], ends[1], cells));
  }

  boolean fitsPlainLines() {
    return formulas.isEmpty()
        && !fission
        && growth.isEmpty()
        && radial.isEmpty()
        && survival.isEmpty();
  }

  /** Whether some of a group's rows would be converted to the time step. */
  static boolean rescales(List<Transition> rows, TimeStep step) {
    return step.rescales()
        && rows.stream().anyMatch(row -> row.showsSurvival() && step.stepsIn(row) != 1);
  }

  /** Refuses a table that cannot give what the options ask for. */
  void check(Census census) {
    radial.ifPresent(unused -> GrowthOptions.requireAreas(census));
    if (fission
        && census.groups().values().stream().flatMap(List::stream).noneMatch(Fission::hasPatches)) {
      throw new InputException(
          census.file(),
          "does not give the sizes of separate patches, which --fission needs",
          "Use a run's results, or a table with one row for each patch");
    }
    if (!formulas.isEmpty() || fission || sizeError.isAsked()) {
      census
          .groups()
          .forEach(
              (name, rows) -> {
                if (rescales(rows, sampling.stepFor(rows))) {
                  throw new InputException(
                      census.file(),
                      "has intervals of other lengths than the time step in the group "
                          + name
                          + ", and formulas, fission and error in size cannot be rescaled",
                      "Add --ignore-intervals to count each row as one step, or pick intervals of one length with --where");
                }
              });
    }
    if (reference.isPresent()
        && (!census.groups().containsKey(reference.get()) || census.groups().size() < 2)) {
      throw new InputException(
          census.file(),
          "has the groups "
              + String.join(", ", census.groups().keySet())
              + ", so none can be compared with "
              + reference.get(),
          "Form two or more groups with --by, and name one of them with --reference");
    }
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
