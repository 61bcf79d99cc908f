package org.coralcensus.models.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.models.describe.ComparisonSection;
import org.coralcensus.models.describe.LambdaSection;
import org.coralcensus.models.describe.NamedLifeCycle;
import org.coralcensus.models.describe.ProjectionSection;
import org.coralcensus.models.describe.ViabilitySection;
import org.coralcensus.models.input.Census;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.option.Sampling;
import org.coralcensus.models.option.ScenarioFlags;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Report;

/** Builds a matrix for each group of a census, and compares the groups. */
public record MatrixModel(MatrixOptions options, Method method) {
  public static final List<Flag> FLAGS =
      Flag.all(
          List.of(
              MatrixOptions.FLAGS,
              RegressionMethod.FLAGS,
              CountsMethod.FLAGS,
              ProjectionSection.FLAGS,
              ViabilitySection.FLAGS,
              ScenarioFlags.FLAGS,
              Sampling.FLAGS));

  /** A way to get a matrix from a census. */
  public interface Method {
    String title();

    List<String> assumptions();

    /** Reads any side table, and returns what fits one group. */
    BiFunction<List<Transition>, Findings, NamedLifeCycle> prepare(
        Census census, MatrixOptions options, Execution execution);
  }

  /** Without {@code method}, it is the one that the other options belong to. */
  public static MatrixModel from(Arguments given) {
    boolean regression =
        given
            .choice(MatrixOptions.METHOD, List.of("counts", "regression"))
            .map("regression"::equals)
            .orElse(
                RegressionMethod.FLAGS.stream().anyMatch(given::has)
                    || given
                        .text(MatrixOptions.RECRUITMENT)
                        .filter(List.of("observed", "structure")::contains)
                        .isPresent());
    given.refuse(
        regression,
        "with the regression method",
        Flag.all(List.of(CountsMethod.FLAGS, ProjectionSection.FLAGS, ViabilitySection.FLAGS))
            .toArray(Flag[]::new));
    given.refuse(
        !regression, "with the counts method", RegressionMethod.FLAGS.toArray(Flag[]::new));
    MatrixOptions options = MatrixOptions.from(given);
    return new MatrixModel(
        options, regression ? RegressionMethod.from(given) : CountsMethod.from(given, options));
  }

  public Report fit(Census census, Execution execution) {
    var fitOne = method.prepare(census, options, execution);
    var fitted = new ArrayList<NamedLifeCycle>();
    List<Findings> groups =
        census.fitEach(
            execution,
            LambdaSection.KEY,
            LambdaSection.LABEL,
            (rows, findings) -> fitted.add(fitOne.apply(rows, findings)));
    var together = new Findings("Together");
    if (fitted.size() > 1 && options.classes().isPresent()) {
      ComparisonSection.describe(together, fitted, fitted.get(0));
    }
    return new Report(
        method.title(), census.source(), groups, List.of(), together, method.assumptions());
  }
}
