package org.coralcensus.editing.propose;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.cues.BuiltInEngine;
import org.coralcensus.imaging.segment.networks.SamEngine;
import org.coralcensus.imaging.weights.DownloadProgress;
import org.coralcensus.imaging.weights.Weights;

/** The engines that a person can ask for. */
public enum EngineChoice {
  /** The pretrained networks where they can run, and otherwise the built-in engine. */
  AUTO,
  /** The pretrained networks, or an error. */
  SAM,
  BUILTIN;

  /**
   * Starts the engine, which may take seconds, so keep it. Nothing is downloaded.
   *
   * @param notice is told why, when the built-in engine stands in for the networks
   */
  public OutliningEngine start(Weights weights, Consumer<String> notice) {
    return start(() -> SamEngine.load(weights), notice);
  }

  /** As {@link #start}, but first fetches whatever weights the engine needs and lacks. */
  public OutliningEngine fetchAndStart(
      Weights weights, DownloadProgress progress, Consumer<String> notice) {
    return start(
        () -> {
          weights.fetchMissing(progress);
          return SamEngine.load(weights);
        },
        notice);
  }

  private OutliningEngine start(Supplier<OutliningEngine> networks, Consumer<String> notice) {
    try {
      return this == BUILTIN ? new BuiltInEngine() : networks.get();
    } catch (InputException e) {
      if (this == SAM) {
        throw e;
      }
      notice.accept(e.getMessage() + " Using the built-in engine, which is less accurate.");
      return new BuiltInEngine();
    }
  }
}
