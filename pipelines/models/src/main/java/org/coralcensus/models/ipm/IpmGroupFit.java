package org.coralcensus.models.ipm;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.formula.GroupResampling;
import org.coralcensus.demography.ipm.FecundityEvidence;
import org.coralcensus.demography.ipm.Fission;
import org.coralcensus.demography.ipm.Growth;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.ipm.Kernel;
import org.coralcensus.demography.ipm.KernelAnalysis;
import org.coralcensus.demography.ipm.KernelRecipe;
import org.coralcensus.demography.ipm.KernelViews;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.ipm.RateRecipe;
import org.coralcensus.demography.ipm.SizeError;
import org.coralcensus.demography.rates.ChosenRates;
import org.coralcensus.demography.vital.RowCounts;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.SurvivalRate;
import org.coralcensus.models.describe.CensusSection;
import org.coralcensus.models.describe.LambdaSection;
import org.coralcensus.models.describe.RegressionSection;
import org.coralcensus.models.growth.GrowthOptions;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/** Fits one group's kernel, and has each section report on it. */
final class IpmGroupFit {
  /** What all groups have in common. The functions take a group's name. */
  record Shared(
      IpmOptions options,
      SizeScale scale,
      SizeLabels labels,
      Set<String> numericColumns,
      Function<String, FecundityEvidence> evidence,
      Function<String, Optional<SizeError>> sizeError,
      Execution execution) {}

  private final Shared shared;
  private final IpmOptions options;
  private final List<Transition> rows;
  private final Findings findings;
  private final SizeScale scale;
  private final SizeLabels labels;
  private final TimeStep step;

  IpmGroupFit(Shared shared, List<Transition> rows, Findings findings) {
    this.shared = shared;
    this.rows = rows;
    this.findings = findings;
    options = shared.options();
    scale = shared.scale();
    labels = shared.labels();
    step = options.sampling().stepFor(rows);
  }

  KernelComparisonSection.GroupKernel describe() {
    FecundityEvidence evidence = shared.evidence().apply(findings.name());
    CensusSection counts = CensusSection.describe(findings, rows, step);
    ChosenRates rates =
        options
            .formulas()
            .candidates()
            .fit(
                ScaledTransition.allOf(rows, scale, step),
                shared.numericColumns(),
                options.fission(),
                options.sampling().unit());
    List<ScaledTransition> census = rates.census();
    var formulas = new FormulaSection(findings, rates, scale, labels);

    formulas.describeFits();

    KernelRecipe recipe = recipe(rates, evidence, counts.rows());
    KernelViews<Kernel> kernels = recipe.fit(census);
    Kernel kernel = kernels.main();
    Mesh mesh = options.givenMesh().orElseGet(() -> recipe.meshFor(census, options.cells()));
    var solver = new IpmFit.Solver(mesh, options.eviction(), options.scenario());
    var surfaces = new KernelSection(findings, solver, scale, labels);
    var parameters = new ParameterSection(findings, kernel, labels);
    parameters.describe(options, evidence, census, mesh);
    surfaces.describeRange(census);
    UnaryOperator<Estimate> caution = caution(counts);
    KernelAnalysis analysis = KernelAnalysis.of(kernel, solver, rows);
    Replicates<IpmFit> replicates =
        rates.resample(
            solver.exact(kernels, analysis.eigen()),
            recipe,
            solver,
            options.sampling().bootstrap(shared.execution()));

    LambdaSection.describe(findings, caution.apply(replicates.positive(IpmFit::lambda)), step);
    LambdaSection.describeScenario(
        findings, options.scenario(), caution.apply(replicates.positive(IpmFit::baselineLambda)));
    formulas.describeLambdas(recipe.settings(), replicates, caution);
    recipe
        .sizeError()
        .ifPresent(error -> describeError(error.effectOn(census), replicates, caution));
    kernel
        .fission()
        .ifPresent(found -> new FissionSection(findings, labels).describe(found, analysis, census));
    new StableSizeSection(findings, labels, options.biomass()).describe(replicates, analysis);
    parameters.tabulate(replicates, solver);
    surfaces.describe(analysis);
    options.temperatures().ifPresent(grid -> grid.describe(findings, kernel, solver, labels));
    Optional<GroupResampling> drawn = replicates.count() > 0 ? rates.groups() : Optional.empty();
    drawn.ifPresentOrElse(
        groups -> formulas.describeResampling(groups, replicates),
        () -> counts.describeBootstrap(options.sampling(), replicates));
    return new KernelComparisonSection.GroupKernel(analysis, step);
  }

