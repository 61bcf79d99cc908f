package org.coralcensus.bench.optics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueColony;
import org.coralcensus.fixtures.reef.TrueRates;
import org.coralcensus.fixtures.reef.Visit;
import org.coralcensus.imaging.calibration.Checker;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.finding.CheckerFinder;
import org.coralcensus.imaging.finding.Quad;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.PhotoInfo;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.scale.ScaleFit;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.study.optics.BoardPhotos;
import org.coralcensus.study.optics.LensSettings;
import org.coralcensus.study.optics.Lenses;
import org.coralcensus.study.optics.ScaleSearch;
import org.coralcensus.study.optics.ScaleSettings;
import org.coralcensus.study.toml.Section;
import org.opencv.core.Mat;
import org.opencv.core.Point;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** Scores calibration and the finders, on real photos and on the simulated reef. */
public final class OpticsFigures {
  static final String PLATE_PHOTO = "plate-colony/AC1252_F7_T_A_C.JPG";

  private OpticsFigures() {}

  /** Takes the folder of real photos. */
  public static void main(String[] args) throws IOException {
    Path photos = Path.of(args[0]);
    for (String set : List.of("air", "water")) {
      System.out.println(
          "chessboard-" + set + ": " + String.join("; ", chessboards(photos, set).summary()));
    }
    var worst =
        IntStream.range(0, 20)
            .mapToDouble(seed -> straightMarksError(-0.25, seed))
            .summaryStatistics();
    print(
        "simulated, straight marks, k1 -0.25: worst area error %.2f%% on average and %.2f%% at most, over 20 studies",
        100 * worst.getAverage(), 100 * worst.getMax());
    for (double zoom : new double[] {1, 0.5, 0.25}) {
      var ratios =
          plateAreaRatios(photos, zoom, 15).stream().mapToDouble(r -> r).summaryStatistics();
      print(
          "plate-colony at size %.2f: found at %d of 24 rotations, area %.3f to %.3f of the marked",
          zoom, ratios.getCount(), ratios.getMin(), ratios.getMax());
    }
    ScaleSearch search =
        search("checker = '4x4'\nsquare = '2.5 cm'\naruco = '4x4'\nmarker = '5 cm'", List.of());
    List<Path> others = photosWithoutPlate(photos);
    print(
        "plates or markers found in %d photos without one: %d",
        others.size(), others.stream().mapToInt(p -> search.find(p, Lens.NONE).size()).sum());
    printFrames(photos, others);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  static ScaleSearch search(String toml, List<ScaleSearch.MarkedPhoto> marked) {
    return new ScaleSearch(
        ScaleSettings.read(Section.parse(Path.of("coralcensus.toml"), toml)), marked);
  }

  static BoardPhotos chessboards(Path photos, String set) throws IOException {
    return BoardPhotos.calibrate(
        photosIn(photos.resolve("chessboard-" + set)),
        set.equals("air") ? new Checker(10, 7) : new Checker(9, 7),
        photo -> {});
  }

  static List<Path> photosIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(PhotoFile::isPhoto)
          .filter(file -> !file.toString().contains("label"))
          .sorted()
          .toList();
    }
  }

  /** Chessboards among them: part of a larger board must not pass for a plate. */
  static List<Path> photosWithoutPlate(Path photos) throws IOException {
    return photosIn(photos).stream().filter(photo -> !photo.endsWith(PLATE_PHOTO)).toList();
  }

  /**
   * The worst error in any colony's area, with the scale from the frame and the lens from the four
   * sides of six plots, each clicked at nine points with an error of half a pixel.
   */
  static double straightMarksError(double k1, int seed) {
    var plan = new ReefPlan(seed, 6, 1, 20, new ImageSize(1600, 1200), k1, 12, TrueRates.DEFAULT);
    List<Visit> visits = SimulatedReef.of(plan).visits();
    var hand = new Random(seed);
    UnaryOperator<Pixel> click =
        p -> new Pixel(p.x() + 0.5 * hand.nextGaussian(), p.y() + 0.5 * hand.nextGaussian());
    var info = new PhotoInfo(plan.photoSize(), 1, Optional.empty(), "", OptionalDouble.empty());
    List<Lenses.Shot> shots =
        visits.stream()
            .map(
                visit ->
                    Markup.of(
                        visit.straightMarks().stream().map(line -> line.map(click)).toList(),
                        Naming.DEFAULT))
            .map(
                markup ->
                    new Lenses.Shot(
                        Path.of("photo.jpg"),
                        info,
                        Optional.empty(),
                        markup.marks(Mark.Straight.class)))
            .toList();
    Lens lens =
        new Lenses(LensSettings.read(Section.parse(Path.of("x"), "")), shots)
            .of(shots.get(0))
            .lens();
    double worst = 0;
    for (Visit visit : visits) {
      Scale scale =
          ScaleFit.of(Markup.of(visit.drawings(), Naming.DEFAULT), lens, plan.photoSize())
              .orElseThrow()
              .scale();
      for (TrueColony colony : visit.truth().colonies()) {
        double cm2 =
            lens.undistort(visit.camera().project(colony.onMapMm()))
                .map(scale.toCm()::apply)
                .area();
        worst = Math.max(worst, Math.abs(cm2 / colony.areaCm2() - 1));
      }
    }
    return worst;
  }

  /**
   * For each rotation at which just one plate is found, its area over that of the marked corners.
   */
  static List<Double> plateAreaRatios(Path photos, double zoom, int stepDegrees) {
    Path photo = photos.resolve(PLATE_PHOTO);
    Markup marked =
        Markup.of(
            DrawingFile.read(DrawingFile.beside(photo).orElseThrow()).drawings(), Naming.DEFAULT);
    double markedPx = marked.marks(Mark.KnownRectangle.class).get(0).region().area() * zoom * zoom;
    List<Double> ratios = new ArrayList<>();
    try (Picture picture = PhotoFile.grey(photo, Integer.MAX_VALUE);
        var mats = new MatScope()) {
      Mat small = mats.mat();
      Imgproc.resize(picture.pixels(), small, new Size(), zoom, zoom, Imgproc.INTER_AREA);
      Mat turned = mats.mat();
      for (int degrees = 0; degrees < 360; degrees += stepDegrees) {
        Mat turn =
            mats.own(
                Imgproc.getRotationMatrix2D(
                    new Point(small.cols() / 2.0, small.rows() / 2.0), degrees, 1));
        Imgproc.warpAffine(small, turned, turn, small.size());
        List<Quad> plates =
            CheckerFinder.find(
                new Picture(turned, new ImageSize(turned.cols(), turned.rows())), Lens.NONE, 4, 4);
        if (plates.size() == 1) {
          ratios.add(plates.get(0).region().area() / markedPx);
        }
      }
    }
    return ratios;
  }

  /** A Moorea quadrat with its frame's opening marked (model-labelled). */
  static ScaleSearch.MarkedPhoto moorea(Path photos) {
    return marked(
        photos.resolve("quadrats/mcr_lter4_out10m_pole3-4_qu1_20080407.jpg"),
        95,
        1800,
        122,
        114,
        1811,
        158,
        1784,
        1858);
  }

  private static ScaleSearch.MarkedPhoto marked(Path photo, double... xy) {
    List<Pixel> corners =
        IntStream.range(0, 4).mapToObj(i -> new Pixel(xy[2 * i], xy[2 * i + 1])).toList();
    var frame = new Drawing("frame", "frame 50x50 cm", Shape.Area.polygon(corners));
    return new ScaleSearch.MarkedPhoto(photo, Markup.of(List.of(frame), Naming.DEFAULT), Lens.NONE);
  }

  private static void printFrames(Path photos, List<Path> all) {
    Path australes =
        photos.resolve(
            "quadrats/AUSTRALES_AUS_RAI1###20M###20190504_UTP_QUADRAT_AUSRAI1_20M_10.jpg");
    Map<String, ScaleSearch> searches = new LinkedHashMap<>();
    searches.put("found unaided", search("frame = '50x50 cm'", List.of()));
    searches.put("carried from Moorea", search("", List.of(moorea(photos))));
    searches.put(
        "carried from Australes",
        search("", List.of(marked(australes, 167, 163, 872, 166, 900, 894, 148, 894))));
    searches.forEach(
        (how, search) ->
            print(
                "frames %s, among %d photos: %s",
                how,
                all.size(),
                all.stream()
                    .filter(photo -> !search.find(photo, Lens.NONE).isEmpty())
                    .map(FileNames::stem)
                    .toList()));
  }
}
