package org.coralcensus.models.ipm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.ipm.Arrhenius;
import org.coralcensus.demography.ipm.FecundityEvidence;
import org.coralcensus.demography.vital.Normal;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.models.input.SideTables;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;
import org.coralcensus.tables.layout.LayoutOptions;

/**
 * What the user gives of reproduction. Lines and recruit sizes are on the model's scale.
 *
 * @param interceptFactor moves the offspring line to another temperature
 */
public record FecundityOptions(
    Optional<Line> offspring,
    Optional<Path> broods,
    double interceptFactor,
    Optional<Double> probability,
    Optional<Path> plots,
    Optional<Normal> recruitSize,
    Optional<Path> recruits) {
  private static final Flag LINE =
      Flag.of("offspring-line", "A,B", "Embryos per colony: max(0, A + Bz).");
  private static final Flag BROODS =
      Flag.file("fecundity-table", "Fit that line to a table of size and embryos.");
  private static final Flag TEMPERATURE =
      Flag.of(
          "offspring-temperature",
          "FROM,TO,EA",
          "Move the line's intercept from one temperature to another, with this activation energy in eV.");
  private static final Flag PROBABILITY =
      Flag.of("recruit-probability", "P", "Recruits per embryo. By default, from the census.");
  private static final Flag PLOTS =
      Flag.file("plot-table", "Take it from a table of embryos and recruits per plot.");
  private static final Flag SIZE =
      Flag.of("recruit-size", "MEAN,SD", "The recruits' z. By default, from the census.");
  private static final Flag RECRUITS =
      Flag.file("recruit-table", "Take it from a table of recruits' sizes.");

  static final List<Flag> FLAGS =
      List.of(LINE, BROODS, TEMPERATURE, PROBABILITY, PLOTS, SIZE, RECRUITS);

  static FecundityOptions from(Arguments given) {
    given.refuse(given.has(LINE), "beside --offspring-line", BROODS);
    given.refuse(given.has(PROBABILITY), "beside --recruit-probability", PLOTS);
    given.refuse(given.has(SIZE), "beside --recruit-size", RECRUITS);
    for (Flag flag : List.of(TEMPERATURE, PROBABILITY, PLOTS)) {
      given.require(
          !given.has(flag) || given.has(LINE) || given.has(BROODS),
          flag,
          "needs the embryos per colony",
          "Add --offspring-line or --fecundity-table");
    }
    Optional<Normal> size = given.tuple(SIZE, 2).map(values -> new Normal(values[0], values[1]));
    given.require(
        size.filter(normal -> normal.sd() < 0).isEmpty(),
        SIZE,
        "has a negative sd",
        "Give it as MEAN,SD");
    double factor =
        given
            .tuple(TEMPERATURE, 3)
            .map(
                values -> {
                  given.require(
                      Math.abs(values[2]) <= 5,
                      TEMPERATURE,
                      "has an activation energy over 5 eV",
                      "Give it as FROM,TO,EA");
                  return new Arrhenius(
                          values[2], TemperatureGrid.kelvin(given, TEMPERATURE, values[0]))
                      .factorAt(TemperatureGrid.kelvin(given, TEMPERATURE, values[1]));
                })
            .orElse(1.0);
    return new FecundityOptions(
        given.tuple(LINE, 2).map(values -> new Line(values[0], values[1])),
        given.file(BROODS),
        factor,
        given.number(PROBABILITY, 0, 1),
        given.file(PLOTS),
        size,
        given.file(RECRUITS));
  }

  /** Whether the census's own recruits set the rate. */
  boolean countsRecruits() {
    return probability.isEmpty() && plots.isEmpty();
  }

  /** Reads the tables, and returns the evidence for a group by its name. */
  Function<String, FecundityEvidence> read(LayoutOptions layout, SizeScale scale) {
    var broodRows = broods.map(file -> SideTables.broods(file, layout, scale));
    var plotRows = plots.map(file -> SideTables.plots(file, layout));
    var recruitRows = recruits.map(file -> SideTables.sizes(file, layout));
    return group ->
        new FecundityEvidence(
            offspring,
            rowsOf(broodRows, group),
            interceptFactor,
            probability,
            rowsOf(plotRows, group),
            recruitSize,
            rowsOf(recruitRows, group).stream().map(scale::apply).toList());
  }

  private static <T> List<T> rowsOf(Optional<SideTables.ByGroup<T>> table, String group) {
    return table.map(rows -> rows.of(group)).orElse(List.of());
  }
}
