package org.coralcensus.models.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.coralcensus.demography.census.Period;
import org.coralcensus.demography.classes.CensusCalendar;
import org.coralcensus.demography.classes.CountedEstimates;
import org.coralcensus.demography.classes.CountedModel;
import org.coralcensus.demography.classes.Openness;
import org.coralcensus.demography.classes.Parentage;
import org.coralcensus.demography.classes.SizeClasses;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Bootstrap;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.VitalRates;
import org.coralcensus.demography.viability.RecruitmentScenario;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.describe.CensusSection;
import org.coralcensus.models.describe.LambdaSection;
import org.coralcensus.models.describe.MatrixSection;
import org.coralcensus.models.describe.NamedLifeCycle;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/** The matrices of one group's counted moves, and what follows from them. */
record CountedMatrixSection(
    Findings findings,
    CountsMethod method,
    MatrixOptions options,
    CensusCalendar calendar,
    SizeClasses classes) {
  /** An interval in summary.json. */
  public record PeriodMatrix(String name, Estimate lambda, Answer<Matrix> matrix) {}

  NamedLifeCycle describe(CensusSection census, SizeLabels sizes, Execution execution) {
    Parentage parentage = method.parentage().apply(classes.count());
    Openness openness = method.openness();
    List<Openness> views = parentage.possibleViews();
    var counted = new CountedModel(calendar, classes, parentage, options.scenario());
    CountedModel.Fit fit = counted.fit();
    List<String> labels = new ArrayList<>(classes.labels());
    if (parentage.newbornClass()) {
      labels.add(0, "newborn");
    }
    var model =
        new NamedLifeCycle(
            findings.name(),
            labels,
            sizes.inBrackets(),
            fit.seasons(openness).annual(),
            calendar.step());
    UnaryOperator<Estimate> caution = census.caution(parentage.fecundity().isEmpty());
    List<VitalRates.Rate> rates = new VitalRates(model.cycle()).rates();
    Bootstrap bootstrap = options.sampling().bootstrap(execution);
    Replicates<CountedEstimates> replicates =
        counted.resample(
            options.sampling().unit(),
            bootstrap,
            drawn -> CountedEstimates.of(drawn, openness, views, rates));
    Function<ToDoubleFunction<CountedEstimates>, Estimate> estimate =
        number -> caution.apply(replicates.positive(number));

    LambdaSection.describe(findings, estimate.apply(one -> one.lambdaIf(openness)), model.step());
    LambdaSection.describeScenario(
        findings, options.scenario(), estimate.apply(CountedEstimates::baseline));
    describeParentage(parentage);
    double[] start = classes.firstStructure(calendar.periods());
    var matrix = new MatrixSection(findings, model);
    matrix.describe(
        Optional.of(start),
        rate ->
            replicates
                .estimate(one -> one.rates()[rates.indexOf(rate)])
                .within(0, rate.kind() == VitalRates.Kind.FECUNDITY ? Double.MAX_VALUE : 1));
    if (calendar.isSeasonal()) {
      matrix.describeSeasons(
          calendar.periods().stream().limit(calendar.seasons()).map(Period::name).toList(),
          fit.seasons(openness));
    }
    if (calendar.periods().size() > 1) {
      describePeriods(fit.periods(openness), model, replicates, bootstrap.trials());
    }

    Function<Openness, RecruitmentScenario.Basis> basis =
        view ->
            new RecruitmentScenario.Basis(
                Arguments.wordFor(view),
                view == Openness.CLOSED,
                fit.population(view),
                estimate.apply(one -> one.lambdaIf(view)),
                estimate.apply(one -> one.equilibriumIf(view)));
    var bases = new ArrayList<RecruitmentScenario.Basis>();
    views.forEach(view -> findings.ifDefined(() -> bases.add(basis.apply(view))));
    method
        .outlook()
        .describe(
            findings, bases, parentage.withNewborns(start), calendar.step(), bootstrap.trials());
    if (openness != Openness.CLOSED) {
      describeEquilibrium(estimate.apply(one -> one.equilibriumIf(openness)));
    }
    warn(fit);
    census.describeBootstrap(options.sampling(), replicates);
    return model;
  }

  private void describeEquilibrium(Estimate size) {
    findings.headline("equilibrium_size", "Colonies at equilibrium", size, Words::number);
    findings.ifDefined(
        () ->
            findings.say(
                "That λ leaves out recruits from outside. With them, the population settles at {}.",
                Words.estimate(size, Words::number, " colonies")));
  }

  private void warn(CountedModel.Fit fit) {
    findings.warnIf(
        fit.borrows(),
        "In some intervals a class had no colony with a known fate. It takes its rates from all intervals together.");
    findings.warnIf(
        calendar.step().rescales(),
        "Moves over unequal intervals are scaled to one step, which is only approximate. `model ipm` handles them better.");
  }

  private void describeParentage(Parentage parentage) {
    String openness = Arguments.wordFor(method.openness());
    findings.put("recruitment", openness);
    parentage
        .fecundity()
        .ifPresentOrElse(
            values -> findings.note("The fecundity of the classes is given: {}.", list(values)),
            () ->
                findings.note(
                    "The population is taken as {}. Local recruits are credited to the classes in the proportions {}.",
                    openness,
                    list(parentage.weights())));
  }

  private static String list(double[] values) {
    return Arrays.stream(values).mapToObj(Words::number).collect(Collectors.joining(", "));
  }

  private void describePeriods(
      List<Answer<LifeCycle>> cycles,
      NamedLifeCycle model,
      Replicates<CountedEstimates> replicates,
      RandomTrials trials) {
    List<CountedEstimates.PeriodGrowth> rows =
        CountedEstimates.byPeriod(calendar.periods(), replicates);
    var matrices = new ArrayList<PeriodMatrix>();
    for (CountedEstimates.PeriodGrowth row : rows) {
      String file = "interval-" + row.number();
      Answer<LifeCycle> cycle = cycles.get(row.number() - 1);
      cycle.ifDefined(found -> model.with(file, found).writeMatrix(findings, file));
      matrices.add(new PeriodMatrix(row.interval(), row.lambda(), cycle.map(LifeCycle::matrix)));
    }
    findings.table("intervals", "Intervals", CountedEstimates.PeriodGrowth.class, rows);
    findings.put("intervals", matrices);
    findings.figure(
        "intervals",
        Charts.estimates(
                "Interval by interval",
                Axis.categories("Interval", matrices.stream().map(PeriodMatrix::name).toList()),
                calendar.isSeasonal() ? "λ per season" : "λ per step",
                matrices.stream().map(PeriodMatrix::lambda).toList())
            .with(new Layer.Level("no change", Ink.GREY, 1)),
        "The λ that each interval's rates would give if they lasted.");
    List<LifeCycle> years = cycles.stream().flatMap(cycle -> cycle.value().stream()).toList();
    if (!calendar.isSeasonal() && years.size() > 1) {
      findings.put("lambda_of_mean_matrix", LifeCycle.mean(years).lambda());
      findings.put("lambda_s_tuljapurkar", replicates.positive(one -> one.stochastic().get()));
      method.viability().describe(findings, years, model.step(), trials);
      findings.note("The main matrix pools the counts of all {} intervals.", cycles.size());
    }
  }
}
