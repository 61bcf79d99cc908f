package org.coralcensus.imaging.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.mask.Contours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class MasksTest {
  private static final ImageSize SIZE = new ImageSize(40, 30);
  @TempDir Path folder;

  @Property(seed = "4")
  void aTracedMaskIsValidAndCoversExactlyItsPixels(@ForAll long seed) {
    var random = new Random(seed);
    double density = random.nextDouble();
    double[] noise = random.doubles(144).toArray();
    Contours.Mask mask = (x, y) -> noise[12 * y + x] < density;
    Geometry traced = Contours.trace(mask, 0, 0, 12, 12).geometry();
    assertThat(traced.isValid()).isTrue();
    assertThat(traced.getArea())
        .isEqualTo((double) Arrays.stream(noise).filter(v -> v < density).count());
    assertThat(traced.intersects(PixelRegion.FACTORY.createPoint(new Coordinate(5.5, 7.5))))
        .isEqualTo(mask.covers(5, 7));
  }

  @ParameterizedTest
  @CsvSource({"10, png, 7", "11, png, 700", "11, tiff, 700", "1, png, #070707"})
  void eachPatchOfALabelImageIsAnOutline(int type, String format, String label) throws IOException {
    var image = new BufferedImage(20, 15, type);
    int[] value = new int[3];
    Arrays.fill(value, label.equals("700") ? 700 : 7);
    for (int y = 2; y < 7; y++) {
      for (int x : new int[] {1, 2, 3, 10, 11}) {
        image.getRaster().setPixel(x, y, x == 2 && y == 4 ? new int[3] : value);
      }
    }
    Path file = folder.resolve("labels." + format);
    ImageIO.write(image, format, file.toFile());
    List<Drawing> drawings = read(file, SIZE).drawings();
    // The labels are half the photo's size, and the first patch has a hole.
    assertThat(drawings).extracting(d -> region(d).area()).containsExactly(4.0 * 14, 4.0 * 10);
    assertThat(drawings.get(0).properties()).containsEntry("label", label);
    assertThatThrownBy(() -> read(file, new ImageSize(30, 40)))
        .hasMessageContaining("no resized copy");
  }

  /**
   * The runs are 62, 3, 27, 3, 27, 2, 1076. In COCO's text, 62 is "n1", 27 is "k0", a run equal to
   * the one two before is "0", and one less is "O".
   */
  @Test
  void cocoPolygonsAndBothKindsOfMaskAreRead() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("coco.json"),
            """
            {"images": [{"id": 1, "file_name": "2012/Q1.jpg"},
                        {"id": 2, "file_name": "2013/q1.JPG", "width": 40, "height": 30}],
             "categories": [{"id": 5, "name": "Porites"}],
             "annotations": [
              {"id": 10, "image_id": 2, "category_id": 5, "segmentation": [[0,0, 4,0, 0,3]]},
              {"id": 11, "image_id": 2, "segmentation": {"size": [30, 40], "counts": [62,3,27,3,27,2,1076]}},
              {"id": 12, "image_id": 2, "segmentation": {"size": [30, 40], "counts": "n13k000OiP1"}},
              {"id": 13, "image_id": 2, "bbox": [1, 1, 5, 5]},
              {"id": 14, "image_id": 1, "segmentation": [[0,0, 9,0, 0,9]]}]}
            """);
    DrawingSet set = read(file, SIZE);
    assertThat(set.drawings())
        .extracting(Drawing::id, Drawing::name, d -> region(d).area())
        .containsExactly(tuple("10", "Porites", 6.0), tuple("11", "", 8.0), tuple("12", "", 8.0));
    assertThat(region(set.drawings().get(2)).bounds()).isEqualTo(new Envelope(2, 5, 2, 5));
    assertThat(set.skipped()).extracting(DrawingSet.Skipped::id).containsExactly("13");
  }

  @Test
  void aMaskCutShortIsRefused() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("sam.json"),
            """
            {"image": {"file_name": "Q1.jpg"},
             "annotations": [{"id": 3, "segmentation": {"size": [30, 40], "counts": "n13k0"}}]}
            """);
    assertThatThrownBy(() -> read(file, SIZE))
        .hasMessageContaining("annotation 3")
        .hasMessageContaining("do not add up");
  }

  private DrawingSet read(Path file, ImageSize photo) {
    return new OutlineFiles().read(file, folder.resolve("2013/Q1.jpg"), photo);
  }

  private static PixelRegion region(Drawing drawing) {
    return ((Shape.Area) drawing.shape()).region();
  }
}
