package org.coralcensus.imaging.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.FileSaver;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageJFilesTest {
  @TempDir Path folder;

  private static byte[] named(String name, Roi roi) {
    roi.setName(name);
    return RoiEncoder.saveAsByteArray(roi);
  }

  private Path zipped(Map<String, byte[]> entries) throws IOException {
    Path file = folder.resolve("RoiSet.ZIP");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var entry : new TreeMap<>(entries).entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }

  private static Shape.Area areaOf(Roi roi) {
    return (Shape.Area) Rois.toDrawing("1", roi).orElseThrow().shape();
  }

  @Test
  void ovalHasTheAreaOfItsEllipse() {
    assertThat(areaOf(new OvalRoi(3.5, 4.5, 20, 10)).region().area())
        .isCloseTo(Math.PI * 50, withinPercentage(0.01));
  }

  @Test
  void rectangleKeepsItsCorners() {
    assertThat(areaOf(new Roi(1.5, 2, 10, 20)).vertices())
        .containsExactly(
            new Pixel(1.5, 2), new Pixel(11.5, 2), new Pixel(11.5, 22), new Pixel(1.5, 22));
  }

  @Test
  void compositeKeepsItsHole() {
    PixelRegion ring =
        areaOf(new ShapeRoi(new Roi(10, 10, 30, 30)).not(new ShapeRoi(new Roi(20, 20, 10, 10))))
            .region();
    assertThat(ring.area()).isEqualTo(800);
    assertThat(ring.centroid()).isEqualTo(new Pixel(25, 25));
  }

  @Test
  void splineIsMeasuredAlongItsCurve() throws IOException {
    var spline =
        new PolygonRoi(
            new int[] {100, 300, 300, 100}, new int[] {100, 100, 300, 300}, 4, Roi.POLYGON);
    spline.fitSpline();
    Drawing read = DrawingFile.read(zipped(Map.of("a.roi", named("a", spline)))).drawings().get(0);
    assertThat(((Shape.Area) read.shape()).region().area())
        .isCloseTo(spline.getContainedPoints().length, withinPercentage(0.5));
  }

  @Test
  void selfCrossingOutlineKeepsBothLobes() {
    assertThat(
            areaOf(
                    new PolygonRoi(
                        new int[] {0, 10, 10, 0}, new int[] {0, 10, 0, 10}, 4, Roi.FREEROI))
                .region()
                .area())
        .isEqualTo(50);
  }

  @Test
  void idIsTheEntryAndLitterIsPassedOver() throws IOException {
    byte[] roi = named("Porites", new Roi(0, 0, 4, 4));
    DrawingSet set =
        DrawingFile.read(
            zipped(
                Map.of(
                    "Porites-1.roi",
                    roi,
                    "__MACOSX/._Porites-1.roi",
                    new byte[9],
                    "notes.txt",
                    new byte[9])));
    assertThat(set.drawings())
        .extracting(Drawing::id, Drawing::name)
        .containsExactly(tuple("Porites-1", "Porites"));
    assertThat(set.skipped()).extracting(DrawingSet.Skipped::id).containsExactly("notes.txt");
  }

  @Test
  void roiCutAnywhereFailsTheWholeSet() throws IOException {
    byte[] whole =
        named(
            "scale 10 cm",
            new PolygonRoi(new float[] {0, 9, 9}, new float[] {0, 0, 9}, Roi.POLYGON));
    for (int length = 0; length < whole.length; length += 3) {
      Path set = zipped(Map.of("a.roi", whole, "b.roi", Arrays.copyOf(whole, length)));
      assertThatThrownBy(() -> DrawingFile.read(set))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("outline b", "truncated");
    }
  }

  @Test
  void zipThatUnpacksBeyondTheLimitIsRefusedUnread() throws IOException {
    Path set = zipped(Map.of("a.roi", new byte[100]));
    ByteBuffer zip = ByteBuffer.wrap(Files.readAllBytes(set)).order(ByteOrder.LITTLE_ENDIAN);
    zip.putInt(zip.getInt(zip.limit() - 6) + 24, 2_000_000_000);
    Files.write(set, zip.array());
    assertThatThrownBy(() -> DrawingFile.read(set)).hasMessageContaining("128 MB unpacked");
  }

  @Test
  void selectionSavedUnderItsPhotosNameHasNoName() throws IOException {
    Files.createFile(folder.resolve("Q1.JPG"));
    Path file = Files.write(folder.resolve("Q1.roi"), named("Q1", new Roi(0, 0, 4, 4)));
    assertThat(DrawingFile.read(file).drawings().get(0).name()).isEmpty();
  }

  @Test
  void overlayOfATiffIsItsOutlines() {
    var image = new ImagePlus("Q1", new ByteProcessor(50, 50));
    Path bare = folder.resolve("bare.tif");
    new FileSaver(image).saveAsTiff(bare.toString());
    var overlay = new Overlay();
    overlay.add(new Roi(1, 1, 5, 5), "Porites");
    overlay.add(new Roi(10, 10, 5, 5), "Porites");
    overlay.add(new Roi(20, 20, 5, 5));
    image.setOverlay(overlay);
    image.setProperty("Info", "comes before the overlay");
    Path tiff = folder.resolve("Q1.tif");
    new FileSaver(image).saveAsTiff(tiff.toString());

    assertThat(DrawingFile.beside(bare)).isEmpty();
    assertThat(DrawingFile.beside(tiff)).contains(tiff);
    assertThat(DrawingFile.read(tiff).drawings())
        .extracting(Drawing::id, Drawing::name)
        .containsExactly(
            tuple("Porites", "Porites"), tuple("Porites-1", "Porites"), tuple("3", ""));
  }

  /** The reference is ImageJ's count of the pixels inside. */
  @Test
  void everyRealRoiAgreesWithImageJOrIsSkippedWithAReason() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(SharedData.path("photos/imagej-rois"))) {
      files = all.filter(file -> FileNames.extension(file).matches("roi|zip|tif")).toList();
    }
    assertThat(files).hasSizeGreaterThan(45);
    for (Path file : files) {
      DrawingSet set = DrawingFile.read(file);
      if (file.toString().endsWith(".roi")) {
        assertThat(set.skipped()).as("%s", file).hasSize(file.endsWith("text.roi") ? 1 : 0);
        if (set.skipped().isEmpty() && set.drawings().get(0).shape() instanceof Shape.Area area) {
          double rounding = 1 + 0.2 * area.region().geometry().getLength();
          assertThat(area.region().area())
              .as("%s", file)
              .isCloseTo(
                  RoiDecoder.open(file.toString()).getContainedPoints().length, within(rounding));
        }
      }
    }
  }
}
