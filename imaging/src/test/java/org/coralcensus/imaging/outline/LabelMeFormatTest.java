package org.coralcensus.imaging.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.testing.TestPhotos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

class LabelMeFormatTest {
  @TempDir Path folder;

  @Test
  void eachKindOfShapeHasItsArea() throws IOException {
    String mask =
        Base64.getEncoder()
            .encodeToString(
                TestPhotos.encoded(
                    TestPhotos.painted(
                        4, 3, BufferedImage.TYPE_BYTE_BINARY, (x, y) -> x > 0 ? 0xffffff : 0),
                    "png"));
    List<Drawing> shapes =
        DrawingFile.read(
                saved(
                    """
      {"label": "a", "shape_type": "circle", "points": [[20, 20], [26, 28]], "flags": {"angled": true, "pale": false}},
      {"label": "b", "shape_type": "rectangle", "points": [[5, 5], [1, 1]], "group_id": 1},
      {"label": "b", "points": [[10, 0], [14, 0], [10, 4]], "group_id": 1},
      {"label": "c", "shape_type": "mask", "points": [[30, 30], [33, 32]], "mask": "%s"}"""
                        .formatted(mask)))
            .drawings();
    assertThat(shapes).extracting(Drawing::name).containsExactly("a !angled", "b", "c");
    assertThat(
            shapes.stream()
                .mapToDouble(shape -> ((Shape.Area) shape.shape()).region().area())
                .toArray())
        .containsExactly(new double[] {100 * Math.PI, 24, 9}, within(0.02));
  }

  /**
   * Orientation 6 is shown turned clockwise, so the top left as shown is the bottom left as stored.
   */
  @Test
  void shapesOnATurnedPhotoGoToItsStoredPixels() throws IOException {
    Path photo =
        Files.write(
            folder.resolve("Q1.jpg"),
            TestPhotos.withExif(
                TestPhotos.encoded(TestPhotos.noise(80, 60), "jpg"), 6, "2013:05:04 10:00:00"));
    Path file =
        saved("{\"label\": \"a\", \"shape_type\": \"rectangle\", \"points\": [[0, 0], [10, 20]]}");
    assertThat(DrawingFile.beside(photo)).contains(file);
    assertThat(
            new OutlineFiles().read(file, photo, new ImageSize(80, 60)).drawings().get(0).bounds())
        .isEqualTo(new Envelope(0, 20, 50, 60));
  }

  @Test
  void aFileThatIsCutShortIsRefused() {
    assertThatThrownBy(() -> DrawingFile.read(saved("{\"label\": ")))
        .hasMessageContainingAll("Q1.json", "cut short");
  }

  private Path saved(String shapes) throws IOException {
    return Files.writeString(
        folder.resolve("Q1.json"),
        "{\"shapes\": [" + shapes + "], \"imageWidth\": 60, \"imageHeight\": 80}");
  }
}
