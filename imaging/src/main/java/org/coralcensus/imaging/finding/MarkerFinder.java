package org.coralcensus.imaging.finding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.Mat;
import org.opencv.objdetect.ArucoDetector;
import org.opencv.objdetect.DetectorParameters;
import org.opencv.objdetect.Dictionary;
import org.opencv.objdetect.Objdetect;

/** Finds ArUco markers (Garrido-Jurado et al. 2014) by the outer edge of their black border. */
public final class MarkerFinder {
  private static final int PROFILES_PER_SIDE = 16;
  private static final int STEPS_PER_PROFILE = 24;

  /** The families of markers. A smaller set, such as 4x4_50, is the start of its family. */
  public enum Family {
    BITS_4X4(Objdetect.DICT_4X4_1000),
    BITS_5X5(Objdetect.DICT_5X5_1000),
    BITS_6X6(Objdetect.DICT_6X6_1000),
    BITS_7X7(Objdetect.DICT_7X7_1000),
    ORIGINAL(Objdetect.DICT_ARUCO_ORIGINAL),
    APRILTAG_36H11(Objdetect.DICT_APRILTAG_36h11);

    private final int code;

    Family(int code) {
      this.code = code;
    }

    /** As users write it: {@code 4x4}, {@code original}, {@code apriltag_36h11}. */
    public String label() {
      return name().replace("BITS_", "").toLowerCase(Locale.ROOT);
    }

    Dictionary dictionary() {
      return Objdetect.getPredefinedDictionary(code);
    }
  }

  private MarkerFinder() {}

  /** The corners of each marker whose every cell is as its code says. */
  public static List<Quad> find(Picture picture, Lens lens, Family family) {
    try (var mats = new MatScope()) {
      var parameters = new DetectorParameters();
      parameters.set_minMarkerPerimeterRate(0.02);
      parameters.set_adaptiveThreshWinSizeMax(63);
      parameters.set_adaptiveThreshWinSizeStep(20);
      Dictionary dictionary = family.dictionary();
      List<Mat> found = new ArrayList<>();
      Mat ids = mats.mat();
      new ArucoDetector(dictionary, parameters).detectMarkers(picture.pixels(), found, ids);
      found.forEach(mats::own);
      var greys = new Greys(picture);
      List<Quad> markers = new ArrayList<>();
      for (int i = 0; i < found.size(); i++) {
        CellPattern pattern = pattern(dictionary, (int) ids.get(i, 0)[0], mats);
        sharpened(
                corners(found.get(i), picture).map(lens::undistort),
                pattern.columns(),
                p -> greys.at(lens.distort(p)))
            .filter(
                ideal ->
                    ideal
                        .from(pattern.columns(), pattern.rows())
                        .filter(plane -> pattern.isShown(greys, p -> lens.distort(plane.apply(p))))
                        .isPresent())
            .ifPresent(ideal -> markers.add(ideal.map(lens::distort)));
      }
      markers.sort(Comparator.comparingDouble(marker -> marker.corner(0).y()));
      return markers;
    }
  }

  private static Quad corners(Mat found, Picture picture) {
    return new Quad(
        IntStream.range(0, 4)
            .mapToObj(i -> found.get(0, i))
            .map(xy -> picture.toStored(xy[0], xy[1]))
            .toList());
  }

  private static CellPattern pattern(Dictionary dictionary, int id, MatScope mats) {
    int side = dictionary.get_markerSize() + 2;
    Mat image = mats.mat();
    dictionary.generateImageMarker(id, side, image);
    byte[] cells = new byte[side * side];
    image.get(0, 0, cells);
    return new CellPattern(side, side, (column, row) -> cells[row * side + column] != 0);
  }

  /** The detector's corners are a pixel or so inside the border, which shrinks a small marker. */
  private static Optional<Quad> sharpened(Quad rough, int cells, ToDoubleFunction<Pixel> level) {
    List<StraightLine> sides = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      double reach = 0.6 * rough.side(side + 1) / cells;
      List<Pixel> edge = new ArrayList<>();
      for (int i = 1; i <= PROFILES_PER_SIDE; i++) {
        edgeAt(rough, side, 0.05 + 0.9 * i / (PROFILES_PER_SIDE + 1), reach, level)
            .ifPresent(edge::add);
      }
      StraightLine.throughMost(edge, Math.max(0.5, reach / 8), PROFILES_PER_SIDE * 2 / 3)
          .ifPresent(sides::add);
    }
    return sides.size() == 4 ? Optional.of(Quad.between(sides)) : Optional.empty();
  }

  /** Where, going outward, the level passes halfway from the black border to the white margin. */
  private static Optional<Pixel> edgeAt(
      Quad rough, int side, double along, double reach, ToDoubleFunction<Pixel> level) {
    DoubleFunction<Pixel> spot =
        step -> rough.beside(side, along, reach * (1 - 2 * step / STEPS_PER_PROFILE));
    double[] profile =
        IntStream.rangeClosed(0, STEPS_PER_PROFILE)
            .mapToDouble(i -> level.applyAsDouble(spot.apply(i)))
            .toArray();
    var range = Arrays.stream(profile).summaryStatistics();
    double half = (range.getMin() + range.getMax()) / 2;
    return IntStream.range(0, STEPS_PER_PROFILE)
        .filter(i -> profile[i] < half && profile[i + 1] >= half)
        .mapToObj(i -> spot.apply(i + (half - profile[i]) / (profile[i + 1] - profile[i])))
        .findFirst();
  }
}
