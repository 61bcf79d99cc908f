package org.coralcensus.demography.matrix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Reported.Inline;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Reported.Omitted;

/** R0, generation time and life spans, in steps. All are undefined if some colonies never die. */
public record LifeSpans(
    @Key("R0") Answer<Double> netReproductiveRate,
    Answer<Double> generationTime,
    Answer<Matrix> fundamentalMatrix,
    Answer<double[]> lifeExpectancy,
    Answer<double[]> lifeExpectancyVar,
    Answer<Double> lifeSpanAfterFirstStep,
    Answer<AgesByClass> cochranEllner) {
  private static final int AGES_OF_SURVIVORSHIP = 100;

  /** The ages of Cochran and Ellner (1992), each under the name of its quantity. */
  public record AgesByClass(
      @Key("lx") double[] survivorship,
      @Inline Map<String, Answer<double[]>> meansAndSds,
      @Omitted Map<String, Answer<AgeFromStage.Ages>> ages,
      @Omitted AgeFromStage.Ages residence,
      @Omitted Answer<AgeFromStage.Ages> lifeSpan) {
    static AgesByClass of(LifeHistory history, double lambda) {
      var from = new AgeFromStage(history);
      AgeFromStage.Ages residence = from.residence();
      Answer<AgeFromStage.Ages> lifeSpan = Answer.of(from::conditionalLifeSpan);
      var ages = new LinkedHashMap<String, Answer<AgeFromStage.Ages>>();
      ages.put("remaining_life", Answer.of(from::remainingLife));
      ages.put("age_first_in_class", Answer.of(from::firstArrival));
      ages.put("total_life_span", lifeSpan);
      ages.put("age_of_residence", Answer.known(residence));
      ages.put("age_in_class_at_stable_structure", Answer.of(() -> from.atStableStructure(lambda)));
      var flat = new LinkedHashMap<String, Answer<double[]>>();
      ages.forEach(
          (name, found) -> {
            flat.put(name, found.map(AgeFromStage.Ages::mean));
            flat.put(name + "_sd", found.map(AgeFromStage.Ages::sd));
          });
      return new AgesByClass(
          AgeFromStage.survivorship(history.cycle(), AGES_OF_SURVIVORSHIP),
          flat,
          ages,
          residence,
          lifeSpan);
    }

    public List<ClassAge> rows(List<String> classes) {
      var rows = new ArrayList<ClassAge>();
      ages.forEach(
          (name, answer) ->
              answer.ifDefined(
                  found -> {
                    double[] sd = found.sd();
                    IntStream.range(0, sd.length)
                        .forEach(
                            i ->
                                rows.add(
                                    new ClassAge(name, classes.get(i), found.mean()[i], sd[i])));
                  }));
      return rows;
    }

    /** The classes that newborns never get to. */
    public List<Integer> unreached() {
      return IntStream.range(0, residence.mean().length)
          .filter(i -> Double.isNaN(residence.mean()[i]))
          .boxed()
          .toList();
    }
  }

  /** A row of the table of ages. */
  public record ClassAge(
      @Meaning("Which age or life span") String quantity,
      @Key("class") @Meaning("The size class") String label,
      @Meaning(value = "Its mean", unit = "steps") double meanSteps,
      @Meaning(value = "Its standard deviation", unit = "steps") double sdSteps) {}

  /** A row of the comparison of species in Linares et al. (2007, Fig. 5a). */
  public record Longevity(
      @Meaning("The matrix") String name,
      @Meaning(value = "Life left to a newborn that survives one step", unit = "steps")
          double lifeSpanAfterFirstStep,
      @Meaning("Summed elasticity of births") double recruitmentElasticity) {
    public static Longevity of(String name, LifeCycle cycle) {
      return new Longevity(
          name,
          Answer.of(() -> LifeHistory.of(cycle).lifeAfterFirstStep()).value().orElse(Double.NaN),
          Answer.of(() -> new Eigen(cycle.matrix()).elasticityOf(cycle.births()).sum())
              .value()
              .orElse(Double.NaN));
    }
  }

  static LifeSpans of(LifeCycle cycle, Eigen eigen) {
    Answer<LifeHistory> history = Answer.of(() -> LifeHistory.of(cycle));
    return new LifeSpans(
        history.map(LifeHistory::netReproductiveRate),
        history.map(found -> found.generationTime(eigen)),
        history.map(LifeHistory::fundamental),
        history.map(LifeHistory::lifeExpectancy),
        history.map(LifeHistory::lifeExpectancyVariance),
        history.map(LifeHistory::lifeAfterFirstStep),
        history.map(found -> AgesByClass.of(found, eigen.lambda())));
  }
}
