package org.coralcensus.imaging.outline;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.map.Georeference;
import org.coralcensus.imaging.mask.Contours;
import org.coralcensus.imaging.mask.SoftEdges;
import org.coralcensus.imaging.photo.PhotoFile;

/**
 * An image whose pixels name what they belong to, by number or by colour, as from Labkit, SAM or
 * TagLab. Zero, black and transparent are background.
 *
 * @param labels for each pixel, row by row
 * @param coloured whether the labels are colours, packed as red, green and blue
 * @param blended how many pixels of smoothed edges were given to a label
 */
public record LabelImage(Path file, ImageSize size, int[] labels, boolean coloured, int blended) {
  public static final String SOURCE = "label-image";

  /** The property that keeps a patch's number or colour. */
  public static final String LABEL = "label";

  /** At eight bytes a pixel while decoding, this fills 2 GB. */
  private static final long MOST_PIXELS = 250_000_000;

  /** A photo that is given by mistake has far more patches and colours than these. */
  private static final int MOST_PATCHES = 100_000;

  private static final int MOST_COLOURS = 4096;

  /**
   * How labels become colonies.
   *
   * @param names by label: a number, or a colour such as {@code #ff8000}
   * @param background further labels that are no colony
   * @param instances whether all patches of a label are one colony, rather than one taxon
   * @param leastPixels smaller patches are skipped
   */
  public record Legend(
      Map<String, String> names, Set<String> background, boolean instances, int leastPixels) {
    public static final Legend PLAIN = new Legend(Map.of(), Set.of(), false, 4);
  }

  public static LabelImage read(Path file) {
    if (!FileNames.extension(file).matches("png|tiff?")) {
      throw new InputException(
          file,
          "is not a PNG or TIFF, and other formats may blur labels",
          "Export the labels as PNG or TIFF");
    }
    ImageSize size = PhotoFile.info(file).size();
    // Decoded pixels and labels take up to eight bytes each.
    if (size.pixels() > Math.min(MOST_PIXELS, Runtime.getRuntime().maxMemory() / 10)) {
      throw new InputException(
          file,
          "is too large for a label image (" + size + ")",
          "Reduce it, or allow more memory, as in JAVA_OPTS=-Xmx4g");
    }
    try {
      BufferedImage image = ImageIO.read(file.toFile());
      if (image == null) {
        throw new IOException("its kind of pixels is not supported");
      }
      int[] labels = labelsOf(file, image);
      boolean coloured = image.getRaster().getNumBands() >= 3;
      int blended =
          image.getColorModel() instanceof IndexColorModel palette
              ? SoftEdges.harden(labels, size.width(), palette::getRGB, true)
              : SoftEdges.harden(labels, size.width(), label -> label, coloured);
      return new LabelImage(file, size, labels, coloured, blended);
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    }
  }

  private static int[] labelsOf(Path file, BufferedImage image) {
    Raster raster = image.getRaster();
    int bands = raster.getNumBands();
    int width = image.getWidth();
    int[] labels = new int[width * image.getHeight()];
    double[] row = new double[width * bands];
    int excessBits = Math.max(0, raster.getSampleModel().getSampleSize(0) - 8);
    double halfOpaque = bands % 2 == 0 ? greatest(raster, bands - 1) / 2 : 0;
    for (int y = 0; y < image.getHeight(); y++) {
      raster.getPixels(0, y, width, 1, row);
      for (int x = 0, at = 0; x < width; x++, at += bands) {
        if (row[at] != Math.rint(row[at])) {
          throw new InputException(
              file,
              "holds fractions, so it is no label image",
              "Export the segmentation, not the probabilities");
        }
        int label = (int) row[at];
        if (bands >= 3) {
          label =
              (label >> excessBits << 16)
                  | ((int) row[at + 1] >> excessBits << 8)
                  | ((int) row[at + 2] >> excessBits);
        }
        labels[y * width + x] = bands % 2 == 0 && row[at + bands - 1] <= halfOpaque ? 0 : label;
      }
    }
    return labels;
  }

  /** A layer may be painted at any opacity, and its edge lies where that has fallen to half. */
  private static double greatest(Raster raster, int band) {
    return IntStream.range(0, raster.getHeight())
        .mapToDouble(
            y ->
                Arrays.stream(
                        raster.getSamples(
                            0, y, raster.getWidth(), 1, band, new double[raster.getWidth()]))
                    .max()
                    .orElse(0))
        .max()
        .orElse(0);
  }

