package org.coralcensus.imaging.photo;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.Siblings;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.mask.Contours;
import org.coralcensus.imaging.vision.MatScope;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.imgproc.Imgproc;

/** Finds the ground that a mosaic does not show: by its mask, its alpha or its no-data value. */
final class NoData {
  private static final int GDAL_NO_DATA = 42113;
  private static final int MASK_SUBFILE = 4;

  /** Larger images are sampled, which moves the edge by about a 4,000th of their width. */
  private static final int MOST_SAMPLES = 16_000_000;

  /**
   * Black shadows and white glints equal the no-data value by chance. At 1 mm a pixel, this is 1
   * cm².
   */
  private static final int SMALLEST_GAP_PX = 100;

  /** Says whether a pixel has no data. */
  private interface Test {
    boolean isBlank(BufferedImage band, int x, int y);
  }

  private NoData() {}

  static Optional<Path> maskFileOf(Path photo) {
    return Siblings.named(photo, List.of(FileNames.name(photo) + ".msk")).stream().findFirst();
  }

  static PixelRegion of(Path photo, Header header) throws IOException {

    Optional<Path> maskFile = maskFileOf(photo);
    if (maskFile.isPresent()) {
      return traced(
          maskFile.get(),
          Header.read(maskFile.get()),
          (band, x, y) -> band.getRaster().getSample(x, y, 0) == 0);
    }
    if (header.format() == Header.Format.JPEG) {
      return PixelRegion.EMPTY;
    }
    if (header.format() == Header.Format.PNG) {
      return hasAlpha(photo, header)
          ? traced(photo, header, NoData::isTransparent)
          : PixelRegion.EMPTY;
    }
    List<TiffPage> pages = TiffPage.allIn(photo);
    for (int page = 1; page < pages.size(); page++) {
      if (pages.get(page).number(TIFF.TAG_SUBFILE_TYPE, 0) == MASK_SUBFILE) {
        ImageSize size = header.size();
        return traced(TiffMask.blank(photo, pages.get(page), size, stepFor(size)), size);
      }
    }
    Optional<Test> test =
        Stream.of(byAlpha(pages.get(0)), byValue(pages.get(0)))
            .flatMap(Optional::stream)
            .reduce(
                (one, other) ->
                    (band, x, y) -> one.isBlank(band, x, y) || other.isBlank(band, x, y));
    return test.isPresent() ? traced(photo, header, test.get()) : PixelRegion.EMPTY;
  }

  private static boolean hasAlpha(Path png, Header header) throws IOException {
    ImageReader reader = BandDecoder.readerFor(header);
    try (var in = new FileImageInputStream(png.toFile())) {
      reader.setInput(in);
      return reader.getImageTypes(0).next().getColorModel().hasAlpha();
    } finally {
      reader.dispose();
    }
  }

  private static boolean isTransparent(BufferedImage band, int x, int y) {
    int last = band.getRaster().getNumBands() - 1;
    return (last == 0 ? band.getRGB(x, y) >>> 24 : band.getRaster().getSample(x, y, last)) == 0;
  }

  /**
   * An extra sample of kind 0 is something else, such as infrared. Libtiff takes an unlabelled
   * fourth for alpha.
   */
  private static Optional<Test> byAlpha(TiffPage page) throws IOException {
    int samples = (int) page.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    boolean rgb = page.number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 0) == 2;
    double[] extra =
        rgb && samples == 4 && !page.has(TIFF.TAG_EXTRA_SAMPLES)
            ? new double[] {2}
            : page.numbers(TIFF.TAG_EXTRA_SAMPLES);
    return IntStream.range(0, extra.length)
        .filter(i -> extra[i] != 0)
        .map(i -> samples - extra.length + i)
        .<Test>mapToObj(alpha -> (band, x, y) -> band.getRaster().getSampleFloat(x, y, alpha) == 0)
        .findFirst();
  }

  /** Every colour must hold the value, since deep water often has no red. */
  private static Optional<Test> byValue(TiffPage page) throws IOException {
    String text = page.text(GDAL_NO_DATA).strip().split(" ", -1)[0];
    if (!text.matches("(?i)-?(nan|[\\d.]+(e[-+]?\\d+)?)")) {
      return Optional.empty();
    }
    float blank = text.matches("(?i)-?nan") ? Float.NaN : Float.parseFloat(text) + 0f;
    int colours = page.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1) >= 3 ? 3 : 1;
    return Optional.of(
        (band, x, y) -> {
          for (int colour = 0; colour < colours; colour++) {
            if (Float.compare(band.getRaster().getSampleFloat(x, y, colour), blank) != 0) {
              return false;
            }
          }
          return true;
        });
  }

  private static PixelRegion traced(Path file, Header header, Test test) throws IOException {
    ImageSize size = header.size();
    int step = stepFor(size);
    int width = Reduction.ceilDiv(size.width(), step);
    byte[] blank = new byte[width * Reduction.ceilDiv(size.height(), step)];
    BandDecoder.sample(
        file,
        header,
        step,
        (band, top, bandStep) -> {
          for (int y = 0; y < band.getHeight(); y += bandStep) {
            for (int x = 0; x < band.getWidth(); x += bandStep) {
              blank[(top + y / bandStep) * width + x / bandStep] =
                  (byte) (test.isBlank(band, x, y) ? 1 : 0);
            }
          }
        });
    return traced(blank, size);
  }

  private static int stepFor(ImageSize size) {
    return (int) Math.ceil(Math.sqrt((double) size.pixels() / MOST_SAMPLES));
  }

  private static PixelRegion traced(byte[] blank, ImageSize size) {
    int step = stepFor(size);
    int width = Reduction.ceilDiv(size.width(), step);
    int height = blank.length / width;
    double smallest = (double) SMALLEST_GAP_PX / step / step;
    flipSpecks(blank, width, 1, smallest);
    flipSpecks(blank, width, 0, smallest);
    PixelRegion cells = Contours.trace((x, y) -> blank[y * width + x] == 1, 0, 0, width, height);
    // A slanted edge is a staircase of thousands of steps, against which every colony is tested.
    return PixelRegion.repaired(TopologyPreservingSimplifier.simplify(cells.geometry(), 0.75))
        .map(cell -> cell.times(step))
        .intersection(size.bounds());
  }

  /** Gives small patches of one value the other. */
  private static void flipSpecks(byte[] cells, int width, int value, double smallest) {
    try (var scope = new MatScope()) {
      Mat mask = scope.own(new Mat(cells.length / width, width, CvType.CV_8U));
      mask.put(0, 0, cells);
      Core.compare(mask, new Scalar(value), mask, Core.CMP_EQ);
      Mat labels = scope.mat();
      int[] sizes = new int[Imgproc.connectedComponents(mask, labels, 4)];
      int[] row = new int[width];
      for (int y = 0; y < labels.rows(); y++) {
        labels.get(y, 0, row);
        for (int label : row) {
          sizes[label]++;
        }
      }
      for (int y = 0; y < labels.rows(); y++) {
        labels.get(y, 0, row);
        for (int x = 0; x < width; x++) {
          if (row[x] > 0 && sizes[row[x]] < Math.min(smallest, cells.length / 100.0)) {
            cells[y * width + x] = (byte) (1 - value);
          }
        }
      }
    }
  }
}
