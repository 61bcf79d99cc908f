package org.coralcensus.bench.outlining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coralcensus.fixtures.reef.Photographer;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueRates;
import org.coralcensus.fixtures.reef.Visit;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.Outliner;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.Regions;

/** Wall time, so the machine must be otherwise idle. */
final class SpeedFigures {
  private SpeedFigures() {}

  static void prompts(Path photos, OutliningEngine engine) {
    try (Picture picture = PhotoFile.colour(photos.resolve("reef-12mp/IMG_6182.JPG"), 9999)) {
      Outliner outliner = engine.open(picture);
      outliner.warmUp();
      Map<String, List<Double>> seconds = new LinkedHashMap<>();
      BiConsumer<String, Prompt> timed =
          (name, prompt) -> {
            long start = System.nanoTime();
            outliner.outline(prompt);
            seconds
                .computeIfAbsent(name, any -> new ArrayList<>())
                .add((System.nanoTime() - start) / 1e9);
          };
      var random = new SplittableRandom(1);
      for (int i = 0; i < 9; i++) {
        var at = new Pixel(random.nextDouble(700, 3300), random.nextDouble(700, 2300));
        Prompt box = Prompt.box(Regions.discs(List.of(at), 60 + 60 * i).bounds());
        timed.accept("A first prompt, as a box", box);
        timed.accept("A correcting click", box.withClick(new Pixel(at.x() + 40, at.y()), false));
        Prompt next =
            Prompt.box(Regions.discs(List.of(new Pixel(at.x() / 2, at.y())), 200).bounds());
        outliner.prepare(next);
        timed.accept("A box that was encoded ahead", next);
        timed.accept("A first prompt, as a click", Prompt.clicks(List.of(at), List.of()));
      }
      seconds.forEach(
          (name, all) ->
              Scores.print(
                  name,
                  "median %.2f s, slowest %.2f s",
                  Scores.centile(all, s -> s, 50),
                  Collections.max(all)));
    }
  }

  /** A simulated plot, since every one of its colonies changes and so goes through the networks. */
  static void propose(OutliningEngine engine) {
    var plan = new ReefPlan(3, 1, 2, 30, new ImageSize(4000, 3000), 0, 8, TrueRates.DEFAULT);
    try (var study = new TrialStudy("plot")) {
      for (Visit visit : SimulatedReef.of(plan).visits()) {
        try (Picture picture = Photographer.picture(visit)) {
          List<ColonyOutline> colonies = Markup.of(visit.outlines(), Naming.DEFAULT).colonies();
          study.add(
              "Q1", 2020 + visit.survey(), picture, visit.survey() == 0 ? colonies : List.of());
        }
      }
      long start = System.nanoTime();
      long kilobytes =
          peakKilobytes("propose", study.folder().toString(), "--engine", engine.name());
      Scores.print(
          "propose, 12 megapixels and 30 colonies",
          "%.0f s, %.2f GB",
          (System.nanoTime() - start) / 1e9,
          kilobytes / 1e6);
    }
  }

  /** Runs the command with the launcher's settings. Only Linux tells its memory; others give 0. */
  private static long peakKilobytes(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "java",
                "-XX:+UseSerialGC",
                "-Xmn96m",
                "-cp",
                System.getProperty("java.class.path"),
                "org.coralcensus.cli.Main"));
    command.addAll(List.of(arguments));
    try {
      Process process =
          new ProcessBuilder(command)
              .inheritIO()
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      long peak = 0;
      while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, highWater(process.pid()));
      }
      if (process.exitValue() != 0) {
        throw new IllegalStateException("The command failed");
      }
      return peak;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static long highWater(long process) {
    try {
      Matcher line =
          Pattern.compile("VmHWM:\\s*(\\d+)")
              .matcher(Files.readString(Path.of("/proc/" + process + "/status")));
      return line.find() ? Long.parseLong(line.group(1)) : 0;
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }
}
