package org.coralcensus.models.describe;

import java.util.List;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.ResponseExperiment;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.SafeNames;
import org.coralcensus.models.report.Summary;
import org.coralcensus.models.report.Words;

/** Life table response experiments: which entries make one λ differ from another. */
public final class ComparisonSection {
  private static final int MOST_FIGURES = 12;

  private ComparisonSection() {}

  /** Each of the others against the reference, if it has the same classes and step. */
  public static void describe(Findings findings, List<NamedLifeCycle> all, NamedLifeCycle reference) {
    List<NamedLifeCycle> others =
        all.stream().filter(other -> !other.name().equals(reference.name())).toList();
    List<String> files = SafeNames.of(others.stream().map(NamedLifeCycle::name).toList());
    var sheet =
        new ModelTable(
            "ltre",
            "Differences in λ from " + reference.name(),
            "name",
            "lambda_difference",
            "from_survival_and_growth",
            "from_recruitment");
    String largest = "No matrix can be compared with that of " + reference.name() + ".";
    double widest = -1;
    for (int i = 0; i < others.size(); i++) {
      NamedLifeCycle other = others.get(i);
      Answer<ResponseExperiment> result = Answer.of(() -> compare(other, reference));
      findings
          .summary()
          .put(
              "ltre_" + other.name() + "_vs_" + reference.name(),
              result.map(
                  found ->
                      new Summary()
                          .put("contributions", found.contributions())
                          .put("sum", found.contributions().sum())
                          .put("lambda_difference", found.lambdaDifference())));
      if (result.isDefined()) {
        Matrix contributions = result.get().contributions();
        double births =
            result.get().contributionOf(other.cycle().births().minus(reference.cycle().births()));
        sheet.row(
            other.name(), result.get().lambdaDifference(), contributions.sum() - births, births);
        double difference = result.get().lambdaDifference();
        if (Math.abs(difference) > widest) {
          widest = Math.abs(difference);
          largest = sentence(other, reference, difference, contributions.sum() - births, births);
        }
        findings.sheet(
            ModelTable.matrix("ltre-" + files.get(i), reference.labels(), contributions));
        if (others.size() <= MOST_FIGURES) {
          draw(findings, "ltre-" + files.get(i), other.name(), reference, contributions);
        }
      }
    }
    findings.sheet(sheet);
    findings.say(largest);
  }

  private static void draw(
      Findings findings, String file, String name, NamedLifeCycle reference, Matrix contributions) {
    findings.figure(
        file,
        reference.heatMap(
            name + " against " + reference.name(),
            "Contribution to the difference in λ",
            contributions),
        "A life table response experiment. Blue entries raise λ above that of "
            + reference.name()
            + ", and orange ones lower it.");
  }

  private static String sentence(
      NamedLifeCycle other, NamedLifeCycle reference, double difference, double survival, double births) {
    return "The widest gap in λ is "
        + other.name()
        + " minus "
        + reference.name()
        + ", "
        + Words.number(difference)
        + ": about "
        + Words.number(survival)
        + " through survival and growth, and "
        + Words.number(births)
        + " through recruitment.";
  }

  private static ResponseExperiment compare(NamedLifeCycle other, NamedLifeCycle reference) {
    UndefinedException.unless(
        other.cycle().size() == reference.cycle().size(), "the two have different classes");
    UndefinedException.unless(
        !(Math.abs(other.step().years() / reference.step().years() - 1) > 0.1),
        "the two have different time steps; --time-step sets one for all");
    return ResponseExperiment.of(other.cycle().matrix(), reference.cycle().matrix());
  }
}
