package org.coralcensus.study.api;

import java.nio.file.Path;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.run.CensusRun;
import org.coralcensus.study.run.RunOptions;
import org.coralcensus.study.run.RunOutcome;

/**
 * Runs study folders, exactly as {@code coralcensus run} does. Interrupting the thread cancels a
 * run.
 */
public final class Studies {
  private Studies() {}

  /** Writes into the study's own {@code results} folder. */
  public static StudyResults run(Path study) {
    return run(study, RunOptions.defaults());
  }

  public static StudyResults run(Path study, Path results) {
    return run(study, RunOptions.defaults().into(results));
  }

  private static StudyResults run(Path study, RunOptions options) {
    RunOutcome outcome = CensusRun.run(Study.open(study), options);
    return new StudyResults(outcome.results(), outcome.failures(), outcome.doubts());
  }
}
