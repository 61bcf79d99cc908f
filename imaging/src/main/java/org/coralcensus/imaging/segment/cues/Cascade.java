package org.coralcensus.imaging.segment.cues;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.grid.Perceptron;
import org.coralcensus.imaging.segment.grid.Raster;

/** Networks that each improve the guess of the one before (auto-context; Tu and Bai 2010). */
record Cascade(List<Perceptron> stages) {
  private static final Map<Prompt.Kind, Cascade> FITTED = new ConcurrentHashMap<>();

  /** The weights that ship with the program. {@code bench/vision fit} makes them. */
  static Cascade fitted(Prompt.Kind kind) {
    return FITTED.computeIfAbsent(kind, Cascade::load);
  }

  static String fileName(Prompt.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT) + ".weights";
  }

  private static Cascade load(Prompt.Kind kind) {
    try (InputStream in =
        Objects.requireNonNull(Cascade.class.getResourceAsStream(fileName(kind)))) {
      return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A line of numbers for each unit, and an empty line between networks. */
  static Cascade parse(String text) {
    return new Cascade(
        Pattern.compile("\r?\n\r?\n")
            .splitAsStream(text)
            .map(
                block ->
                    new Perceptron(block.lines().map(Cascade::numbers).toArray(float[][]::new)))
            .toList());
  }

  private static float[] numbers(String line) {
    String[] words = line.split(" ", -1);
    float[] numbers = new float[words.length];
    for (int i = 0; i < words.length; i++) {
      numbers[i] = Float.parseFloat(words[i]);
    }
    return numbers;
  }

  /** The chance that each cell is colony. */
  Raster chances(Scene scene) {
    Raster guess = scene.firstGuess();
    for (Perceptron stage : stages) {
      guess = improve(scene, stage, guess);
    }
    return guess;
  }

  static Raster improve(Scene scene, Perceptron stage, Raster guess) {
    return scene.obeyingClicks(stage.logOdds(scene.cues(guess))).map(Perceptron::chance);
  }
}
