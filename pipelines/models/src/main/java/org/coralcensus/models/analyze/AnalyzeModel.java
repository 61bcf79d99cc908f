package org.coralcensus.models.analyze;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coralcensus.demography.classes.Openness;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.LifeHistory;
import org.coralcensus.demography.matrix.Seasons;
import org.coralcensus.demography.viability.OpenPopulation;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.models.describe.CensusSection;
import org.coralcensus.models.describe.ComparisonSection;
import org.coralcensus.models.describe.NamedLifeCycle;
import org.coralcensus.models.describe.LambdaSection;
import org.coralcensus.models.describe.MatrixSection;
import org.coralcensus.models.describe.ProjectionSection;
import org.coralcensus.models.describe.SeasonSection;
import org.coralcensus.models.describe.VitalRateSection;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.Report;
import org.coralcensus.models.report.Words;
import org.coralcensus.tables.grid.TableOptions;

/** Analyses matrices one by one, and then as the years of populations or the seasons of a year. */
public record AnalyzeModel(AnalyzeOptions options) {
  private static final List<String> APART = List.of("none");
  private static final List<String> ASSUMPTIONS =
      List.of(
          "Rows are the class moved to, and columns the class moved from. Times are in steps unless --time-step is given.",
          "R0, generation time, life spans and vital rates depend on which entries are births. λ, structures, sensitivities and elasticities do not.",
          "A matrix carries no sample sizes, so these results have no confidence intervals. `model matrix` gives them from a census.");

  public Report fit(List<Path> files, TableOptions table, Execution execution) {
    MatrixSet set = MatrixSet.read(files, table, options);
    List<NamedLifeCycle> matrices = set.matrices();
    var source =
        new Report.Source(
            files.size() == 1
                ? FileNames.name(files.get(0))
                : Words.count(matrices.size(), "matrix", "matrices"),
            set.account(),
            List.of());
    var chance = new RandomTrials(options.seed(), execution.threads());
    matrices.forEach(this::checkLengths);
    if (options.seasonal()) {
      return Report.of(
          "Seasonal matrix analysis", source, List.of(annual(matrices, chance)), ASSUMPTIONS);
    }
    var groups = new ArrayList<Findings>();
    for (NamedLifeCycle matrix : matrices) {
      execution
          .progress()
          .accept(
              "Analysing "
                  + matrix.name()
                  + " ("
                  + (groups.size() + 1)
                  + " of "
                  + matrices.size()
                  + ")");
      groups.add(
          analyse(
              matrix.name(),
              findings ->
                  describe(findings, matrix, new Seasons(List.of(matrix.cycle())), chance)));
    }
    set.unreadable()
        .forEach(
            (name, message) ->
                groups.add(
                    analyse(
                        name,
                        findings ->
                            findings.fail(
                                LambdaSection.KEY,
                                LambdaSection.LABEL,
                                "its file cannot be read (" + message + ")"))));
    var together = new Findings("Together");
    List<Findings> populations = List.of();
    if (options.populations().isEmpty()) {
      describeAll(together, matrices, chance);
    } else if (!options.populations().equals(APART)) {
      populations = describePopulations(together, matrices, chance);
    }
    drawLifeSpans(together, matrices);
    return new Report("Matrix analysis", source, groups, populations, together, ASSUMPTIONS);
  }

  private static Findings analyse(String name, Consumer<Findings> work) {
    RandomTrials.stopIfInterrupted();
    return Findings.of(name, LambdaSection.KEY, LambdaSection.LABEL, work);
  }

  private void checkLengths(NamedLifeCycle matrix) {
    int size = matrix.cycle().size();
    if (options
            .observed()
            .filter(counts -> counts.length != size && counts.length != size - 1)
            .isPresent()
        || options.recruits().filter(counts -> counts.length != size).isPresent()) {
      throw new InputException(
          matrix.name()
              + " has "
              + size
              + " classes. Give --observed and --outside-recruits one number for each.");
    }
  }

  private void describe(Findings findings, NamedLifeCycle matrix, Seasons seasons, RandomTrials chance) {
    var described = new MatrixSection(findings, matrix);
    var lambda =
        new Estimate(
            Answer.known(described.eigen().lambda()),
            Answer.undefined("a matrix holds no colonies to resample"));
    CensusSection.describeStep(findings, matrix.step());
    LambdaSection.describe(findings, lambda, matrix.step());
    described.describe(options.observed());
    VitalRateSection.describe(findings, matrix);
    options
        .observed()
        .ifPresent(
            counts -> {
              int size = matrix.cycle().size();
              double[] start = new double[size];
              System.arraycopy(counts, 0, start, size - counts.length, counts.length);
              var population =
                  new OpenPopulation(
                      seasons,
                      Collections.nCopies(
                          seasons.seasons().size(), options.recruits().orElse(new double[size])));
              Openness openness =
                  options.recruits().isEmpty()
                      ? Openness.CLOSED
                      : matrix.cycle().births().sum() > 0 ? Openness.SEMI_OPEN : Openness.OPEN;
              var equilibrium =
                  new Estimate(
                      Answer.of(() -> Sample.sum(population.equilibrium())), lambda.interval());
              options
                  .outlook()
                  .describe(
                      findings,
                      List.of(new ProjectionSection.Case(openness, population, lambda, equilibrium)),
                      start,
                      matrix.step(),
                      chance);
            });
  }

