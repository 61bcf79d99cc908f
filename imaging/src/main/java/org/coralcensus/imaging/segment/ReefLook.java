package org.coralcensus.imaging.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.photo.Picture;

/**
 * A whole photo described cell by cell, for a {@link ColonyClassifier}. Colours are relative to the
 * photo's own, so that a change of light or water matters less. Its picture must stay open.
 */
public final class ReefLook {
  /** Cells along the long side, within which the size asked for is honoured. */
  private static final int FEWEST_CELLS = 400;

  private static final int MOST_CELLS = 900;

  private final Window window;
  private final List<Raster> features;

  /** Give every photo of a study cells of the same size on the reef, as far as that is known. */
  public ReefLook(Picture picture, double cellPx) {
    double longSide = picture.stored().longSide();
    double bounded = Math.max(longSide / MOST_CELLS, Math.min(longSide / FEWEST_CELLS, cellPx));
    window = Window.of(picture, picture.stored().bounds().bounds(), bounded);
    CellFeatures look = CellFeatures.of(window);
    List<Raster> all = new ArrayList<>(look.all());
    look.sharp().forEach(channel -> all.add(channel.averaged(8)));
    // Polyps and branch tips are bright specks on dark; pitted rock is the reverse.
    all.add(look.ridges().map(v -> Math.tanh(v * v * v / 8)).blurred(3).standardised(0.01));
    int[] reef = pictured(window);
    features = all.stream().map(feature -> relativeTo(reef, feature)).toList();
  }

  /**
   * A sample of cells, away from the plain black or white that surrounds a map or a turned copy.
   */
  private static int[] pictured(Window window) {
    Raster blank =
        window.lab().get(0).map(lightness -> lightness < 1 || lightness > 99 ? 1 : 0).averaged(6);
    int[] sample = IntStream.iterate(0, cell -> cell < blank.cells(), cell -> cell + 7).toArray();
    int[] pictured = Arrays.stream(sample).filter(cell -> blank.at(cell) < 0.1).toArray();
    return pictured.length < sample.length / 20 ? sample : pictured;
  }

  /** By median and quartiles, which a frame or slate in one year's photo hardly moves. */
  private static Raster relativeTo(int[] cells, Raster feature) {
    double[] sorted = Arrays.stream(cells).mapToDouble(feature::at).sorted().toArray();
    double median = sorted[sorted.length / 2];
    double spread =
        Math.max(0.05, (sorted[3 * sorted.length / 4] - sorted[sorted.length / 4]) / 1.35);
    return feature.map(value -> (value - median) / spread);
  }

  Window window() {
    return window;
  }

  List<Raster> features() {
    return features;
  }

  /** The cells that lie mostly within a region. */
  int[] cellsIn(PixelRegion region) {
    Raster cover = window.cover(region);
    return IntStream.range(0, cover.cells()).filter(cell -> cover.at(cell) > 0.5).toArray();
  }

  double[] meanOver(int[] cells) {
    return features.stream().mapToDouble(feature -> mean(feature, cells)).toArray();
  }

  static double mean(Raster map, int[] cells) {
    return Arrays.stream(cells).mapToDouble(map::at).average().orElse(Double.NaN);
  }
}
