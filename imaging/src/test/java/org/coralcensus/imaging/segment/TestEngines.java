package org.coralcensus.imaging.segment;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.coralcensus.imaging.segment.cues.BuiltInEngine;
import org.coralcensus.imaging.segment.networks.SamEngine;
import org.coralcensus.imaging.weights.Weights;

/** The engines by name. Tests never download, so those of the networks skip without the weights. */
public final class TestEngines {
  private static final Map<String, OutliningEngine> STARTED = new ConcurrentHashMap<>();

  private TestEngines() {}

  public static OutliningEngine named(String name) {
    return STARTED.computeIfAbsent(
        name, any -> name.equals("sam") ? SamEngine.load(weights()) : new BuiltInEngine());
  }

  public static Weights weights() {
    Weights weights = Weights.standard();
    assumeTrue(weights.arePresent(), "needs the networks: run `coralcensus weights`");
    return weights;
  }
}