  /**
   * As {@link #drawings}, in map coordinates if both this image and its photo are georeferenced,
   * since they may cover different ground.
   */
  public DrawingSet drawingsFor(Path photo, Legend legend) {
    DrawingSet set = drawings(legend);
    return Georeference.of(photo)
        .flatMap(
            mosaic ->
                Georeference.of(file)
                    .filter(own -> !own.toMap().equals(mosaic.toMap()))
                    .map(
                        own ->
                            set.map(own.toMap()::apply)
                                .madeOn(Optional.empty())
                                .in(
                                    Optional.of(
                                        new MapLayer(
                                            FileNames.stem(file),
                                            own.system().or(mosaic::system))))))
        .orElse(set);
  }

  /** One drawing for each patch of a label, in reading order. Corners that touch join a patch. */
  public DrawingSet drawings(Legend legend) {
    Map<Integer, List<PixelRegion>> byLabel = new LinkedHashMap<>();
    var seen = new BitSet(labels.length);
    int patches = 0;
    int specks = 0;
    for (int start = 0; start < labels.length; start = seen.nextClearBit(start + 1)) {
      if (labels[start] == 0) {
        continue;
      }
      int[] patch = flood(start, seen);
      List<PixelRegion> ofLabel =
          byLabel.computeIfAbsent(labels[start], label -> new ArrayList<>());
      if (++patches > MOST_PATCHES || (coloured && byLabel.size() > MOST_COLOURS)) {
        throw new InputException(
            file,
            "has too many patches or colours to be a label image",
            "Give the labels, not the photo, and export them without smoothing");
      }
      if (patch.length < legend.leastPixels()) {
        specks++;
      } else if (!legend.background().contains(text(labels[start]))) {
        ofLabel.add(outline(patch));
      }
    }
    List<Drawing> drawings = new ArrayList<>();
    byLabel.forEach((label, regions) -> drawings.addAll(named(text(label), regions, legend)));
    String why = "smaller than " + legend.leastPixels() + " pixels";
    DrawingSet set =
        new DrawingSet(
                drawings,
                specks == 0 ? List.of() : List.of(new DrawingSet.Skipped(specks + " specks", why)))
            .madeOn(Optional.of(size));
    return blended == 0
        ? set
        : set.remarking(
            FileNames.name(file)
                + " has smoothed edges, so "
                + blended
                + " blended pixels were each given to the label that they are most like.",
            "Check that no thin colony was lost, or paint without anti-aliasing.");
  }

  private static List<Drawing> named(String label, List<PixelRegion> patches, Legend legend) {
    List<PixelRegion> colonies =
        legend.instances() && !patches.isEmpty() ? List.of(PixelRegion.union(patches)) : patches;
    return IntStream.range(0, colonies.size())
        .mapToObj(
            i ->
                new Drawing(
                        label.replace("#", "") + (legend.instances() ? "" : "." + (i + 1)),
                        "",
                        Shape.Area.of(colonies.get(i)),
                        Map.of(Drawing.SOURCE, SOURCE, LABEL, label))
                    .ofClass(legend.names().getOrDefault(label, "")))
        .toList();
  }

  private String text(int label) {
    return coloured ? String.format(Locale.ROOT, "#%06x", label) : Integer.toString(label);
  }

  /** The pixels of the patch that holds {@code start}. */
  private int[] flood(int start, BitSet seen) {
    int width = size.width();
    int[] patch = {start};
    int count = 1;
    seen.set(start);
    for (int next = 0; next < count; next++) {
      int x = patch[next] % width;
      int y = patch[next] / width;
      for (int row = Math.max(0, y - 1); row <= Math.min(size.height() - 1, y + 1); row++) {
        for (int column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
          int pixel = row * width + column;
          if (labels[pixel] == labels[start] && !seen.get(pixel)) {
            seen.set(pixel);
            patch = count < patch.length ? patch : Arrays.copyOf(patch, 2 * count);
            patch[count++] = pixel;
          }
        }
      }
    }
    return Arrays.copyOf(patch, count);
  }

  private PixelRegion outline(int[] patch) {
    int width = size.width();
    var columns = Arrays.stream(patch).map(pixel -> pixel % width).summaryStatistics();
    int top = patch[0] / width;
    int bottom = Arrays.stream(patch).max().orElseThrow() / width;
    var member = new BitSet();
    Arrays.stream(patch).forEach(pixel -> member.set(pixel - top * width));
    return Contours.trace(
        (x, y) -> member.get((y - top) * width + x),
        columns.getMin(),
        top,
        columns.getMax() - columns.getMin() + 1,
        bottom - top + 1);
  }
}
