package org.coralcensus.study.run;

import java.nio.file.Path;
import java.util.List;
import org.coralcensus.study.report.ModelReport;
import org.coralcensus.study.report.StudyReport;

/**
 * What a run did.
 *
 * @param failures why each photo, row or model that failed did so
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
    List<ModelReport> models) {
  public Path report() {
    return results.resolve(StudyReport.FILE_NAME);
  }
}
