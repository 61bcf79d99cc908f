package org.coralcensus.bench.outlining;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coralcensus.editing.propose.EngineChoice;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.weights.DownloadProgress;
import org.coralcensus.imaging.weights.Weights;

/** Prints the figures of docs/outlining.md. */
public final class OutliningFigures {
  private OutliningFigures() {}

  /** Takes the folder of real photos, then perhaps {@code builtin} and the parts to run. */
  public static void main(String[] args) {
    List<String> words = List.of(args).subList(1, args.length);
    EngineChoice choice = words.contains("builtin") ? EngineChoice.BUILTIN : EngineChoice.SAM;
    run(
        Path.of(args[0]),
        choice.fetchAndStart(Weights.standard(), DownloadProgress.SILENT, System.err::println),
        words.stream().filter(word -> !word.equals("builtin")).toList());
  }

  public static void run(Path photos, OutliningEngine engine, List<String> chosen) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("quadrats", () -> PromptFigures.quadrats(photos, engine));
    parts.put("mosaics", () -> PromptFigures.mosaics(photos, engine));
    parts.put("prompts", () -> PromptFigures.otherPrompts(photos, engine));
    parts.put("copies", () -> CarryFigures.copies(photos, engine));
    parts.put("year", () -> CarryFigures.realYear(photos, engine));
    parts.put("finding", () -> FindingFigures.quadrats(photos, engine));
    parts.put("latency", () -> SpeedFigures.prompts(photos, engine));
    parts.put("propose", () -> SpeedFigures.propose(engine));
    parts.put("tagged", () -> ConditionFigures.tagged(photos, engine));
    parts.put("heatwave", () -> ConditionFigures.heatwave(photos, engine));
    parts.put("views", () -> CarryFigures.overlappingViews(photos, engine));
    parts.put("simulated", () -> SimulatedFigures.print(engine, Integer.getInteger("plots", 6)));
    if (!parts.keySet().containsAll(chosen)) {
      throw new IllegalArgumentException("The parts are " + parts.keySet());
    }
    (chosen.isEmpty() ? parts.keySet() : chosen)
        .forEach(part -> Objects.requireNonNull(parts.get(part)).run());
  }
}
