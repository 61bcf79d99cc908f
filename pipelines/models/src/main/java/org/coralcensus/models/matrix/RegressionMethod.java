package org.coralcensus.models.matrix;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.coralcensus.demography.census.Period;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.classes.RegressionRecipe;
import org.coralcensus.demography.classes.SizeClasses;
import org.coralcensus.demography.classes.StructureLikelihood;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.describe.CensusSection;
import org.coralcensus.models.describe.LambdaSection;
import org.coralcensus.models.describe.MatrixSection;
import org.coralcensus.models.describe.NamedLifeCycle;
import org.coralcensus.models.describe.RegressionSection;
import org.coralcensus.models.input.Census;
import org.coralcensus.models.input.SideTables;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.option.Sampling;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/**
 * Su's (2014) matrix from regressions.
 *
 * @param rate recruits per unit size and step, if given
 * @param sizes a survey to whose structure the rate is fitted
 */
public record RegressionMethod(double sdFactor, Optional<Double> rate, Optional<Path> sizes)
    implements MatrixModel.Method {
  private static final Flag SIZES =
      Flag.file("sizes", "Regression: a survey of sizes, for --recruitment structure.");
  private static final Flag RATE =
      Flag.of(
          "recruitment-rate",
          "Q",
          "Regression: recruits per unit of colony size and step, in place of an estimate.");
  private static final Flag SD_FACTOR =
      Flag.of(
              "growth-sd-factor",
              "X",
              "Regression: multiply the growth sd, as Su's script does by 0.5.")
          .or("1");

  static final List<Flag> FLAGS = List.of(SIZES, RATE, SD_FACTOR);

  static RegressionMethod from(Arguments given) {
    boolean structure =
        given
            .choice(MatrixOptions.RECRUITMENT, List.of("observed", "structure"))
            .map("structure"::equals)
            .orElse(given.has(SIZES));
    given.require(
        !structure || given.has(SIZES),
        MatrixOptions.RECRUITMENT,
        "structure needs a survey of sizes",
        "Name it with --sizes");
    given.refuse(structure, "with --recruitment structure", RATE);
    return new RegressionMethod(
        given.number(SD_FACTOR, 0, 100).orElseThrow(),
        given.number(RATE, 0, 1e9),
        given.file(SIZES).filter(unused -> structure));
  }

  @Override
  public String title() {
    return "Size matrix from regressions";
  }

  @Override
  public List<String> assumptions() {
    return List.of(
        "Growth is normal and survival logistic in log10 size. Every colony is taken to sit at the midpoint of its class (Su 2014).",
        "Sizes beyond the end breaks belong to the end classes.",
        "The population is closed. Recruits are in proportion to the residents' size, and all enter the first class.",
        "Rates do not change with time or crowding, so λ describes the period observed and is no forecast.");
  }

  @Override
  public BiFunction<List<Transition>, Findings, NamedLifeCycle> prepare(
      Census census, MatrixOptions options, Execution execution) {
    Optional<SideTables.ByGroup<Double>> surveys =
        sizes.map(file -> SideTables.sizes(file, census.layout()));
    return (rows, findings) ->
        describe(
            rows,
            findings,
            surveys.map(all -> all.of(findings.name())).orElse(List.of()),
            census.measure(),
            options,
            execution);
  }

  private NamedLifeCycle describe(
      List<Transition> rows,
      Findings findings,
      List<Double> survey,
      SizeLabels measure,
      MatrixOptions options,
      Execution execution) {
    Sampling sampling = options.sampling();
    TimeStep step = sampling.stepFor(rows);
    CensusSection counts = CensusSection.describe(findings, rows, step);
    List<ScaledTransition> census = ScaledTransition.allOf(rows, SizeScale.LOG10, step);
    var regressions = new RegressionSection(findings, census, SizeScale.LOG10, measure);
    regressions.describeGrowth();
    regressions.describeSurvival();
    SizeClasses classes = options.classes().orElseGet(() -> SizeClasses.byQuarterDecades(rows));
    var recipe =
        new RegressionRecipe(
            classes,
            classes.logMidpoints(rows),
            sdFactor,
            rate,
            survey.stream().map(classes::classOf).toList(),
            options.scenario());
    RegressionRecipe.Fit fit = recipe.fit(census);
    UnaryOperator<Estimate> caution = counts.caution(rate.isEmpty() && survey.isEmpty());
    Replicates<RegressionRecipe.Fit> replicates =
        recipe.resample(
            fit,
            sampling.unit().gather(census, ScaledTransition::row),
            sampling.bootstrap(execution));
    LambdaSection.describe(
        findings, caution.apply(replicates.positive(RegressionRecipe.Fit::lambda)), step);
    LambdaSection.describeScenario(
        findings,
        options.scenario(),
        caution.apply(replicates.positive(RegressionRecipe.Fit::baselineLambda)));
    var model =
        new NamedLifeCycle(
            findings.name(),
            classes.labels(),
            measure.inBrackets(),
            recipe.lifeCycle(fit, fit.rate()),
            step);
    Estimate q = replicates.positive(RegressionRecipe.Fit::rate);
    findings.headline(
        "q",
        "Recruits per " + (measure.unit().isEmpty() ? "unit size" : measure.unit()) + " and step",
        survey.isEmpty() ? q : describeProfile(findings, recipe, fit, model, q),
        Words::number);
    new MatrixSection(findings, model)
        .describe(
            Optional.of(
                survey.isEmpty()
                    ? classes.firstStructure(Period.allOf(rows))
                    : recipe.likelihood(fit).counts()));
    findings.warnIf(
        sdFactor != 1,
        "The growth sd is multiplied by {}, so the matrix does not show the scatter that was measured.",
        sdFactor);
    findings.warnIf(
        recipe.classesAreWide(fit),
        "The classes are over three growth sds wide, so few colonies leave them and λ depends on the breaks. Try narrower classes, or `model ipm`.");
    counts.describeBootstrap(sampling, replicates);
    return model;
  }

  /** Returns q with its profile interval. */
  private static Estimate describeProfile(
      Findings findings,
      RegressionRecipe recipe,
      RegressionRecipe.Fit fit,
      NamedLifeCycle model,
      Estimate resampled) {
    StructureLikelihood likelihood = recipe.likelihood(fit);
    var q = new Estimate(resampled.value(), Answer.of(likelihood::profileInterval));
    findings.put("structure", likelihood.counts());
    findings.put("q_bootstrap_ci", resampled.interval());
    findings.put(
        "lambda_profile_ci", q.map(rate -> recipe.lifeCycle(fit, rate).lambda()).interval());
    findings.note(
        "Recruitment is fitted to the structure of {} colonies, which is taken to be stable. The interval of q is a profile likelihood with growth and survival fixed; that of λ resamples both tables.",
        recipe.structure().size());
    findings.warnIf(
        fit.rate() == 0,
        "The survey holds so few small colonies that it is fitted best with no recruitment at all.");
    findings.ifDefined(
        () -> {
          double[] x = Charts.counting(0, model.labels().size());
          DoubleFunction<double[]> stable =
              rate -> new Eigen(recipe.observedLifeCycle(fit, rate).matrix()).stableStructure();
          findings.check(
              "structure-fit",
              Figure.of(
                  "Fit to the size survey",
                  model.classAxis(),
                  Axis.linear("Share of colonies").from(0),
                  Layer.Bars.grouped("surveyed", Ink.SKY, 0, 1, Sample.shares(likelihood.counts())),
                  new Layer.Band(
                      "",
                      Ink.VERMILION,
                      x,
                      stable.apply(q.interval().get().low()),
                      stable.apply(q.interval().get().high())),
                  new Layer.Line(
                      "stable, over the interval of q",
                      Ink.VERMILION,
                      false,
                      x,
                      stable.apply(fit.rate()))),
              "If no recruitment rate fits the survey, the population is not at its stable structure.");
        });
    return q;
  }
}
