package org.coralcensus.imaging.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.testing.SharedData;
import org.coralcensus.testing.TestFiles;
import org.coralcensus.testing.TestPhotos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;
import org.opencv.imgproc.Moments;

class PhotoFileTest {
  private static final int FULL = Integer.MAX_VALUE;

  @TempDir Path folder;

  private Path saved(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void exifIsReadAndNotApplied(int orientation) throws IOException {
    byte[] jpeg =
        TestPhotos.encoded(
            TestPhotos.painted(
                64, 32, BufferedImage.TYPE_3BYTE_BGR, (x, y) -> x < 16 && y < 16 ? 0xffffff : 0),
            "jpeg");
    Path file =
        saved("reef #1 a.JPG", TestPhotos.withExif(jpeg, orientation, "2013:05:04 23:59:00"));

    assertThat(PhotoFile.info(file).orientation()).isEqualTo(orientation);
    assertThat(PhotoFile.info(file).taken()).contains(LocalDateTime.of(2013, 5, 4, 23, 59));
    try (Picture picture = PhotoFile.grey(file, FULL)) {
      assertThat(picture.pixels().cols()).isEqualTo(64);
      assertThat(picture.pixels().get(4, 4)[0]).isGreaterThan(240);
    }
  }

  @Test
  void clockThatWasNeverSetGivesNoDate() throws IOException {
    byte[] jpeg =
        TestPhotos.withExif(
            TestPhotos.encoded(TestPhotos.noise(8, 8), "jpeg"), 0, "0000:00:00 00:00:00");
    assertThat(PhotoFile.info(saved("a.jpg", jpeg))).isEqualTo(Exif.none(new ImageSize(8, 8)));
  }

  /** The reference is OpenCV's own turning of the same file. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void orientationAgreesWithAViewer(int exif) throws IOException {
    byte[] jpeg =
        TestPhotos.encoded(
            TestPhotos.painted(
                64,
                32,
                BufferedImage.TYPE_3BYTE_BGR,
                (x, y) -> x / 8 == 1 && y / 8 == 0 ? 0xffffff : 0),
            "jpeg");
    Path file = saved("a.jpg", TestPhotos.withExif(jpeg, exif, ""));
    var orientation = Orientation.of(PhotoFile.info(file));
    try (var scope = new MatScope()) {
      Mat viewed = scope.own(Imgcodecs.imread(file.toString(), Imgcodecs.IMREAD_GRAYSCALE));
      Moments spot = Imgproc.moments(viewed);
      var seen = new Pixel(spot.m10 / spot.m00 + 0.5, spot.m01 / spot.m00 + 0.5);

      assertThat(orientation.upright()).isEqualTo(new ImageSize(viewed.cols(), viewed.rows()));
      assertThat(orientation.toUpright(new Pixel(12, 4)).distanceTo(seen)).isLessThan(0.1);
      assertThat(orientation.toStored(seen).distanceTo(new Pixel(12, 4))).isLessThan(0.1);
    }
  }

  @ParameterizedTest
  @CsvSource({"jpeg,500", "jpeg,100", "jpeg,60", "png,100", "tiff,100", "tiff,60"})
  void reducedPictureKeepsPositionsWhenSidesDoNotDivide(String format, int longSide)
      throws IOException {
    BufferedImage blob =
        TestPhotos.painted(
            1001,
            609,
            BufferedImage.TYPE_3BYTE_BGR,
            (x, y) ->
                0x010101
                    * (int) (250 * Math.exp(-Math.pow(Math.hypot(x - 879.5, y - 499.5) / 30, 2))));
    try (Picture picture =
        PhotoFile.grey(saved("a." + format, TestPhotos.encoded(blob, format)), longSide)) {
      Moments spot = Imgproc.moments(picture.pixels());
      assertThat(picture.pixels().cols()).isBetween(longSide, 2 * longSide);
      assertThat(
              picture
                  .toStored(spot.m10 / spot.m00, spot.m01 / spot.m00)
                  .distanceTo(new Pixel(880, 500)))
          .isLessThan(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "grey,           1, 1,  8, 1, 64,               100, 100, 100",
    "inverted grey,  0, 1,  8, 1, 64,               155, 155, 155",
    "16-bit,         1, 1, 16, 1, c8c8,             200, 200, 200",
    "12 bits in 16,  1, 1, 16, 1, 0c8c,             200, 200, 200",
    "float,          1, 1, 32, 3, 3f400000,         191, 191, 191",
    "16-bit colour,  2, 3, 16, 1, ffff80800000,       0, 128, 255",
    "alpha,          2, 4,  8, 1, 0a141eff,          30,  20,  10",
    "CMYK,           5, 4,  8, 1, ff000033,         204, 204,   0"
  })
  void everyKindOfTiffPixelBecomesEightBits(
      String kind,
      int photometric,
      int channels,
      int bits,
      int format,
      String pixel,
      double blue,
      double green,
      double red)
      throws IOException {
    Path file =
        saved(
            kind + ".TIF",
            TestPhotos.tiff(
                8, photometric, channels, bits, format, HexFormat.of().parseHex(pixel)));
    try (Picture picture = PhotoFile.colour(file, FULL)) {
      assertThat(picture.pixels().type()).isEqualTo(CvType.CV_8UC3);
      assertThat(picture.pixels().get(3, 3))
          .containsExactly(new double[] {blue, green, red}, within(1.0));
    }
  }

  @ParameterizedTest
  @CsvSource({"png,6", "png,13", "png,12", "tiff,13", "tiff,12"})
  void paletteAndAlphaImagesKeepTheirColours(String format, int type) throws IOException {
    Path file =
        saved(
            "a." + format,
            TestPhotos.encoded(
                TestPhotos.painted(16, 8, type, (x, y) -> x < 8 ? 0xffffff : 0), format));
    try (Picture picture = PhotoFile.colour(file, FULL)) {
      assertThat(picture.pixels().get(2, 2)).containsExactly(255, 255, 255);
      assertThat(picture.pixels().get(2, 12)).containsExactly(0, 0, 0);
    }
  }

  @Property(seed = "11", tries = 45)
  void photoCutAnywhereIsRefusedByName(
      @ForAll @IntRange(max = 2) int kind, @ForAll @DoubleRange(max = 0.99) double kept)
      throws IOException {
    byte[] whole =
        kind == 2
            ? TestPhotos.tiff(30, 1, 1, 8, 1, new byte[] {7})
            : TestPhotos.encoded(TestPhotos.noise(40, 30), kind == 0 ? "jpeg" : "png");
    Path file =
        Files.write(
            Files.createTempFile("cut", ".jpg"), Arrays.copyOf(whole, (int) (kept * whole.length)));
    try {
      assertThatThrownBy(() -> PhotoFile.info(file))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(file.toString(), "truncated");
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void cutJpegThatWasGivenAnEndMarkerIsNotPadded() throws IOException {
    byte[] whole = TestPhotos.encoded(TestPhotos.noise(200, 200), "jpeg");
    byte[] cut =
        ByteBuffer.allocate(whole.length / 2 + 2)
            .put(whole, 0, whole.length / 2)
            .putShort((short) 0xffd9)
            .array();
    assertThatThrownBy(() -> PhotoFile.grey(saved("a.jpg", cut), 50))
        .hasMessageContaining("truncated");
  }

  @Test
  void greyCornerAndTrailingBytesAreNoDamage() throws IOException {
    byte[] whole =
        TestPhotos.encoded(
            TestPhotos.painted(64, 64, BufferedImage.TYPE_3BYTE_BGR, (x, y) -> 0x808080), "jpeg");
    try (Picture picture = PhotoFile.grey(saved("a.jpg", Arrays.copyOf(whole, 200_000)), FULL)) {
      assertThat(picture.pixels().get(63, 63)).containsExactly(128);
    }
  }

  @Test
  void sizeOverTheLimitIsRefusedFromTheHeader() throws IOException {
    byte[] png = TestPhotos.encoded(TestPhotos.noise(4, 4), "png");
    ByteBuffer.wrap(png).putInt(16, 60_000).putInt(20, 60_000);
    assertThatThrownBy(() -> PhotoFile.colour(saved("a.png", png), 100))
        .hasMessageContaining("over the limit");
  }

  @Test
  void rawFileIsNotTakenForItsThumbnail() throws IOException {
    Path raw = saved("a.NEF", TestPhotos.tiff(8, 1, 1, 8, 1, new byte[] {7}));
    assertThatThrownBy(() -> PhotoFile.info(raw)).hasMessageContaining("camera raw");
  }

  @ParameterizedTest
  @CsvSource({"Q1.JPG,true", "Q1.tiff,true", "._Q1.jpg,false", "Thumbs.db,false", "Q1.zip,false"})
  void litterIsNoPhoto(String name, boolean photo) {
    assertThat(PhotoFile.isPhoto(Path.of(name))).isEqualTo(photo);
  }

  /** The reference is ImageMagick's identify. */
  @Test
  void cameraFileGivesItsExif() {
    PhotoInfo info = PhotoFile.info(SharedData.path("photos/quadrats/PC190004.JPG"));
    assertThat(info.orientation()).isEqualTo(3);
    assertThat(info.camera()).startsWith("OLYMPUS");
    assertThat(info.focalLengthMm()).isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "tif", "jpg"})
  void aWindowHoldsThePixelsOfThatPartOfTheWhole(String format) throws IOException {
    var ramp =
        TestPhotos.painted(
            120, 90, BufferedImage.TYPE_3BYTE_BGR, (x, y) -> 2 * x << 16 | 2 * y << 8);
    Path file = Files.write(folder.resolve("ramp." + format), TestPhotos.encoded(ramp, format));
    try (Picture part = PhotoFile.colourWindow(file, new Rectangle(50, 20, 40, 30), 40)) {
      assertThat(part.stored()).isEqualTo(new ImageSize(40, 30));
      assertThat(part.pixels().get(5, 10)).containsExactly(new double[] {0, 50, 120}, within(5.0));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Q1.HEIC", "Q1.jpg"})
  void aHeicPhotoIsToBeSavedAsJpegWhateverItsName(String name) throws IOException {
    Path file = Files.copy(TestFiles.path("heic-passed-over/2020/Q1.HEIC"), folder.resolve(name));
    assertThatThrownBy(() -> PhotoFile.info(file))
        .hasMessageContainingAll("HEIC", "Save it as JPEG")
        .hasMessageNotContaining("Bio-Formats");
  }
}
