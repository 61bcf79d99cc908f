package org.coralcensus.bench.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.tables.grid.CsvWriter;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfInt;
import org.opencv.core.Size;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/** Makes the benchmark's studies. Arguments: the folder for them, then 12-megapixel reef photos. */
public final class MakeStudies {
  private static final int YEARS = 5;
  private static final int PLOTS = 20;

  private MakeStudies() {}

  public static void main(String[] args) throws Exception {
    Path root = Path.of(args[0]);
    List<String> photos = List.of(args).subList(1, args.length);
    IntStream.range(0, PLOTS * YEARS)
        .parallel()
        .forEach(
            i ->
                photograph(
                    root.resolve("100"),
                    photos.get(i / YEARS % photos.size()),
                    i / YEARS,
                    i % YEARS));
    list(root.resolve("100"), PLOTS);
    for (int i = 0; i < 10 * PLOTS * YEARS; i++) {
      for (String extension : List.of(".jpg", ".zip")) {
        Path copy = root.resolve("1000").resolve(stem(i / YEARS, i % YEARS) + extension);
        Files.createDirectories(copy.getParent());
        Files.createLink(
            copy, root.resolve("100").resolve(stem(i / YEARS % PLOTS, i % YEARS) + extension));
      }
    }
    list(root.resolve("1000"), 10 * PLOTS);
    crowded(root.resolve("crowded"));
    orthophoto(root.resolve("orthophoto"), photos.get(0));
  }

  /** A real photo from a new pose, with 30 outlines of 200 vertices and a scale line. */
  private static void photograph(Path study, String source, int plot, int year) {
    var pose = new Random(7919L * (plot * YEARS + year + 1));
    Homography view =
        Homography.shift(-2000, -1500)
            .then(
                Homography.similarity(
                    pose.nextDouble(1, 1.08),
                    pose.nextDouble(-0.1, 0.1),
                    pose.nextDouble(1920, 2080),
                    pose.nextDouble(1440, 1560)));
    List<Drawing> drawings = new ArrayList<>(colonies(plot, year, 6, 5, 520, 200));
    drawings.replaceAll(drawing -> drawing.map(Homography.shift(440, 200).then(view)::apply));
    drawings.add(
        new Drawing(
                "scale",
                "scale 25 cm",
                new Shape.Line(List.of(new Pixel(1500, 1500), new Pixel(2500, 1500))))
            .map(view::apply));
    DrawingFile.write(study.resolve(stem(plot, year) + ".zip"), drawings);
    try (var scope = new MatScope()) {
      Mat matrix = scope.own(new Mat(3, 3, CvType.CV_64F));
      matrix.put(0, 0, view.entries());
      Mat photo = scope.mat();
      Imgproc.warpPerspective(
          scope.own(Imgcodecs.imread(source)),
          photo,
          matrix,
          new Size(4000, 3000),
          Imgproc.INTER_LINEAR,
          Core.BORDER_REFLECT);
      Imgcodecs.imwrite(
          study.resolve(stem(plot, year) + ".jpg").toString(),
          photo,
          scope.own(new MatOfInt(Imgcodecs.IMWRITE_JPEG_QUALITY, 95)));
    }
  }

  /**
   * One plot of 10,000 colonies over 10 years, each year turned, and with no pixels to align by.
   */
  private static void crowded(Path study) {
    var list = new CsvWriter("outlines", "plot", "date", "mm_per_px");
    for (int year = 0; year < 10; year++) {
      Homography view = Homography.similarity(1, 0.3 * year, 0, 0);
      DrawingFile.write(
          study.resolve(year + ".geojson"),
          colonies(0, year, 100, 100, 100, 32).stream()
              .map(drawing -> drawing.map(view::apply))
              .toList());
      list.row(year + ".geojson", "P", 2010 + year, 1);
    }
    list.write(study.resolve("photos.csv"));
  }

  /** Two years of a 200-megapixel map with 1,200 colonies. */
  private static void orthophoto(Path study, String source) throws Exception {
    var list = new CsvWriter("photo", "plot", "date", "mm_per_px");
    for (int year = 0; year < 2; year++) {
      DrawingFile.write(study.resolve(year + ".zip"), colonies(0, year, 40, 30, 400, 200));
      list.row(year + ".tif", "P", 2010 + year, 0.5);
    }
    try (var scope = new MatScope()) {
      Mat map = scope.mat();
      Imgproc.resize(scope.own(Imgcodecs.imread(source)), map, new Size(16_400, 12_300));
      Imgcodecs.imwrite(study.resolve("0.tif").toString(), map);
    }
    Files.createLink(study.resolve("1.tif"), study.resolve("0.tif"));
    list.write(study.resolve("photos.csv"));
  }

  /** Lobed colonies, one somewhere in each cell of a grid, which grow from year to year. */
  private static List<Drawing> colonies(
      int plot, int year, int columns, int rows, double cell, int vertices) {
    var lasting = new Random(104_729L * (plot + 1));
    var passing = new Random(lasting.nextLong() + year);
    List<Drawing> colonies = new ArrayList<>();
    for (int i = 0; i < columns * rows; i++) {
      int row = i / columns;
      double x = cell * (i % columns + lasting.nextDouble(0.25, 0.75));
      double y = cell * (row + lasting.nextDouble(0.25, 0.75));
      double radius =
          cell * lasting.nextDouble(0.06, 0.16) * (1 + 0.03 * year + 0.03 * passing.nextGaussian());
      double phase = passing.nextDouble(6);
      List<Pixel> ring =
          IntStream.range(0, vertices)
              .mapToDouble(k -> 2 * Math.PI * k / vertices)
              .mapToObj(
                  angle ->
                      new Pixel(Math.cos(angle), Math.sin(angle))
                          .times(radius * (1 + 0.1 * Math.sin(5 * angle + phase))))
              .map(Homography.shift(x, y)::apply)
              .toList();
      colonies.add(
          new Drawing("c" + i, i % 3 == 0 ? "Porites" : "Acropora", Shape.Area.polygon(ring)));
    }
    return colonies;
  }

  private static void list(Path study, int plots) {
    var list = new CsvWriter("photo", "plot", "date");
    IntStream.range(0, plots * YEARS)
        .forEach(
            i -> list.row(stem(i / YEARS, i % YEARS) + ".jpg", "P" + i / YEARS, 2010 + i % YEARS));
    list.write(study.resolve("photos.csv"));
  }

  private static String stem(int plot, int year) {
    return (2010 + year) + "/P" + plot;
  }
}
