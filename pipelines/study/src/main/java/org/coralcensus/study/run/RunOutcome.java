package org.coralcensus.study.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coralcensus.study.report.ModelReport;
import org.coralcensus.study.report.StudyReport;

/**
 * What a run did.
 *
 * @param failures why each photo, row or model that failed did so
 * @param unused what looked meant for the study, and was not used
 * @param plotsRedone those that the cache did not hold
 */
public record RunOutcome(
    Path results,
    int plots,
    int plotsRedone,
    int photos,
    int colonies,
    int doubts,
    List<String> failures,
    List<String> unused,
    List<ModelReport> models) {
  private static final int UNUSED_TOLD = 20;

  public Path report() {
    return results.resolve(StudyReport.FILE_NAME);
  }

  /** What to tell the user, line by line. The failures are told apart. */
  public List<String> sentences() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Plots: "
            + plots
            + " ("
            + plotsRedone
            + " redone). Photos: "
            + photos
            + ". Colonies: "
            + colonies
            + ". Doubts to review: "
            + doubts
            + ".");
    unused.stream().limit(UNUSED_TOLD).forEach(lines::add);
    if (unused.size() > UNUSED_TOLD) {
      lines.add("review.csv lists " + (unused.size() - UNUSED_TOLD) + " more that went unused.");
    }
    for (ModelReport model : models) {
      lines.add("Model " + model.name() + (model.page().isPresent() ? ":" : " was not fitted:"));
      model.sentences().forEach(sentence -> lines.add("  " + sentence));
      model.warnings().forEach(warning -> lines.add("  Warning: " + warning));
    }
    lines.add("Report: " + report());
    return lines;
  }
}
