package org.coralcensus.fiji.session;

import java.util.Optional;
import java.util.function.Consumer;
import org.coralcensus.editing.propose.EngineChoice;
import org.coralcensus.fiji.screen.Job;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.weights.Weights;

/** The outlining engine that all of one ImageJ shares, since starting it takes seconds. */
public final class Engines {
  private static final Weights WEIGHTS = Weights.standard();
  private static Optional<OutliningEngine> started = Optional.empty();

  private Engines() {}

  /** The best that needs no download. {@code notice} hears why, if that is the built-in one. */
  public static synchronized OutliningEngine current(Consumer<String> notice) {
    if (started.isEmpty()) {
      // Missing weights are no news, since the user is asked whether to fetch them.
      started =
          Optional.of(
              EngineChoice.AUTO.start(WEIGHTS, WEIGHTS.arePresent() ? notice : missing -> {}));
    }
    return started.get();
  }

  public static OutliningEngine start(EngineChoice choice, Consumer<String> notice) {
    return choice == EngineChoice.AUTO && WEIGHTS.arePresent()
        ? current(notice)
        : choice.start(WEIGHTS, notice);
  }

  /** What to ask before {@link #fetch}. Empty when there is nothing to fetch. */
  public static Optional<String> offer() {
    return Optional.of(WEIGHTS.bytesToFetch())
        .filter(bytes -> bytes > 0)
        .map(
            bytes ->
                "Outlines are better with Meta's SAM 2.1 and DINOv2 networks. Download them now? They are "
                    + Math.round(bytes / 1e6)
                    + " MB, come once from huggingface.co, and then work offline.");
  }

  public static void fetch(Job job) {
    WEIGHTS.fetch(
        (title, bytes, total) ->
            job.advance(
                "Megabytes of " + title, (int) (bytes / 1_000_000), (int) (total / 1_000_000)));
    synchronized (Engines.class) {
      started = Optional.empty();
    }
  }
}
