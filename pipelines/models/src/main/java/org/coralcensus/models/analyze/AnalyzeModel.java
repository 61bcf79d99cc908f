package org.coralcensus.models.analyze;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.LifeSpans;
import org.coralcensus.demography.matrix.MatrixAnalysis;
import org.coralcensus.demography.matrix.Seasons;
import org.coralcensus.demography.viability.OpenPopulation;
import org.coralcensus.demography.viability.RecruitmentScenario;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.models.describe.CensusSection;
import org.coralcensus.models.describe.ComparisonSection;
import org.coralcensus.models.describe.LambdaSection;
import org.coralcensus.models.describe.MatrixSection;
import org.coralcensus.models.describe.NamedLifeCycle;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.report.Findings;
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
            set.warnings());
    var trials = new RandomTrials(options.seed(), execution.threads());
    matrices.forEach(this::checkLengths);
    if (options.seasonal()) {
      return Report.of(
          "Seasonal matrix analysis", source, List.of(annual(matrices, trials)), ASSUMPTIONS);
    }
    var groups = new ArrayList<Findings>();
    for (NamedLifeCycle matrix : matrices) {
      execution
          .progress()
          .accept(
              Words.fill(
                  "Analysing {} ({} of {})", matrix.name(), groups.size() + 1, matrices.size()));
      groups.add(
          analyse(
              matrix.name(),
              findings ->
                  describe(findings, matrix, new Seasons(List.of(matrix.cycle())), trials)));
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
      describeAll(together, matrices, trials);
    } else if (!options.populations().equals(APART)) {
      populations = describePopulations(together, matrices, trials);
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
          Words.fill(
              "{} has {} classes. Give --observed and --outside-recruits one number for each.",
              matrix.name(),
              size));
    }
  }

  private void describe(
      Findings findings, NamedLifeCycle matrix, Seasons seasons, RandomTrials trials) {
    Estimate lambda = lambdaOf(matrix);
    CensusSection.describeStep(findings, matrix.step());
    LambdaSection.describe(findings, lambda, matrix.step());
    new MatrixSection(findings, matrix).describe(options.observed());
    if (options.observed().isPresent()) {
      int size = matrix.cycle().size();
      double[] start = MatrixAnalysis.padded(options.observed().get(), size);
      var population =
          new OpenPopulation(
              seasons,
              Collections.nCopies(
                  seasons.seasons().size(), options.recruits().orElse(new double[size])));
      boolean closed = options.recruits().isEmpty();
      String name = closed ? "closed" : matrix.cycle().births().sum() > 0 ? "semi-open" : "open";
      var equilibrium =
          new Estimate(Answer.of(() -> Sample.sum(population.equilibrium())), lambda.interval());
      var basis = new RecruitmentScenario.Basis(name, closed, population, lambda, equilibrium);
      options.outlook().describe(findings, List.of(basis), start, matrix.step(), trials);
    }
  }

  private static Estimate lambdaOf(NamedLifeCycle matrix) {
    return Estimate.alone(matrix.cycle().lambda(), "a matrix holds no colonies to resample");
  }

  private Findings annual(List<NamedLifeCycle> matrices, RandomTrials trials) {
    if (!sameSize(matrices)) {
      throw new InputException(
          "The seasons' matrices differ in size. Give every season the same classes.");
    }
    var seasons = new Seasons(matrices.stream().map(NamedLifeCycle::cycle).toList());
    NamedLifeCycle annual = matrices.get(0).with("annual", seasons.annual());
    return analyse(
        annual.name(),
        findings -> {
          describe(findings, annual, seasons, trials);
          new MatrixSection(findings, annual)
              .describeSeasons(matrices.stream().map(NamedLifeCycle::name).toList(), seasons);
        });
  }

  private void describeAll(Findings together, List<NamedLifeCycle> matrices, RandomTrials trials) {
    if (matrices.size() < 2) {
      return;
    }
    if (!sameSize(matrices)) {
      together.warn(
          "The matrices differ in size, so they are not analysed as the years of one population. --population names those that belong together.");
      return;
    }
    NamedLifeCycle mean = mean("mean", matrices);
    together.ifDefined(() -> describeYears(together, mean, matrices, trials));
    ComparisonSection.describe(
        together,
        matrices,
        reference(matrices).orElse(matrices.size() == 2 ? matrices.get(0) : mean));
  }

  private List<Findings> describePopulations(
      Findings together, List<NamedLifeCycle> matrices, RandomTrials trials) {
    var means = new ArrayList<NamedLifeCycle>();
    var populations = new ArrayList<Findings>();
    for (String name : options.populations()) {
      List<NamedLifeCycle> years =
          matrices.stream().filter(matrix -> matrix.name().contains(name)).toList();
      if (years.isEmpty() || !sameSize(years)) {
        throw new InputException(
            Words.fill(
                "--population {} matches {}. Give a part of the names that belong together.",
                name,
                years.isEmpty() ? "no matrix" : "matrices of different sizes"));
      }
      NamedLifeCycle mean = mean(name, years);
      means.add(mean);
      populations.add(analyse(name, findings -> describeYears(findings, mean, years, trials)));
    }
    if (means.size() > 1) {
      ComparisonSection.describe(together, means, reference(means).orElse(means.get(0)));
    }
    return populations;
  }

  private void describeYears(
      Findings findings, NamedLifeCycle mean, List<NamedLifeCycle> years, RandomTrials trials) {
    findings.put("matrices", years.stream().map(NamedLifeCycle::name).toList());
    Estimate lambda = lambdaOf(mean);
    findings.say(
        "The mean of {} has λ = {} per step.",
        Words.count(years.size(), "matrix", "matrices"),
        Words.rate(lambda.value().get()));
    findings.warnIf(
        years.stream().anyMatch(year -> !year.labels().equals(mean.labels())),
        "The matrices name their classes differently. Check that they belong together.");
    if (years.size() > 1) {
      options
          .viability()
          .describe(
              findings, years.stream().map(NamedLifeCycle::cycle).toList(), mean.step(), trials);
    }
    findings.headline(LambdaSection.KEY, "λ of the mean matrix", lambda, Words::rate);
    new MatrixSection(findings, mean).describe(options.observed());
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
                                Words.fill(
                                    "--reference {} is not among {}. Name one of those.",
                                    name,
                                    String.join(", ", names)))));
  }

  /** Linares et al. (2007, Fig. 5a) compare species in this way. */
  private static void drawLifeSpans(Findings together, List<NamedLifeCycle> matrices) {
    if (matrices.size() < 2) {
      return;
    }
    List<LifeSpans.Longevity> rows =
        matrices.stream().map(one -> LifeSpans.Longevity.of(one.name(), one.cycle())).toList();
    together.table(
        "life-spans", "Life span and the weight of recruitment", LifeSpans.Longevity.class, rows);
    double[] spans = Sample.column(rows, LifeSpans.Longevity::lifeSpanAfterFirstStep);
    double[] weights = Sample.column(rows, LifeSpans.Longevity::recruitmentElasticity);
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
    return years
        .get(0)
        .with(name, LifeCycle.mean(years.stream().map(NamedLifeCycle::cycle).toList()));
  }

  private static boolean sameSize(List<NamedLifeCycle> matrices) {
    return matrices.stream().map(matrix -> matrix.cycle().size()).distinct().count() == 1;
  }
}