  private Findings annual(List<NamedLifeCycle> matrices, RandomTrials chance) {
    if (!sameSize(matrices)) {
      throw new InputException(
          "The seasons' matrices differ in size. Give every season the same classes.");
    }
    var seasons = new Seasons(matrices.stream().map(NamedLifeCycle::cycle).toList());
    NamedLifeCycle annual = matrices.get(0).with("annual", seasons.annual());
    return analyse(
        annual.name(),
        findings -> {
          describe(findings, annual, seasons, chance);
          SeasonSection.describe(
              findings, annual, matrices.stream().map(NamedLifeCycle::name).toList(), seasons);
        });
  }

  private void describeAll(Findings together, List<NamedLifeCycle> matrices, RandomTrials chance) {
    if (matrices.size() < 2) {
      return;
    }
    if (!sameSize(matrices)) {
      together.warn(
          "The matrices differ in size, so they are not analysed as the years of one population. --population names those that belong together.");
      return;
    }
    NamedLifeCycle mean = mean("mean", matrices);
    together.ifDefined(() -> describeYears(together, mean, matrices, chance));
    ComparisonSection.describe(
        together,
        matrices,
        reference(matrices).orElse(matrices.size() == 2 ? matrices.get(0) : mean));
  }

  private List<Findings> describePopulations(
      Findings together, List<NamedLifeCycle> matrices, RandomTrials chance) {
    var means = new ArrayList<NamedLifeCycle>();
    var populations = new ArrayList<Findings>();
    for (String name : options.populations()) {
      List<NamedLifeCycle> years =
          matrices.stream().filter(matrix -> matrix.name().contains(name)).toList();
      if (years.isEmpty() || !sameSize(years)) {
        throw new InputException(
            "--population "
                + name
                + " matches "
                + (years.isEmpty() ? "no matrix" : "matrices of different sizes")
                + ". Give a part of the names that belong together.");
      }
      NamedLifeCycle mean = mean(name, years);
      means.add(mean);
      populations.add(analyse(name, findings -> describeYears(findings, mean, years, chance)));
    }
    if (means.size() > 1) {
      ComparisonSection.describe(together, means, reference(means).orElse(means.get(0)));
    }
    return populations;
  }

  private void describeYears(
      Findings findings, NamedLifeCycle mean, List<NamedLifeCycle> years, RandomTrials chance) {
    findings.summary().put("matrices", years.stream().map(NamedLifeCycle::name).toList());
    findings.say(
        "The mean of "
            + Words.count(years.size(), "matrix", "matrices")
            + " has λ = "
            + Words.rate(Eigen.lambdaOf(mean.cycle().matrix()))
            + " per step.");
    findings.warnIf(
        years.stream().anyMatch(year -> !year.labels().equals(mean.labels())),
        "The matrices name their classes differently. Check that they belong together.");
    if (years.size() > 1) {
      options
          .viability()
          .describe(findings, years.stream().map(NamedLifeCycle::cycle).toList(), mean.step(), chance);
    }
    var described = new MatrixSection(findings, mean);
    findings.headline(
        LambdaSection.KEY,
        "λ of the mean matrix",
        new Estimate(
            Answer.known(described.eigen().lambda()),
            Answer.undefined("a matrix holds no colonies to resample")),
        Words::rate);
    described.describe(options.observed());
    VitalRateSection.describe(findings, mean);
  }

  private Optional<NamedLifeCycle> reference(List<NamedLifeCycle> candidates) {
    List<String> names = candidates.stream().map(NamedLifeCycle::name).toList();
    return options
        .reference()
        .map(
            name ->
                candidates.stream()
                    .filter(one -> one.name().equals(name))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InputException(
                                "--reference "
                                    + name
                                    + " is not among "
                                    + String.join(", ", names)
                                    + ". Name one of those.")));
  }

  /** Linares et al. (2007, Fig. 5a) compare species in this way. */
  private static void drawLifeSpans(Findings together, List<NamedLifeCycle> matrices) {
    if (matrices.size() < 2) {
      return;
    }
    var sheet =
        new ModelTable(
            "life-spans",
            "Life span and the weight of recruitment",
            "name",
            "life_span_after_first_step",
            "recruitment_elasticity");
    double[] spans =
        Sample.column(
            matrices,
            one -> Charts.orNaN(Answer.of(() -> LifeHistory.of(one.cycle()).lifeAfterFirstStep())));
    double[] weights =
        Sample.column(
            matrices,
            one ->
                Charts.orNaN(
                    Answer.of(
                        () ->
                            new Eigen(one.cycle().matrix())
                                .elasticityOf(one.cycle().births())
                                .sum())));
    IntStream.range(0, spans.length)
        .forEach(i -> sheet.row(matrices.get(i).name(), spans[i], weights[i]));
    together.sheet(sheet);
    together.figure(
        "life-spans",
        Figure.of(
            "Life span and recruitment",
            Axis.log("Life span after the first step (steps)"),
            Axis.linear("Summed elasticity of recruitment"),
            new Layer.Points("", Ink.BLUE, spans, weights)),
        "Each point is a matrix. The longer colonies live, the less λ tends to depend on recruitment.");
  }

  private static NamedLifeCycle mean(String name, List<NamedLifeCycle> years) {
    return years.get(0).with(name, LifeCycle.mean(years.stream().map(NamedLifeCycle::cycle).toList()));
  }

  private static boolean sameSize(List<NamedLifeCycle> matrices) {
    return matrices.stream().map(matrix -> matrix.cycle().size()).distinct().count() == 1;
  }
}
