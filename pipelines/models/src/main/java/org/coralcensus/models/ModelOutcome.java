package org.coralcensus.models;

import java.nio.file.Path;
import java.util.List;
import org.coralcensus.models.report.Report;

/**
 * What a model that was written has to tell.
 *
 * @param report its report.html
 * @param headlines a plain sentence for each group
 * @param complete false if some group failed for another reason than thin data
 * @param account how the input was read
 */
public record ModelOutcome(
    String name,
    Path report,
    List<String> headlines,
    boolean complete,
    List<String> warnings,
    List<String> account) {
  static ModelOutcome of(String name, Path folder, Report report) {
    return new ModelOutcome(
        name,
        folder.resolve("report.html"),
        report.headlines(),
        report.isComplete(),
        report.warnings(),
        report.source().account());
  }
}
