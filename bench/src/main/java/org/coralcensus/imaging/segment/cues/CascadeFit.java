package org.coralcensus.imaging.segment.cues;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.bench.outlining.OutlinedPhoto;
import org.coralcensus.bench.outlining.SimulatedPrompts;
import org.coralcensus.fixtures.reef.Photographer;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueColony;
import org.coralcensus.fixtures.reef.Visit;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Resampling;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.grid.Perceptron;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.vision.MatScope;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.opencv.core.Mat;

/**
 * Makes the built-in engine's weights, from Reef Support's quadrats (CC BY 4.0) and a simulated
 * reef. It shares the engine's package, so that the engine's parts need not be public.
 */
public final class CascadeFit {
  private static final int VIEWS_OF_REAL_COLONY = 10;
  private static final double LEAST_COLONY_PX = 500;
  private static final int CELLS_PER_PROMPT = 400;
  private static final int STEPS = 12_000;

  /** The benchmark reports on other seeds. */
  private static final long REEF_SEED = 5;

  /** One colony, alone in the middle of a small picture. */
  private record View(Picture picture, PixelRegion colony) {}

  private record Example(Scene scene, Raster truth, Raster guess) {}

  private CascadeFit() {}

  /** Takes the folder of real photos, and the folder to write to. */
  public static void main(String[] args) {
    List<View> views = views(OutlinedPhoto.quadrats(Path.of(args[0])));
    for (Prompt.Kind kind : EnumSet.complementOf(EnumSet.of(Prompt.Kind.OUTLINE))) {
      AtomicFile.write(Path.of(args[1], Cascade.fileName(kind)), text(fit(kind, views)));
    }
  }

  /** The built-in engine as it would be, had it been fitted to these quadrats alone. */
  public static BuiltInEngine fittedTo(List<OutlinedPhoto> quadrats) {
    List<View> views = views(quadrats);
    Map<Prompt.Kind, Cascade> fitted = new ConcurrentHashMap<>();
    return new BuiltInEngine(kind -> fitted.computeIfAbsent(kind, any -> fit(kind, views)));
  }

  private static List<View> views(List<OutlinedPhoto> quadrats) {
    var random = new SplittableRandom(1);
    List<View> views = new ArrayList<>();
    for (OutlinedPhoto photo : quadrats) {
      for (PixelRegion colony : photo.regions(LEAST_COLONY_PX)) {
        for (int i = 0; i < VIEWS_OF_REAL_COLONY; i++) {
          views.add(view(photo.picture(), colony, random));
        }
      }
    }
    for (Visit visit : SimulatedReef.of(ReefPlan.of(REEF_SEED, 1, 2)).visits()) {
      try (Picture picture = Photographer.picture(visit)) {
        for (TrueColony colony : visit.truth().colonies()) {
          views.add(view(picture, visit.camera().project(colony.onMapMm()), random));
        }
      }
    }
    return views;
  }

  /** A turned view has another box around the same colony, and its light from another side. */
  private static View view(Picture photo, PixelRegion colony, SplittableRandom random) {
    Envelope box = colony.bounds();
    double across = Math.min(box.maxExtent(), random.nextDouble(35, 130));
    var size = new ImageSize((int) (3.2 * across), (int) (3.2 * across));
    Homography move =
        Homography.shift(-box.centre().x, -box.centre().y)
            .then(
                Homography.similarity(
                    across / box.maxExtent(),
                    random.nextDouble(2 * Math.PI),
                    size.centre().x(),
                    size.centre().y()));
    Homography back = move.inverse();
    try (var mats = new MatScope()) {
      Picture reduced = Resampling.reduced(photo, box.maxExtent() / across, mats);
      Mat pixels =
          Resampling.redraw(reduced, size, p -> mirroredInto(photo.stored(), back.apply(p)));
      Geometry moved =
          TopologyPreservingSimplifier.simplify(colony.map(move::apply).geometry(), 0.4);
      return new View(new Picture(pixels, size), PixelRegion.repaired(moved));
    }
  }

  /** Fills what lies beyond a photo with its mirror image. */
  private static Pixel mirroredInto(ImageSize size, Pixel p) {
    return new Pixel(
        Math.abs(Math.IEEEremainder(p.x(), 2 * size.width())),
        Math.abs(Math.IEEEremainder(p.y(), 2 * size.height())));
  }

  private static Cascade fit(Prompt.Kind kind, List<View> views) {
    var random = new SplittableRandom(1);
    List<Example> examples = new ArrayList<>();
    for (View view : views) {
      var scene = new Scene(view.picture(), prompt(kind, view.colony(), random));
      examples.add(new Example(scene, scene.window().cover(view.colony()), scene.firstGuess()));
    }
    List<Perceptron> stages = new ArrayList<>();
    while (stages.size() < (kind == Prompt.Kind.CLICKS ? 2 : 3)) {
      Perceptron stage = PerceptronFit.fit(samples(examples, random), STEPS, random);
      stages.add(stage);
      examples.replaceAll(
          e -> new Example(e.scene(), e.truth(), Cascade.improve(e.scene(), stage, e.guess())));
    }
    return new Cascade(stages);
  }

  private static Prompt prompt(Prompt.Kind kind, PixelRegion colony, SplittableRandom random) {
    return switch (kind) {
      case BOX -> SimulatedPrompts.box(colony, 0.06 * random.nextInt(3), random);
      case LOOP -> SimulatedPrompts.loop(colony, random);
      case CARRIED, OUTLINE ->
          random.nextInt(3) == 0
              ? SimulatedPrompts.beforeLoss(colony, random)
              : SimulatedPrompts.earlier(colony, random);
      case CLICKS -> trial(colony, random);
    };
  }

  /** A click, with a trial disc that is 0.4 to 2.2 times the size that it should be. */
  private static Prompt trial(PixelRegion colony, SplittableRandom random) {
    List<Pixel> clicks = SimulatedPrompts.click(colony).inside();
    double radius = Regions.radius(colony) * Math.exp(random.nextDouble(-0.9, 0.8));
    Pixel centre = random.nextBoolean() ? colony.centroid() : clicks.get(0);
    PixelRegion trial = CueOutliner.trialAround(Regions.discs(List.of(centre), radius), clicks);
    return Prompt.clicks(clicks, List.of()).withArea(trial);
  }

  private static List<PerceptronFit.Sample> samples(
      List<Example> examples, SplittableRandom random) {
    List<PerceptronFit.Sample> samples = new ArrayList<>();
    for (Example example : examples) {
      List<Raster> cues = example.scene().cues(example.guess());
      for (int i = 0; i < CELLS_PER_PROMPT; i++) {
        int cell = random.nextInt(example.truth().cells());
        samples.add(PerceptronFit.Sample.at(cues, cell, example.truth().at(cell)));
      }
    }
    return samples;
  }

  static String text(Cascade cascade) {
    var text = new StringJoiner("\n");
    for (Perceptron stage : cascade.stages()) {
      text.add(Arrays.stream(stage.units()).map(CascadeFit::line).collect(Collectors.joining()));
    }
    return text.toString();
  }

  private static String line(float[] unit) {
    return IntStream.range(0, unit.length)
        .mapToObj(i -> String.format(Locale.ROOT, "%.4f", unit[i]))
        .collect(Collectors.joining(" ", "", "\n"));
  }
}
