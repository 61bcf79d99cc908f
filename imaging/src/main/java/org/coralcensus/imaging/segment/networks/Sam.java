package org.coralcensus.imaging.segment.networks;

import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.segment.grid.Raster;

/** SAM 2.1 (Ravi et al. 2024): a slow encoding of a picture, then a quick answer to each prompt. */
final class Sam {
  /** The side of the picture that the graphs take. */
  static final int PIXELS = 448;

  /** The side of the masks that they give. */
  static final int CELLS = PIXELS / 4;

  enum Meaning {
    OUTSIDE(0),
    INSIDE(1),
    FIRST_CORNER(2),
    LAST_CORNER(3),
    END_OF_LIST(4);

    private final int label;

    Meaning(int label) {
      this.label = label;
    }
  }

  /** A place among the mask's cells, and what it says. */
  record Hint(Pixel cell, Meaning meaning) {}

  record Encoding(Map<String, float[]> levels) {
    private OnnxNetwork.Tensor level(String name, long... shape) {
      return OnnxNetwork.Tensor.of(Objects.requireNonNull(levels.get(name)), shape);
    }
  }

  /** The log odds that each cell is inside, and the overlap with the truth that SAM expects. */
  record Mask(Raster logOdds, double overlap) {}

  private final OnnxNetwork encoder;
  private final OnnxNetwork decoder;

  Sam(Path weights) {
    encoder = new OnnxNetwork("sam-encoder", weights);
    decoder = new OnnxNetwork("sam-decoder", weights);
  }

  Encoding encode(byte[] pixels) {
    return new Encoding(
        encoder.run(Map.of("pixels", OnnxNetwork.Tensor.photo(pixels, PIXELS, PIXELS))));
  }

  /** SAM's single answer, and then its three alternatives. {@code prior} holds log odds. */
  List<Mask> decode(Encoding picture, List<Hint> hints, Optional<Raster> prior) {
    float[] points = new float[2 * hints.size() + 2];
    long[] labels = new long[hints.size() + 1];
    for (int i = 0; i < hints.size(); i++) {
      points[2 * i] = (float) hints.get(i).cell().x() / CELLS;
      points[2 * i + 1] = (float) hints.get(i).cell().y() / CELLS;
      labels[i] = hints.get(i).meaning().label;
    }
    labels[hints.size()] = Meaning.END_OF_LIST.label;
    int area = CELLS * CELLS;
    float[] earlier = prior.map(Raster::values).orElseGet(() -> new float[area]);
    Map<String, float[]> answer =
        decoder.run(
            Map.of(
                "coarse", picture.level("coarse", 1, area / 16, 256),
                "middle", picture.level("middle", 1, 64, CELLS / 2, CELLS / 2),
                "fine", picture.level("fine", 1, 32, CELLS, CELLS),
                "points", OnnxNetwork.Tensor.of(points, labels.length, 2),
                "labels", new OnnxNetwork.Tensor(LongBuffer.wrap(labels), labels.length),
                "prior", OnnxNetwork.Tensor.of(earlier, 1, 1, CELLS, CELLS),
                "has_prior", OnnxNetwork.Tensor.of(new float[] {prior.isPresent() ? 1 : 0}, 1)));
    float[] masks = Objects.requireNonNull(answer.get("masks"));
    float[] overlaps = Objects.requireNonNull(answer.get("overlaps"));
    return IntStream.range(0, overlaps.length)
        .mapToObj(
            i -> new Mask(Raster.of(CELLS, CELLS, cell -> masks[i * area + cell]), overlaps[i]))
        .toList();
  }
}
