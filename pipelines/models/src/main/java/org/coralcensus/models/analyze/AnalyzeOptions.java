package org.coralcensus.models.analyze;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.models.describe.ProjectionSection;
import org.coralcensus.models.describe.ViabilitySection;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.option.Sampling;

/**
 * The options for analysing matrices.
 *
 * @param birthRows rows, counted from 0, that hold births in a matrix with no file of its births
 * @param populations each takes the matrices whose names contain it
 * @param observed colonies in each class, or in all but the first
 * @param recruits from outside, into each class after every matrix
 */
public record AnalyzeOptions(
    boolean seasonal,
    Optional<Set<Integer>> birthRows,
    List<String> populations,
    Optional<String> reference,
    Optional<double[]> observed,
    Optional<double[]> recruits,
    TimeStep step,
    long seed,
    ViabilitySection viability,
    ProjectionSection outlook) {
  private static final Flag SEASONAL =
      Flag.toggle("seasonal", "The matrices are the seasons of one year, in order.");
  private static final Flag BIRTH_ROWS =
      Flag.of(
          "birth-rows",
          "1,2|none",
          "The rows that hold births, where no NAME_F file lies beside NAME. By default the first.");
  private static final Flag POPULATION =
      Flag.of(
          "population",
          "NAME,...",
          "Analyse together the matrices whose names contain NAME, and compare these sets. `none` keeps all apart.");
  private static final Flag REFERENCE =
      Flag.of("reference", "NAME", "The matrix or population that the others are compared with.");
  private static final Flag OBSERVED =
      Flag.of("observed", "N,N,...", "Colonies counted in each class, or in all but the first.");
  private static final Flag RECRUITS =
      Flag.of(
          "outside-recruits", "N,N,...", "Recruits that arrive in each class after each matrix.");
  private static final Flag BOOTSTRAP =
      Flag.of("bootstrap", "0", "Only 0: a matrix holds no colonies to resample.");

  public static final List<Flag> FLAGS =
      Flag.all(
          List.of(
              List.of(SEASONAL, BIRTH_ROWS, POPULATION, REFERENCE, OBSERVED, RECRUITS),
              ViabilitySection.FLAGS,
              ProjectionSection.FLAGS,
              List.of(
                  Flag.of(
                      Sampling.TIME_STEP.name(),
                      "YEARS",
                      "The time that a matrix spans, or all seasons together."),
                  Sampling.SEED,
                  BOOTSTRAP)));

  public static AnalyzeOptions from(Arguments given) {
    boolean seasonal = given.isOn(SEASONAL);
    given.refuse(seasonal, "beside --seasonal", POPULATION, REFERENCE);
    given.require(
        given.number(BOOTSTRAP, 0, Double.POSITIVE_INFINITY).orElse(0.0) == 0,
        BOOTSTRAP,
        "needs colonies to resample, and a matrix holds none",
        "Fit the census with `model matrix` for intervals");
    given.require(
        !given.has(RECRUITS) || given.has(OBSERVED),
        RECRUITS,
        "needs the colonies to start from",
        "Add --observed");
    Optional<Set<Integer>> birthRows =
        given
            .text(BIRTH_ROWS)
            .map(
                text ->
                    text.equals("none")
                        ? Set.of()
                        : Arrays.stream(given.numbers(BIRTH_ROWS, 1, 500).orElseThrow())
                            .mapToObj(row -> (int) row - 1)
                            .collect(Collectors.toSet()));
    return new AnalyzeOptions(
        seasonal,
        birthRows,
        given.texts(POPULATION),
        given.text(REFERENCE),
        given.numbers(OBSERVED, 0, 1e12),
        given.numbers(RECRUITS, 0, 1e12),
        Sampling.stepYears(given)
            .map(years -> new TimeStep(years, false))
            .orElse(seasonal ? new TimeStep(1, false) : TimeStep.UNKNOWN),
        Sampling.seed(given),
        ViabilitySection.from(given),
        ProjectionSection.from(given));
  }
}