  private void describeError(
      SizeError.Effect effect, Replicates<IpmFit> replicates, UnaryOperator<Estimate> caution) {
    Estimate uncorrected =
        caution.apply(replicates.positive(fit -> fit.lambdas().uncorrected().orElseThrow()));
    findings.put("size_error", effect);
    findings.headline(
        "lambda_uncorrected", "λ without the correction for error", uncorrected, Words::rate);
    findings.say(
        "That is corrected for an error in size of {} in z{}. Taking the sizes as exact would give {}.",
        effect.sd(),
        effect
            .replicateSets()
            .map(
                sets ->
                    ", found from "
                        + Words.count(sets, "set", "sets")
                        + " of repeated measurements")
            .orElse(""),
        Words.estimate(uncorrected, Words::rate, ""));
    findings.ifDefined(
        () ->
            findings.note(
                "Error in size flattens the lines of growth and survival, and widens their scatter. Here {} of the variance in size is real. The lines above are as measured, and the table of parameters has them corrected.",
                Words.percent(effect.reliability().get())));
  }

  /** Describes the plain line, if growth is one. */
  private RateRecipe<Growth> growth(ChosenRates rates) {
    if (options.radial().isPresent()) {
      GrowthOptions radial = options.radial().get();
      return RateRecipe.radialGrowth(radial.quantile(), radial.mostAddedRadius(), scale, step);
    }
    if (options.growth().isPresent()) {
      return RateRecipe.bySizeAlone(unused -> new Growth.Linear(options.growth().orElseThrow()));
    }
    if (rates.growth().isPresent()) {
      return rates.growthOr(RateRecipe.growthLine());
    }
    List<ScaledTransition> census =
        options.fission() ? Fission.forGrowth(rates.census()) : rates.census();
    return RateRecipe.growthLine()
        .knowing(
            census,
            new RegressionSection(findings, census, scale, labels)
                .describeGrowth()
                .map(Growth.Linear::new));
  }

  /** Describes the plain line, if survival is one. */
  private RateRecipe<SurvivalRate> survival(ChosenRates rates) {
    if (options.survival().isPresent()) {
      return RateRecipe.bySizeAlone(unused -> options.survival().orElseThrow());
    }
    if (rates.survival().isPresent()) {
      return rates.survivalOr(RateRecipe.survivalLine());
    }
    List<ScaledTransition> census =
        options.fission() ? Fission.singlePatches(rates.census()) : rates.census();
    return RateRecipe.survivalLine()
        .knowing(
            census,
            new RegressionSection(findings, census, scale, labels)
                .describeSurvival()
                .map(SurvivalRate.class::cast));
  }

  private KernelRecipe recipe(ChosenRates rates, FecundityEvidence evidence, RowCounts counts) {
    var recipe =
        new KernelRecipe(
            scale,
            growth(rates),
            survival(rates),
            evidence,
            options.fission(),
            Optional.empty(),
            options.formulas().settings());
    Optional<KernelRecipe> plain =
        Optional.of(recipe)
            .filter(unused -> options.fitsPlainLines() && !IpmOptions.rescales(rows, step));
    Optional<SizeError> error = shared.sizeError().apply(findings.name());
    if (error.isEmpty() && counts.replicated() > 0) {
      error = SizeErrorOptions.fromPhotos(findings, rows, scale, rates.census(), plain);
    }
    return recipe.correctedFor(error.filter(unused -> plain.isPresent()));
  }

  /** With fission, only the deaths of single patches inform survival. */
  private UnaryOperator<Estimate> caution(CensusSection counts) {
    boolean recruitsCounted = options.fecundity().countsRecruits();
    if (options.survival().isPresent()) {
      counts.checkRecruits(recruitsCounted);
      return UnaryOperator.identity();
    }
    return (options.fission()
            ? new CensusSection(
                findings,
                RowCounts.of(
                    rows.stream()
                        .filter(row -> row.details().start().patches().size() <= 1)
                        .toList()))
            : counts)
        .caution(recruitsCounted);
  }
}
