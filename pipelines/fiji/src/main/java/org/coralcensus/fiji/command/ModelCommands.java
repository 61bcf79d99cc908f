package org.coralcensus.fiji.command;

import ij.IJ;
import org.coralcensus.fiji.macro.Options;
import org.coralcensus.fiji.results.ModelFields;
import org.coralcensus.fiji.results.ModelFitting;
import org.coralcensus.fiji.results.ResultWindows;
import org.coralcensus.fiji.screen.Job;
import org.coralcensus.models.ModelKind;
import org.coralcensus.models.ModelOutcome;

/** A command for each model, with the options that the command line has. */
final class ModelCommands {
  private ModelCommands() {}

  static Command of(ModelKind kind) {
    return new Command(
        ModelFitting.titleOf(kind),
        "Only the first answer is needed. What is in grey holds if you leave it.",
        ModelFields.of(kind),
        (options, watched) -> fit(kind, options, watched));
  }

  private static void fit(ModelKind kind, Options options, boolean watched) {
    ModelOutcome outcome =
        Job.run(ModelFitting.titleOf(kind), watched, job -> ModelFitting.fit(kind, options, job));
    if (watched) {
      ResultWindows.summary(outcome.report(), kind.word());
    }
    outcome.account().forEach(IJ::log);
    outcome.headlines().forEach(IJ::log);
    outcome.warnings().forEach(warning -> IJ.log("Warning: " + warning));
    IJ.log("Report: " + outcome.report());
  }
}
