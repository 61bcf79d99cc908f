package org.coralcensus.models.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.matrix.ResponseExperiment;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.SafeNames;

/** Life table response experiments: which entries make one λ differ from another. */
public final class ComparisonSection {
  private static final int MOST_FIGURES = 12;

  private ComparisonSection() {}

  /** Each of the others against the reference, if it has the same classes and step. */
  public static void describe(
      Findings findings, List<NamedLifeCycle> all, NamedLifeCycle reference) {
    List<NamedLifeCycle> others =
        all.stream().filter(other -> !other.name().equals(reference.name())).toList();
    List<String> files = SafeNames.of(others.stream().map(NamedLifeCycle::name).toList());
    var rows = new ArrayList<ResponseExperiment.Difference>();
    for (int i = 0; i < others.size(); i++) {
      NamedLifeCycle other = others.get(i);
      String file = "ltre-" + files.get(i);
      Answer<ResponseExperiment> result =
          Answer.of(
              () -> {
                requireSameStep(other.step(), reference.step());
                return ResponseExperiment.of(other.cycle(), reference.cycle());
              });
      findings.put("ltre_" + other.name() + "_vs_" + reference.name(), result);
      result.ifDefined(
          found -> {
            rows.add(found.named(other.name()));
            findings.table(ModelTable.matrix(file, reference.labels(), found.contributions()));
            if (others.size() <= MOST_FIGURES) {
              findings.figure(
                  file,
                  reference.heatMap(
                      other.name() + " against " + reference.name(),
                      "Contribution to the difference in λ",
                      found.contributions()),
                  "A life table response experiment. Blue entries raise λ above that of "
                      + reference.name()
                      + ", and orange ones lower it.");
            }
          });
    }
    findings.table(
        "ltre",
        "Differences in λ from " + reference.name(),
        ResponseExperiment.Difference.class,
        rows);
    rows.stream()
        .max(Comparator.comparingDouble(row -> Math.abs(row.lambdaDifference())))
        .ifPresentOrElse(
            row ->
                findings.say(
                    "The widest gap in λ is {} minus {}, {}: about {} through survival and growth, and {} through recruitment.",
                    row.name(),
                    reference.name(),
                    row.lambdaDifference(),
                    row.fromSurvivalAndGrowth(),
                    row.fromRecruitment()),
            () -> findings.say("No matrix can be compared with that of {}.", reference.name()));
  }

  /** Steps within 10% count as one, as the intervals of a census do. */
  public static void requireSameStep(TimeStep one, TimeStep other) {
    UndefinedException.unless(
        !(Math.abs(one.years() / other.years() - 1) > 0.1),
        "the two have different time steps; --time-step sets one for all");
  }
}
