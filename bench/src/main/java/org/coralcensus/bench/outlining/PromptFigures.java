package org.coralcensus.bench.outlining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.segment.Outlined;
import org.coralcensus.imaging.segment.Outliner;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.cues.BuiltInEngine;
import org.coralcensus.imaging.segment.cues.CascadeFit;
import org.coralcensus.imaging.segment.networks.SamEngine;

/** Scores outlines from prompts, against those that the photos' publishers drew. */
final class PromptFigures {
  private record Trial(Outlined boxed, Outlined corrected, PixelRegion truth) {
    double overlap() {
      return Regions.overlap(boxed.region(), truth);
    }

    double areaError() {
      return 100 * (boxed.region().area() / truth.area() - 1);
    }
  }

  private PromptFigures() {}

  /**
   * The built-in weights were fitted to the quadrats, so each half of them is outlined with weights
   * fitted anew to the other half. SAM's settings were chosen on the odd half.
   */
  static void quadrats(Path photos, OutliningEngine shipped) {
    List<OutlinedPhoto> all = OutlinedPhoto.quadrats(photos);
    List<List<Trial>> halves = new ArrayList<>();
    for (int half = 0; half < 2; half++) {
      BuiltInEngine cues = CascadeFit.fittedTo(OutlinedPhoto.half(all, 1 - half));
      OutliningEngine engine = shipped instanceof SamEngine sam ? sam.mixedWith(cues) : cues;
      halves.add(
          OutlinedPhoto.half(all, half).stream()
              .flatMap(
                  p -> boxes(engine, p, p.regions(OutlinedPhoto.LEAST_QUADRAT_COLONY_PX)).stream())
              .toList());
    }
    print("strung-quadrats", halves.stream().flatMap(List::stream).toList());
    print("  the half that chose no setting", halves.get(0));
  }

  /** Settings were chosen on the left half of the mosaic, so only its right half is reported. */
  static void mosaics(Path photos, OutliningEngine engine) {
    OutlinedPhoto mosaic = OutlinedPhoto.mosaic(photos);
    OutlinedPhoto reef = OutlinedPhoto.reefOf2014(photos);
    List<Trial> right = boxes(engine, mosaic, rightHalf(mosaic));
    List<Trial> other = boxes(engine, reef, reef.regions(OutlinedPhoto.LEAST_MOSAIC_COLONY_PX));
    List<Trial> both =
        Stream.concat(right.stream(), other.stream())
            .sorted(Comparator.comparingDouble(trial -> trial.boxed().confidence()))
            .toList();
    print("reef-outlines and the 2014 photo", both);
    print("  reef-outlines, right half", right);
    print("  the 2014 photo", other);
    print("  the least confident third", both.subList(0, both.size() / 3));
    print("  the most confident third", both.subList(both.size() - both.size() / 3, both.size()));
  }

  static void otherPrompts(Path photos, OutliningEngine engine) {
    OutlinedPhoto mosaic = OutlinedPhoto.mosaic(photos);
    Outliner outliner = engine.open(mosaic.picture());
    List<PixelRegion> colonies = rightHalf(mosaic);
    var random = new SplittableRandom(1);
    Map<String, Function<PixelRegion, List<Outlined>>> ways = new LinkedHashMap<>();
    ways.put(
        "box up to 15% too wide",
        c -> List.of(outliner.outline(SimulatedPrompts.box(c, 0.15, random))));
    ways.put("loop", c -> List.of(outliner.outline(SimulatedPrompts.loop(c, random))));
    ways.put("one click", c -> List.of(outliner.outline(SimulatedPrompts.click(c))));
    ways.put(
        "the best of one click's alternatives",
        c -> outliner.alternatives(SimulatedPrompts.click(c)));
    ways.forEach(
        (name, way) ->
            Scores.print(
                "IoU, " + name,
                "%.3f (n %d)",
                Scores.mean(
                    colonies,
                    c ->
                        way.apply(c).stream()
                            .mapToDouble(o -> Regions.overlap(o.region(), c))
                            .max()
                            .orElse(0)),
                colonies.size()));
  }

  private static List<PixelRegion> rightHalf(OutlinedPhoto mosaic) {
    return mosaic.regions(OutlinedPhoto.LEAST_MOSAIC_COLONY_PX).stream()
        .filter(colony -> colony.centroid().x() >= mosaic.picture().stored().centre().x())
        .toList();
  }

  private static List<Trial> boxes(
      OutliningEngine engine, OutlinedPhoto photo, List<PixelRegion> colonies) {
    Outliner outliner = engine.open(photo.picture());
    List<Trial> trials = new ArrayList<>();
    for (PixelRegion colony : colonies) {
      Prompt prompt = Prompt.box(colony.bounds());
      Outlined boxed = outliner.outline(prompt);
      Outlined corrected = boxed;
      for (int click = 0; click < 3; click++) {
        prompt = SimulatedPrompts.corrected(prompt, corrected.region(), colony);
        corrected = outliner.outline(prompt);
      }
      trials.add(new Trial(boxed, corrected, colony));
    }
    return trials;
  }

  private static void print(String photos, List<Trial> trials) {
    Scores.print(
        photos,
        "IoU from a box %.3f, with three clicks %.3f; median area error %+.0f%%, unsigned %.0f%% (n %d)",
        Scores.mean(trials, Trial::overlap),
        Scores.mean(trials, t -> Regions.overlap(t.corrected().region(), t.truth())),
        Scores.centile(trials, Trial::areaError, 50),
        Scores.centile(trials, t -> Math.abs(t.areaError()), 50),
        trials.size());
  }
}
