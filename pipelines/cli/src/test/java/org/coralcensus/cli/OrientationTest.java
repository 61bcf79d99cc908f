package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coralcensus.cli.SmallStudy.rows;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.testing.TestPhotos;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One photo stored in two ways must give a plot in which nothing changed. */
class OrientationTest {
  @TempDir Path folder;

  /** The last case is of an editor that turned the pixels upright, and left the tag behind. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, stored", "2, 2, stored", "3, 3, stored", "4, 4, stored",
    "5, 5, stored", "6, 6, stored", "7, 7, stored", "8, 8, stored",
    "1, 1, upright", "2, 2, upright", "3, 3, upright", "4, 4, upright",
    "5, 5, upright", "6, 6, upright", "7, 7, upright", "8, 8, upright",
    "1, 2, stored"
  })
  void everyColonyIsFoundAgainAtItsSize(int layout, int tag, String coordinates)
      throws IOException {
    SmallStudy.photographed(folder);
    BufferedImage upright = ImageIO.read(folder.resolve("2019/Q1.jpg").toFile());
    UnaryOperator<Pixel> store =
        storing(layout, new ImageSize(upright.getWidth(), upright.getHeight()));
    Files.write(
        folder.resolve("again.jpg"),
        TestPhotos.withExif(
            TestPhotos.encoded(laidOut(upright, store, layout > 4), "jpeg"),
            tag,
            "2020:06:15 12:00:00"));
    List<Drawing> drawings = DrawingFile.read(folder.resolve("2019/Q1.zip")).drawings();
    DrawingFile.write(
        folder.resolve("again.zip"),
        coordinates.equals("upright")
            ? drawings
            : drawings.stream().map(one -> one.map(store)).toList());
    Files.writeString(
        folder.resolve("photos.csv"), "photo,plot,date\n2019/Q1.jpg,Q1,2019\nagain.jpg,Q1,2020\n");
    Files.writeString(
        folder.resolve("coralcensus.toml"),
        "census.stasis_percent = 0.1\noutlines.coordinates = '" + coordinates + "'");

    assertThat(Invocation.of("run", folder).exit()).isZero();

    assertThat(rows(folder, "surveys").get(1)).containsEntry("alignment_method", "features");
    assertThat(rows(folder, "transitions"))
        .hasSizeGreaterThan(10)
        .allMatch(row -> row.get("fate").equals("stasis"));
  }

  /** Where a file holds a point of the upright picture, by the table in the EXIF 2.3 standard. */
  private static UnaryOperator<Pixel> storing(int orientation, ImageSize upright) {
    return point -> {
      double fromRight = upright.width() - point.x();
      double fromBottom = upright.height() - point.y();
      return switch (orientation) {
        case 2 -> new Pixel(fromRight, point.y());
        case 3 -> new Pixel(fromRight, fromBottom);
        case 4 -> new Pixel(point.x(), fromBottom);
        case 5 -> new Pixel(point.y(), point.x());
        case 6 -> new Pixel(point.y(), fromRight);
        case 7 -> new Pixel(fromBottom, fromRight);
        case 8 -> new Pixel(fromBottom, point.x());
        default -> point;
      };
    };
  }

  private static BufferedImage laidOut(
      BufferedImage upright, UnaryOperator<Pixel> store, boolean onItsSide) {
    int width = upright.getWidth();
    int height = upright.getHeight();
    var stored =
        new BufferedImage(
            onItsSide ? height : width, onItsSide ? width : height, BufferedImage.TYPE_3BYTE_BGR);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        Pixel at = store.apply(new Pixel(x + 0.5, y + 0.5));
        stored.setRGB((int) at.x(), (int) at.y(), upright.getRGB(x, y));
      }
    }
    return stored;
  }
}
