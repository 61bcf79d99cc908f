package org.coralcensus.imaging.segment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Resampling;
import org.coralcensus.imaging.photo.Picture;

/** Makes the weights that ship with the program, from the tuning half of one reef photo alone. */
final class CascadeFit {
  private static final int[] TURNS_DEGREES = {0, 30, 60, 90, 135, 165};
  private static final int CELLS_PER_PROMPT = 400;
  private static final int STEPS = 12_000;

  private record Example(Scene scene, Raster truth, Raster guess) {}

  private CascadeFit() {}

  /** Takes the folder of real photos the folder to write to, and perhaps one kind of prompt. */
  public static void main(String[] args) {
    try (var reef = LabelledReef.outlines(Path.of(args[0]))) {
      for (Prompt.Kind kind :
          args.length > 2 ? List.of(Prompt.Kind.valueOf(args[2])) : List.of(Prompt.Kind.values())) {
        Cascade cascade = fit(kind, reef.picture(), reef.tuningHalf(200));
        AtomicFile.write(Path.of(args[1], Cascade.fileName(kind)), text(cascade));
      }
    }
  }

  static Cascade fit(Prompt.Kind kind, Picture picture, List<PixelRegion> colonies) {
    var random = new SplittableRandom(1);
    List<Example> examples = new ArrayList<>();
    for (int degrees : TURNS_DEGREES) {
      // A turned photo has other boxes around the same colonies, and its light from another side.
      ImageSize size = picture.stored();
      int side = degrees % 90 == 0 ? size.longSide() : (int) size.diagonal();
      Homography turn =
          Homography.shift(-size.centre().x(), -size.centre().y())
              .then(Homography.similarity(1, Math.toRadians(degrees), side / 2.0, side / 2.0));
      var canvas = new ImageSize(side, side);
      try (var turned =
          new Picture(
              Resampling.redraw(picture, canvas, p -> mirroredInto(size, turn.inverse().apply(p))),
              canvas)) {
        List<PixelRegion> moved = colonies.stream().map(c -> c.map(turn::apply)).toList();
        if (degrees > 90) {
          moved.forEach(colony -> tint(turned, colony, random));
        }
        for (PixelRegion colony : moved) {
          var scene = new Scene(turned, prompt(kind, colony, random));
          examples.add(new Example(scene, scene.window().cover(colony), scene.firstGuess()));
        }
      }
    }
    List<Network> stages = new ArrayList<>();
    while (stages.size() < (kind == Prompt.Kind.CLICKS ? 2 : 3)) {
      Network stage = NetworkFit.fit(samples(examples, random), STEPS, random);
      stages.add(stage);
      examples.replaceAll(
          e -> new Example(e.scene(), e.truth(), Cascade.improve(e.scene(), stage, e.guess())));
    }
    return new Cascade(stages);
  }

  /** Few of this reef's colonies stand out plainly, and the networks must learn to trust those. */
  private static void tint(Picture picture, PixelRegion colony, SplittableRandom random) {
    Window window = Window.of(picture, colony.bounds(), 1);
    Raster cover = window.cover(colony);
    double[] shift = random.doubles(3, -40, 40).toArray();
    for (int cell = 0; cell < cover.cells(); cell++) {
      var at =
          picture.toMatrix(
              window.toPhoto(
                  new Pixel(cell % cover.width() + 0.5, Math.floorDiv(cell, cover.width()) + 0.5)));
      double[] colour = picture.pixels().get((int) Math.round(at.y), (int) Math.round(at.x));
      for (int channel = 0; channel < 3; channel++) {
        colour[channel] += cover.at(cell) * shift[channel];
      }
      picture.pixels().put((int) Math.round(at.y), (int) Math.round(at.x), colour);
    }
  }

  /** Fills the corners of a turned photo with its mirror image. */
  private static Pixel mirroredInto(ImageSize size, Pixel p) {
    return new Pixel(
        Math.abs(Math.IEEEremainder(p.x(), 2 * size.width())),
        Math.abs(Math.IEEEremainder(p.y(), 2 * size.height())));
  }

  private static Prompt prompt(Prompt.Kind kind, PixelRegion colony, SplittableRandom random) {
    return switch (kind) {
      case BOX -> Prompts.box(colony, 0.06 * random.nextInt(3), random);
      case LOOP -> Prompts.loop(colony, random);
      case CARRIED ->
          random.nextInt(3) == 0
              ? Prompts.beforeLoss(colony, random)
              : Prompts.earlier(colony, random);
      case CLICKS -> Prompts.trial(colony, random);
    };
  }

  private static List<NetworkFit.Sample> samples(List<Example> examples, SplittableRandom random) {
    List<NetworkFit.Sample> samples = new ArrayList<>();
    for (Example example : examples) {
      List<Raster> cues = example.scene().cues(example.guess());
      for (int i = 0; i < CELLS_PER_PROMPT; i++) {
        int cell = random.nextInt(example.truth().cells());
        samples.add(NetworkFit.Sample.at(cues, cell, example.truth().at(cell)));
      }
    }
    return samples;
  }

  static String text(Cascade cascade) {
    var text = new StringJoiner("\n");
    for (Network stage : cascade.stages()) {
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
