package org.coralcensus.imaging.segment.networks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.segment.TestEngines;
import org.coralcensus.imaging.segment.grid.Raster;
import org.coralcensus.imaging.weights.PublishedModel;
import org.junit.jupiter.api.Test;

/**
 * Holds the graphs, as Java runs them, against Hugging Face's transformers, whose answers
 * bench/networks/reference.py recorded. They differ a little, since most products are in integers.
 */
class ReferenceTest {
  @Test
  void samAnswersAsTheReferenceDoes() throws IOException {
    var sam = new Sam(TestEngines.weights().verifiedFileOf(PublishedModel.SAM));
    Sam.Encoding card = sam.encode(card(Sam.PIXELS, Sam.PIXELS));
    Sam.Hint first = hint(80, 60, Sam.Meaning.FIRST_CORNER);
    Sam.Hint last = hint(310, 250, Sam.Meaning.LAST_CORNER);
    Raster boxed = sam.decode(card, List.of(first, last), Optional.empty()).get(0).logOdds();
    List<Sam.Hint> hints = List.of(first, last, hint(270, 205, Sam.Meaning.OUTSIDE));
    Raster corrected = sam.decode(card, hints, Optional.of(boxed)).get(0).logOdds();
    List<Sam.Mask> clicked =
        sam.decode(card, List.of(hint(150, 140, Sam.Meaning.INSIDE)), Optional.empty())
            .subList(1, 4);
    int area = boxed.cells();

    assertThat(error("box", boxed::at)).isLessThan(0.04);
    assertThat(error("corrected", corrected::at)).isLessThan(0.04);
    assertThat(error("click", i -> clicked.get(i / area).logOdds().at(i % area))).isLessThan(0.04);
    assertThat(error("clickOverlaps", i -> clicked.get(i / 97).overlap())).isLessThan(0.04);
    assertThat(error("corrected", boxed::at)).as("another prompt's answer").isGreaterThan(0.15);
  }

  @Test
  void dinoDescribesAsTheReferenceDoes() throws IOException {
    var dino = new Dino(TestEngines.weights().verifiedFileOf(PublishedModel.DINO));
    float[] features = dino.features(card(280, 224), 280, 224);
    assertThat(error("features", i -> features[i])).isLessThan(0.15);
  }

  /** The root mean square of the differences, over that of the reference's every 97th value. */
  private static double error(String name, IntToDoubleFunction ours) throws IOException {
    try (InputStream in = ReferenceTest.class.getResourceAsStream("reference.json")) {
      JsonNode reference = new ObjectMapper().readTree(in).get(name);
      double differences = 0;
      double sizes = 0;
      for (int i = 0; i < reference.size(); i++) {
        differences += Math.pow(ours.applyAsDouble(97 * i) - reference.get(i).asDouble(), 2);
        sizes += Math.pow(reference.get(i).asDouble(), 2);
      }
      return Math.sqrt(differences / sizes);
    }
  }

  /** The reference counts from the centres of pixels. */
  private static Sam.Hint hint(int x, int y, Sam.Meaning meaning) {
    return new Sam.Hint(
        new Pixel(x + 0.5, y + 0.5).times((double) Sam.CELLS / Sam.PIXELS), meaning);
  }

  private static byte[] card(int width, int height) {
    byte[] pixels = new byte[3 * width * height];
    for (int i = 0; i < pixels.length; i++) {
      int channel = i % 3;
      int x = i / 3 % width;
      int y = i / 3 / width;
      boolean large = (x - 170) * (x - 170) + (y - 150) * (y - 150) < 90 * 90;
      boolean small = (x - 260) * (x - 260) + (y - 200) * (y - 200) < 50 * 50;
      int base = small ? 60 + 60 * channel : large ? 190 - 50 * channel : 90;
      pixels[i] = (byte) (base + (x / 5 * 7 + y / 3 * 13 + x * y / 97) % 40);
    }
    return pixels;
  }
}
