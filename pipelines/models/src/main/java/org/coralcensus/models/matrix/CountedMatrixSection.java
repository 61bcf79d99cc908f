package org.coralcensus.models.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.demography.census.Period;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.classes.CensusCalendar;
import org.coralcensus.demography.classes.CountedModel;
import org.coralcensus.demography.classes.Openness;
import org.coralcensus.demography.classes.Parentage;
import org.coralcensus.demography.classes.SizeClasses;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Bootstrap;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.matrix.VitalRates;
import org.coralcensus.demography.viability.StochasticGrowth;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.describe.CensusSection;
import org.coralcensus.models.describe.NamedLifeCycle;
import org.coralcensus.models.describe.LambdaSection;
import org.coralcensus.models.describe.MatrixSection;
import org.coralcensus.models.describe.ProjectionSection;
import org.coralcensus.models.describe.SeasonSection;
import org.coralcensus.models.describe.VitalRateSection;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.Summary;
import org.coralcensus.models.report.Words;

/** The matrices of one group's counted moves, and what follows from them. */
final class CountedMatrixSection {
  /** What is kept of each resample. */
  private record Figures(
      Map<Openness, Answer<Double>> lambda,
      Map<Openness, Answer<Double>> equilibrium,
      double baseline,
      List<Answer<Double>> periods,
      Answer<Double> stochastic,
      double[] rates) {
    double lambdaIf(Openness openness) {
      return Objects.requireNonNull(lambda.get(openness)).get();
    }

    double equilibriumIf(Openness openness) {
      return Objects.requireNonNull(equilibrium.get(openness)).get();
    }
  }

  private final Findings findings;
  private final CountsMethod method;
  private final MatrixOptions options;
  private final CensusCalendar calendar;
  private final SizeClasses classes;
  private final Parentage parentage;
  private final Openness openness;
  private final List<Openness> views;

  CountedMatrixSection(
      Findings findings,
      CountsMethod method,
      MatrixOptions options,
      CensusCalendar calendar,
      SizeClasses classes) {
    this.findings = findings;
    this.method = method;
    this.options = options;
    this.calendar = calendar;
    this.classes = classes;
    parentage = method.parentage().apply(classes.count());
    openness = method.openness();
    views =
        parentage.fecundity().isPresent() || parentage.newbornClass()
            ? List.of(Openness.CLOSED)
            : List.of(Openness.values());
  }

  NamedLifeCycle describe(List<Transition> rows, SizeLabels measure, Execution execution) {
    var counted = new CountedModel(calendar, classes, parentage, options.scenario());
    CountedModel.Fit fit = counted.fit();
    List<String> labels =
        Stream.concat(
                Stream.of("newborn").filter(unused -> parentage.newbornClass()),
                classes.labels().stream())
            .toList();
    var model =
        new NamedLifeCycle(
            findings.name(),
            labels,
            measure.inBrackets(),
            fit.seasons(openness).annual(),
            calendar.step());
    UnaryOperator<Estimate> caution =
        CensusSection.caution(findings, rows, parentage.fecundity().isEmpty());
    List<VitalRates.Rate> rates = new VitalRates(model.cycle()).rates();
    Bootstrap bootstrap = options.sampling().bootstrap(execution);
    Replicates<Figures> replicates =
        counted.resample(options.sampling().unit(), bootstrap, drawn -> figures(drawn, rates));
    LambdaSection.describe(
        findings, caution.apply(replicates.positive(one -> one.lambdaIf(openness))), model.step());
    LambdaSection.describeScenario(
        findings, options.scenario(), caution.apply(replicates.positive(Figures::baseline)));
    describeParentage();
    double[] start = MatrixModel.firstStructure(rows, classes);
    new MatrixSection(findings, model).describe(Optional.of(start));
    VitalRateSection.describe(
        findings,
        model,
        rate ->
            replicates
                .estimate(one -> one.rates()[rates.indexOf(rate)])
                .within(0, rate.kind() == VitalRates.Kind.FECUNDITY ? Double.MAX_VALUE : 1));
    if (calendar.isSeasonal()) {
      SeasonSection.describe(
          findings,
          model,
          calendar.periods().stream().limit(calendar.seasons()).map(Period::name).toList(),
          fit.seasons(openness));
    }
    describePeriods(fit, model, replicates, bootstrap.chance());
    describeOutlook(fit, replicates, caution, parentage.withNewborns(start), bootstrap.chance());
    findings.warnIf(
        fit.borrows(),
        "In some intervals a class had no colony with a known fate. It takes its rates from all intervals together.");
    findings.warnIf(
        calendar.step().rescales(),
        "Moves over unequal intervals are scaled to one step, which is only approximate. `model ipm` handles them better.");
    CensusSection.describeBootstrap(findings, options.sampling(), replicates);
    return model;
  }

