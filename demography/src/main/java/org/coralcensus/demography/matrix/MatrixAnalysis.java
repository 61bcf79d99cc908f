package org.coralcensus.demography.matrix;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Reported.Inline;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.KolmogorovSmirnov;

/** All that one projection matrix implies, besides λ itself. */
public record MatrixAnalysis(
    @Omitted LifeCycle cycle,
    @Omitted Eigen eigen,
    List<String> classes,
    Matrix matrix,
    Answer<Double> dampingRatio,
    Answer<double[]> stableStage,
    Answer<double[]> reproductiveValue,
    @Key("reproductive_value_sum1") Answer<double[]> reproductiveShares,
    Answer<Matrix> sensitivity,
    Answer<Matrix> elasticity,
    @Inline Optional<ElasticityShares> shares,
    @Inline Optional<ObservedStructure> observed,
    @Inline LifeSpans lifeSpans,
    Answer<Integer> stepsToStableFromNewborns,
    Answer<Transients> transients,
    Answer<Maturity> ageAtMaturity) {

  /** The elasticity of λ that lies in births, and in the survival of each class. */
  public record ElasticityShares(
      double recruitmentElasticity, double earlyLifeElasticity, @Omitted double[] bySurvival) {
    static ElasticityShares of(LifeCycle cycle, Eigen eigen) {
      double[] bySurvival = eigen.elasticityOf(cycle.survival()).columnSums();
      double births = eigen.elasticityOf(cycle.births()).sum();
      return new ElasticityShares(births, births + bySurvival[0], bySurvival);
    }

    public int weightiestClass() {
      return IntStream.range(0, bySurvival.length)
          .boxed()
          .max(Comparator.comparingDouble(j -> bySurvival[j]))
          .orElseThrow();
    }
  }

  /** Counts of colonies, tested against the stable shares of the classes that they cover. */
  public record ObservedStructure(
      @Key("observed_structure") double[] counts,
      @Omitted double[] stable,
      Answer<KolmogorovSmirnov> kolmogorovSmirnov) {
    static ObservedStructure of(double[] counts, double[] all) {
      double[] stable =
          Sample.shares(Arrays.copyOfRange(all, all.length - counts.length, all.length));
      return new ObservedStructure(
          counts, stable, Answer.of(() -> KolmogorovSmirnov.of(counts, stable)));
    }
  }

  /** A row of the table of classes. */
  public record ClassRates(
      @Key("class") @Meaning("The size class") String label,
      @Meaning("Share that survives one step") double survival,
      @Meaning("Offspring per colony and step") double fecundity,
      @Meaning("Share of colonies in the long run") Answer<Double> stableShare,
      @Meaning("Worth to future growth, with the first class as 1")
          Answer<Double> reproductiveValue,
      @Meaning(value = "Life left", unit = "steps") Answer<Double> lifeExpectancySteps) {}

  /** The observed counts are for every class, or for all but the first, which is then unseen. */
  public static MatrixAnalysis of(
      LifeCycle cycle, List<String> classes, Optional<double[]> observed) {
    Matrix matrix = cycle.matrix();
    var eigen = new Eigen(matrix);
    Answer<double[]> stable = Answer.of(eigen::stableStructure);
    return new MatrixAnalysis(
        cycle,
        eigen,
        classes,
        matrix,
        Answer.of(eigen::dampingRatio),
        stable,
        Answer.of(eigen::reproductiveValue),
        Answer.of(eigen::reproductiveShares),
        Answer.of(eigen::sensitivity),
        Answer.of(eigen::elasticity),
        Answer.of(() -> ElasticityShares.of(cycle, eigen)).value(),
        observed.flatMap(counts -> stable.map(all -> ObservedStructure.of(counts, all)).value()),
        LifeSpans.of(cycle, eigen),
        Answer.of(() -> founding(matrix).stepsToStableStructure(eigen)),
        Answer.of(
            () ->
                Transients.of(matrix, eigen, observed.map(counts -> padded(counts, cycle.size())))),
        Answer.of(() -> Maturity.of(cycle)));
  }

  /** A population of 100 newborns, as Linares et al. (2007) follow it. */
  public static Projection founding(Matrix matrix) {
    return Projection.ofNewborns(matrix, 100);
  }

  /** Counts for every class, where those of the first are 0 if it was unseen. */
  public static double[] padded(double[] counts, int classes) {
    double[] all = new double[classes];
    System.arraycopy(counts, 0, all, classes - counts.length, counts.length);
    return all;
  }

  public List<ClassRates> byClass() {
    double[] survival = cycle.survival().columnSums();
    double[] births = cycle.births().columnSums();
    return IntStream.range(0, cycle.size())
        .mapToObj(
            i ->
                new ClassRates(
                    classes.get(i),
                    survival[i],
                    births[i],
                    stableStage.map(all -> all[i]),
                    reproductiveValue.map(all -> all[i]),
                    lifeSpans.lifeExpectancy().map(all -> all[i])))
        .toList();
  }
}
