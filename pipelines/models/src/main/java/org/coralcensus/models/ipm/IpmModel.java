package org.coralcensus.models.ipm;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.ipm.FecundityEvidence;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.ipm.Kernel;
import org.coralcensus.demography.ipm.KernelAnalysis;
import org.coralcensus.demography.ipm.KernelRecipe;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.ipm.StableSizes;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.imaging.InputException;
import org.coralcensus.models.describe.CensusSection;
import org.coralcensus.models.describe.LambdaSection;
import org.coralcensus.models.describe.RegressionSection;
import org.coralcensus.models.growth.GrowthOptions;
import org.coralcensus.models.input.Census;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.option.Sampling;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Report;
import org.coralcensus.models.report.Words;
import org.coralcensus.tables.layout.LayoutOptions;

/** Builds an integral projection model for each group of a census. */
public record IpmModel(IpmOptions options) {
  private static final List<String> ASSUMPTIONS =
      List.of(
          "Survival, growth and reproduction depend on size alone, through the regressions shown (Elahi et al. 2016). Plots and years are pooled.",
          "The population is closed: every recruit is the offspring of the colonies in it. With no offspring line, recruits are in proportion to the residents' size.",
          "Rates do not change with time or crowding, so λ describes the period observed and is no forecast.",
          "Intervals cover the sampling error of what was fitted. Coefficients given as options are taken as exact.");

  /** Stands in for the table when every rate is given. */
  public Census withoutCensus(LayoutOptions layout) {
    if (!options.givesEveryRate()) {
      throw new InputException(
          "Name a census table. Without one, give --size-scale, --range, --growth-line, --survival-line,"
              + " --offspring-line, --recruit-probability and --recruit-size.");
    }
    return Census.none(layout);
  }

  public Report fit(Census table, Execution execution) {
    Census census = options.fates().map(table::withFatesFrom).orElse(table);
    options.radial().ifPresent(unused -> GrowthOptions.requireAreas(census));
    SizeScale scale = options.scaleFor(census);
    Function<String, FecundityEvidence> evidence = options.fecundity().read(census.layout(), scale);
    return Report.of(
        "Integral projection model",
        census.source(),
        census.fitEach(
            execution,
            LambdaSection.KEY,
            LambdaSection.LABEL,
            (rows, findings) -> {
              var recipe =
                  new KernelRecipe(
                      scale,
                      options.sampling().stepFor(rows),
                      options.growth(),
                      options.radial().map(GrowthOptions::quantile),
                      options
                          .radial()
                          .map(GrowthOptions::mostAddedRadius)
                          .orElse(Double.POSITIVE_INFINITY),
                      options.survival(),
                      evidence.apply(findings.name()));
              describe(rows, findings, recipe, census.measure(), execution);
            }),
        ASSUMPTIONS);
  }

  private void describe(
      List<Transition> rows,
      Findings findings,
      KernelRecipe recipe,
      SizeLabels measure,
      Execution execution) {
    SizeScale scale = recipe.scale();
    CensusSection counts = CensusSection.describe(findings, rows, recipe.step());
    List<ScaledTransition> census = ScaledTransition.allOf(rows, scale, recipe.step());
    var regressions = new RegressionSection(findings, census, scale, measure);
    if (options.growth().isEmpty() && options.radial().isEmpty()) {
      regressions.describeGrowth();
    }
    if (options.survival().isEmpty()) {
      regressions.describeSurvival();
    }
    Kernel kernel = recipe.fit(census);
    Mesh mesh =
        options
            .range()
            .map(ends -> new Mesh(ends[0], ends[1], options.cells()))
            .orElseGet(() -> Mesh.covering(census, scale, options.cells()));
    var solver = new IpmFit.Solver(mesh, options.eviction(), options.scenario());
    var surfaces = new KernelSection(findings, solver, scale, measure);
    var parameters = new ParameterSection(findings, kernel, measure);
    parameters.describe(recipe, census, mesh);
    surfaces.describeRange(census);
    UnaryOperator<Estimate> caution = UnaryOperator.identity();
    if (options.survival().isEmpty()) {
      caution = counts.caution(options.fecundity().countsRecruits());
    } else {
      counts.checkRecruits(options.fecundity().countsRecruits());
    }
    KernelAnalysis analysis = KernelAnalysis.of(kernel, solver, rows);
    IpmFit fit = solver.exact(kernel, analysis.eigen());
    Sampling sampling = options.sampling();
    Replicates<IpmFit> replicates =
        census.isEmpty()
            ? Replicates.none(fit, "there is no census to resample")
            : fit.resample(
                recipe,
                solver,
                sampling.unit().gather(census, ScaledTransition::row),
                sampling.bootstrap(execution));
    LambdaSection.describe(
        findings, caution.apply(replicates.positive(IpmFit::lambda)), recipe.step());
    LambdaSection.describeScenario(
        findings, options.scenario(), caution.apply(replicates.positive(IpmFit::baselineLambda)));
    describeSizes(findings, replicates, measure);
    parameters.tabulate(replicates);
    surfaces.describe(analysis);
    options.temperatures().ifPresent(grid -> grid.describe(findings, kernel, solver, measure));
    counts.describeBootstrap(sampling, replicates);
  }

  /**
   * Percentiles are cell midpoints, as in the paper. Their intervals come from the smooth version.
   */
  private static void describeSizes(
      Findings findings, Replicates<IpmFit> replicates, SizeLabels measure) {
    Answer<StableSizes> sizes = replicates.original().sizes();
    Estimate mean = replicates.positive(fit -> fit.sizes().get().mean());
    Estimate smooth = replicates.positive(fit -> fit.sizes().get().q99Interpolated());
    var q99 = new Estimate(sizes.map(StableSizes::q99), smooth.interval());
    findings.headline("mean_size", "Mean stable size" + measure.inBrackets(), mean, Words::number);
    findings.headline(
        "q95",
        "Its 95th percentile" + measure.inBrackets(),
        new Estimate(
            sizes.map(StableSizes::q95),
            replicates.positive(fit -> fit.sizes().get().q95Interpolated()).interval()),
        Words::number);
    findings.headline("q99", "Its 99th percentile" + measure.inBrackets(), q99, Words::number);
    findings.put("q99_interpolated", smooth.value());
    findings.ifDefined(
        () ->
            findings.say(
                "In the long run the mean size is {}{}, and one colony in a hundred exceeds {}.",
                mean.value().get(),
                measure.suffix(),
                Words.estimate(q99, Words::number, measure.suffix())));
  }
}