  private void describeOutlook(
      CountedModel.Fit fit,
      Replicates<Figures> replicates,
      UnaryOperator<Estimate> caution,
      double[] start,
      RandomTrials chance) {
    List<ProjectionSection.Case> cases =
        views.stream()
            .flatMap(
                view ->
                    Answer.of(
                        () ->
                            new ProjectionSection.Case(
                                view,
                                fit.population(view),
                                caution.apply(replicates.positive(one -> one.lambdaIf(view))),
                                caution.apply(replicates.positive(one -> one.equilibriumIf(view)))))
                        .value()
                        .stream())
            .toList();
    method.outlook().describe(findings, cases, start, calendar.step(), chance);
    if (openness != Openness.CLOSED) {
      Estimate size = caution.apply(replicates.positive(one -> one.equilibriumIf(openness)));
      findings.headline("equilibrium_size", "Colonies at equilibrium", size, Words::number);
      findings.ifDefined(
          () ->
              findings.say(
                  "That λ leaves out recruits from outside. With them, the population settles at "
                      + Words.estimate(size, Words::number, " colonies")
                      + "."));
    }
  }

  private Figures figures(CountedModel.Fit fit, List<VitalRates.Rate> rates) {
    var lambda = new EnumMap<Openness, Answer<Double>>(Openness.class);
    var equilibrium = new EnumMap<Openness, Answer<Double>>(Openness.class);
    for (Openness view : views) {
      lambda.put(view, Answer.of(() -> Eigen.lambdaOf(fit.seasons(view).annual().matrix())));
      equilibrium.put(
          view,
          view == Openness.CLOSED
              ? Answer.undefined("the population is closed")
              : Answer.of(() -> Sample.sum(fit.population(view).equilibrium())));
    }
    List<Answer<LifeCycle>> periods = periods(fit);
    return new Figures(
        lambda,
        equilibrium,
        Eigen.lambdaOf(fit.seasons(openness, Scenario.AS_OBSERVED).annual().matrix()),
        periods.stream()
            .map(period -> period.map(cycle -> Eigen.lambdaOf(cycle.matrix())))
            .toList(),
        Answer.of(
            () ->
                Math.exp(
                    StochasticGrowth.approximate(
                        periods.stream().map(period -> period.get().matrix()).toList()))),
        Sample.column(rates, new VitalRates(fit.seasons(openness).annual())::value));
  }

  private List<Answer<LifeCycle>> periods(CountedModel.Fit fit) {
    return IntStream.range(0, calendar.periods().size())
        .mapToObj(period -> Answer.of(() -> fit.period(period, openness)))
        .toList();
  }

  private void describeParentage() {
    findings.summary().put("recruitment", Arguments.wordFor(openness));
    findings.note(
        parentage
            .fecundity()
            .map(values -> "The fecundity of the classes is given: " + list(values) + ".")
            .orElse(
                "The population is taken as "
                    + Arguments.wordFor(openness)
                    + ". Local recruits are credited to the classes in the proportions "
                    + list(parentage.weights())
                    + "."));
  }

  private static String list(double[] values) {
    return Arrays.stream(values).mapToObj(Words::number).collect(Collectors.joining(", "));
  }

  private void describePeriods(
      CountedModel.Fit fit, NamedLifeCycle model, Replicates<Figures> replicates, RandomTrials chance) {
    List<Answer<LifeCycle>> cycles = periods(fit);
    if (cycles.size() < 2) {
      return;
    }
    List<String> names = calendar.periods().stream().map(Period::name).toList();
    List<Estimate> lambdas =
        IntStream.range(0, cycles.size())
            .mapToObj(i -> replicates.positive(one -> one.periods().get(i).get()))
            .toList();
    var summaries = new ArrayList<Summary>();
    var sheet =
        new ModelTable(
            "intervals",
            "Intervals",
            "number",
            "interval",
            "years",
            "lambda",
            "lambda_low",
            "lambda_high");
    for (int i = 0; i < cycles.size(); i++) {
      String file = "interval-" + (i + 1);
      cycles.get(i).ifDefined(cycle -> model.with(file, cycle).writeMatrix(findings, file));
      sheet.row(i + 1, names.get(i), calendar.periods().get(i).years(), lambdas.get(i));
      summaries.add(
          new Summary()
              .put("name", names.get(i))
              .estimate("lambda", lambdas.get(i))
              .put("matrix", cycles.get(i).map(LifeCycle::matrix)));
    }
    findings.sheet(sheet);
    findings.summary().put("intervals", summaries);
    findings.figure(
        "intervals",
        Charts.estimates(
                "Interval by interval",
                Axis.categories("Interval", names),
                calendar.isSeasonal() ? "λ per season" : "λ per step",
                lambdas)
            .with(new Layer.Level("no change", Ink.GREY, 1)),
        "The λ that each interval's rates would give if they lasted.");
    List<LifeCycle> years = cycles.stream().flatMap(cycle -> cycle.value().stream()).toList();
    if (!calendar.isSeasonal() && years.size() > 1) {
      findings
          .summary()
          .put("lambda_of_mean_matrix", Eigen.lambdaOf(LifeCycle.mean(years).matrix()))
          .estimate("lambda_s_tuljapurkar", replicates.positive(one -> one.stochastic().get()));
      method.viability().describe(findings, years, model.step(), chance);
      findings.note("The main matrix pools the counts of all " + cycles.size() + " intervals.");
    }
  }
}
