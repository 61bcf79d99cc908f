package org.coralcensus.study.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coralcensus.models.ModelOutcome;
import org.coralcensus.models.ModelRun;
import org.coralcensus.models.option.Execution;

/**
 * A model that a study's settings name.
 *
 * @param name safe as a folder's name, and unique in the study
 */
public record StudyModel(String name, ModelRun run) {
  /** Its kind and every option's value. */
  public Map<String, String> settings() {
    var settings = new TreeMap<>(run.settings());
    settings.put("kind", run.kind().word());
    return settings;
  }

  /** The tables that it reads besides the study's transitions. */
  public List<Path> inputs() {
    return run.sideTables();
  }

  /**
   * Writes the model's files into a folder. Throws {@link InputException} if the table holds
   * nothing to fit, and {@link CancellationException} if the thread is interrupted.
   */
  public ModelOutcome fit(Path transitionsCsv, Path folder, int threads) {
    return run.write(name, transitionsCsv, folder, new Execution(threads, line -> {}));
  }
}
