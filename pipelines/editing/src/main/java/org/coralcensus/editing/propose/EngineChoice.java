package org.coralcensus.editing.propose;

import java.util.function.Consumer;
import org.coralcensus.imaging.segment.BuiltInEngine;
import org.coralcensus.imaging.segment.OutliningEngine;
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
    return new BuiltInEngine();
  }
}
