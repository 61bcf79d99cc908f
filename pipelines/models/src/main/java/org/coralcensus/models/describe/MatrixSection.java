package org.coralcensus.models.describe;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.KolmogorovSmirnov;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.LifeHistory;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.Projection;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.Summary;
import org.coralcensus.models.report.Words;

/** All that one projection matrix implies, besides λ itself. */
public final class MatrixSection {
  private static final int NEWBORNS = 100;
  private static final int FOUNDING_STEPS = 100;

  private final Findings findings;
  private final NamedLifeCycle model;
  private final LifeCycle cycle;
  private final Eigen eigen;

  public MatrixSection(Findings findings, NamedLifeCycle model) {
    this.findings = findings;
    this.model = model;
    cycle = model.cycle();
    eigen = new Eigen(cycle.matrix());
  }

  public Eigen eigen() {
    return eigen;
  }

  /** The observed counts are for every class, or for all but the first, which is then unseen. */
  public void describe(Optional<double[]> observed) {
    findings
        .summary()
        .put("classes", model.labels())
        .put("matrix", cycle.matrix())
        .compute("damping_ratio", eigen::dampingRatio)
        .compute("stable_stage", eigen::stableStructure)
        .compute("reproductive_value", eigen::reproductiveValue)
        .compute("reproductive_value_sum1", eigen::reproductiveShares)
        .compute("sensitivity", eigen::sensitivity)
        .compute("elasticity", eigen::elasticity);
    warn();
    model.writeMatrix(findings, "matrix");
    findings.figure(
        "matrix",
        model.heatMap("Projection matrix", "Colonies per colony", cycle.matrix()),
        "Each column shows what one colony of that class becomes after a step, its offspring included.");
    findings.ifDefined(this::describeElasticity);
    findings.ifDefined(() -> describeStructure(observed));
    new LifeHistorySection(findings, model, eigen).describe();
    describeFounding();
    Answer<double[]> life = Answer.of(() -> LifeHistory.of(cycle).lifeExpectancy());
    double[] survival = cycle.survival().columnSums();
    double[] births = cycle.births().columnSums();
    var classes =
        new ModelTable(
            "classes",
            "Classes",
            "class",
            "survival",
            "fecundity",
            "stable_share",
            "reproductive_value",
            "life_expectancy_steps");
    IntStream.range(0, cycle.size())
        .forEach(
            i ->
                classes.row(
                    model.labels().get(i),
                    survival[i],
                    births[i],
                    Answer.of(() -> eigen.stableStructure()[i]),
                    Answer.of(() -> eigen.reproductiveValue()[i]),
                    life.map(steps -> steps[i])));
    findings.sheet(classes);
  }

  private void warn() {
    List<Integer> impossible = cycle.classesSurvivingAboveOne();
    List<Integer> immortal = cycle.classesThatNeverDie();
    findings.warnIf(
        !impossible.isEmpty(),
        "Survival is above 1 in class "
            + model.namesOf(impossible)
            + ". Unless colonies split there, that is a misprint, or births are being counted as survival.");
    findings.warnIf(
        !immortal.isEmpty(),
        "No colony dies in class "
            + model.namesOf(immortal)
            + ", so life spans and λ may be too high.");
    findings.warnIf(
        eigen.isReducible(),
        "The matrix is reducible: some classes never lead to others. λ is that of its fastest part, and the long run can depend on the start.");
    findings.warnIf(
        eigen.period() > 1,
        "The matrix is cyclic, with a period of "
            + eigen.period()
            + " steps. The structure never settles, and λ is the average over a cycle.");
  }

  private void describeElasticity() {
    Matrix elasticity = eigen.elasticity();
    findings.sheet(ModelTable.matrix("sensitivity", model.labels(), eigen.sensitivity()));
    findings.sheet(ModelTable.matrix("elasticity", model.labels(), elasticity));
    findings.figure(
        "elasticity",
        model.heatMap("Elasticities", "Elasticity of λ", elasticity),
        "The share of λ that each entry accounts for. They sum to 1.");
    double[] bySurvival = eigen.elasticityOf(cycle.survival()).columnSums();
    int top =
        IntStream.range(0, bySurvival.length)
            .boxed()
            .max(Comparator.comparingDouble(j -> bySurvival[j]))
            .orElseThrow();
    double births = eigen.elasticityOf(cycle.births()).sum();
    findings
        .summary()
        .put("recruitment_elasticity", births)
        .put("early_life_elasticity", births + bySurvival[0]);
    findings.say(
        "Of all survival rates, that of class "
            + model.labels().get(top)
            + " matters most, with "
            + Words.percent(bySurvival[top])
            + " of the elasticity of λ. Recruitment has "
            + Words.percent(births)
            + ".");
  }

  private void describeStructure(Optional<double[]> observed) {
    double[] all = eigen.stableStructure();
    int skipped = observed.map(counts -> all.length - counts.length).orElse(0);
    double[] stable = Sample.shares(Arrays.copyOfRange(all, skipped, all.length));
    var series = new LinkedHashMap<>(Map.of("stable", stable));
    observed.ifPresent(
        counts -> {
          series.put("observed", Sample.shares(counts));
          Answer<KolmogorovSmirnov> test = Answer.of(() -> KolmogorovSmirnov.of(counts, stable));
          findings
              .summary()
              .put("observed_structure", counts)
              .put(
                  "kolmogorov_smirnov",
                  test.map(found -> new Summary().put("D", found.distance()).put("p", found.p())));
          test.ifDefined(
              found ->
                  findings.say(
                      "The observed structure "
                          + (found.p() < 0.05 ? "differs" : "does not clearly differ")
                          + " from the stable one (Kolmogorov–Smirnov D = "
                          + Words.number(found.distance())
                          + ", "
                          + Words.p(found.p())
                          + ")."));
        });
    findings.figure(
        "structure",
        Charts.bars(
            "Size structure",
            Axis.categories(
                "Class" + model.classUnit(), model.labels().subList(skipped, all.length)),
            Axis.linear("Share of colonies").from(0),
            series),
        "The structure that these rates lead to in the long run.");
  }

  private void describeFounding() {
    var projection = Projection.ofNewborns(cycle.matrix(), NEWBORNS);
    findings
        .summary()
        .compute("steps_to_stable_from_newborns", () -> projection.stepsToStableStructure(eigen));
    List<double[]> counts = projection.counts(FOUNDING_STEPS);
    var sheet =
        new ModelTable(
            "convergence",
            "",
            Stream.concat(Stream.of("step"), model.labels().stream()).toArray(String[]::new));
    IntStream.range(0, counts.size()).forEach(step -> sheet.row(step, counts.get(step)));
    findings.sheet(sheet);
    if (cycle.size() <= Ink.values().length) {
      double[] times =
          Charts.map(Charts.counting(0, counts.size()), step -> Words.inYears(step, model.step()));
      findings.figure(
          "convergence",
          new Figure(
              "A new population",
              Axis.linear("Time (" + Words.timeUnit(model.step()) + ")").from(0),
              Axis.linear("Share of colonies").between(0, 1),
              IntStream.range(0, cycle.size())
                  .<Layer>mapToObj(
                      i ->
                          new Layer.Line(
                              model.labels().get(i),
                              Ink.series(i),
                              i % 2 == 1,
                              times,
                              Sample.column(counts, step -> step[i] / Sample.sum(step))))
                  .toList()),
          "How the structure settles, starting from 100 newborns.");
    }
  }
}
