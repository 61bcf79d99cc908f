package org.coralcensus.imaging.segment;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.TagLabProject;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.util.GeometricShapeFactory;

/** Scores outlining on real photos, against the outlines that their authors drew. */
final class OutliningFigures {
  static final double LEAST_PX = 400;

  /** One colony: where the machine started, what it made, and the authors' outline. */
  record Trial(PixelRegion start, Outlined made, PixelRegion truth) {
    double overlap() {
      return iou(made.region(), truth);
    }

    double startOverlap() {
      return iou(start, truth);
    }
  }

  private OutliningFigures() {}

  /** Takes the folder of real photos. */
  public static void main(String[] args) {
    Path photos = Path.of(args[0]);
    try (var reef = LabelledReef.outlines(photos);
        var other = LabelledReef.twoYears(photos, 2014)) {
      CueOutliner outliner = CueOutliner.of(reef.picture());
      List<PixelRegion> half = reef.reportingHalf(LEAST_PX);
      var random = new SplittableRandom(1);
      List<Trial> boxes = boxes(reef, half);
      print("box, reporting half", boxes);
      print("box, tuning half", boxes(reef, reef.tuningHalf(LEAST_PX)));
      print("box, another reef", boxes(other, other.colonies(LEAST_PX)));
      print("box, plate-colony", List.of(plateColony(photos)));
      print("loose box, reporting half", trials(outliner, half, c -> Prompts.box(c, 0.15, random)));
      print("loop, reporting half", trials(outliner, half, c -> Prompts.loop(c, random)));
      print(
          "box and 2 clicks, reporting half",
          trials(outliner, half, c -> corrected(outliner, Prompt.box(c.bounds()), c, 2)));
      print("1 click, reporting half", trials(outliner, half, Prompts::click));
      print(
          "4 clicks, reporting half",
          trials(outliner, half, c -> corrected(outliner, Prompts.click(c), c, 3)));
      print(
          "roughened outline, reporting half",
          trials(outliner, half, c -> Prompts.earlier(c, random)));
      printCarried("2013 carried to 2014", carriedAYear(photos));
      List<Trial> ranked =
          boxes.stream().sorted(Comparator.comparingDouble(t -> t.made().confidence())).toList();
      print("box, least confident third", ranked.subList(0, ranked.size() / 3));
      print(
          "box, most confident third",
          ranked.subList(ranked.size() - ranked.size() / 3, ranked.size()));
    }
    ClassifierFigures.print(photos);
    printSpeed(photos.resolve("reef-12mp/IMG_6182.JPG"));
  }

  static List<Trial> boxes(LabelledReef reef, List<PixelRegion> colonies) {
    return trials(CueOutliner.of(reef.picture()), colonies, colony -> Prompt.box(colony.bounds()));
  }

  static List<Trial> trials(
      CueOutliner outliner, List<PixelRegion> colonies, Function<PixelRegion, Prompt> prompting) {
    List<Trial> trials = new ArrayList<>();
    for (PixelRegion colony : colonies) {
      Prompt prompt = prompting.apply(colony);
      PixelRegion start =
          prompt.kind() == Prompt.Kind.BOX ? ellipse(prompt.area().bounds()) : prompt.area();
      trials.add(new Trial(start, outliner.outline(prompt), colony));
    }
    return trials;
  }

  private static PixelRegion ellipse(Envelope box) {
    var shapes = new GeometricShapeFactory();
    shapes.setEnvelope(box);
    return new PixelRegion(shapes.createEllipse());
  }

  private static Prompt corrected(
      CueOutliner outliner, Prompt prompt, PixelRegion colony, int clicks) {
    return clicks == 0
        ? prompt
        : corrected(
            outliner,
            Prompts.corrected(prompt, outliner.outline(prompt).region(), colony),
            colony,
            clicks - 1);
  }

  static Trial plateColony(Path photos) {
    Path photo = photos.resolve("plate-colony/AC1252_F7_T_A_C.JPG");
    PixelRegion colony =
        Markup.of(
                DrawingFile.read(DrawingFile.beside(photo).orElseThrow()).drawings(),
                Naming.DEFAULT)
            .colonies()
            .get(0)
            .region();
    try (Picture picture = PhotoFile.colour(photo, Integer.MAX_VALUE)) {
      return trials(CueOutliner.of(picture), List.of(colony), c -> Prompt.box(c.bounds())).get(0);
    }
  }

  /** The colonies of 2013 that the photo of 2014 shows whole, against all that each became. */
  static List<Trial> carriedAYear(Path photos) {

    var links = TagLabProject.read(LabelledReef.twoYearsProject(photos)).correspondences();
    List<Trial> trials = new ArrayList<>();
    try (var before = LabelledReef.twoYears(photos, 2013);
        var after = LabelledReef.twoYears(photos, 2014)) {
      for (Drawing earlier : before.outlines()) {
        Set<String> became =
            links.stream()
                .filter(link -> link.region().equals(Optional.of(earlier.id())))
                .flatMap(link -> link.regionNext().stream())
                .collect(Collectors.toSet());
        PixelRegion truth =
            PixelRegion.union(
                after.outlines().stream()
                    .filter(d -> became.contains(d.id()))
                    .map(LabelledReef::region)
                    .toList());
        PixelRegion start = LabelledReef.region(earlier);
        if (!truth.isEmpty() && after.showsWhole(start) && after.showsWhole(truth)) {
          trials.add(
              new Trial(
                  start, CueOutliner.of(after.picture()).outline(Prompt.carried(start)), truth));
        }
      }
    }
    return trials;
  }

  private static void printCarried(String title, List<Trial> carried) {
    print(title, carried);
    System.out.printf(
        Locale.ROOT,
        "  %d improved; share recovered of growth %.2f, of shrinkage %.2f%n",
        carried.stream().filter(t -> t.overlap() > t.startOverlap()).count(),
        recovered(carried, 1),
        recovered(carried, -1));
  }

  /** Fitted over true change in radius, summed where it has the given sign. An echo scores 0. */
  private static double recovered(List<Trial> trials, int sign) {
    double fitted = 0;
    double real = 0;
    for (Trial trial : trials) {
      double from = Math.sqrt(trial.start().area());
      double change = Math.sqrt(trial.truth().area()) - from;
      if (sign * change > 0) {
        real += change;
        fitted += Math.sqrt(trial.made().region().area()) - from;
      }
    }
    return fitted / real;
  }

  static double iou(PixelRegion one, PixelRegion other) {
    double shared = one.intersection(other).area();
    return shared / (one.area() + other.area() - shared);
  }

  static double mean(List<Trial> trials, ToDoubleFunction<Trial> score) {
    return trials.stream().mapToDouble(score).average().orElseThrow();
  }

  private static void print(String title, List<Trial> trials) {
    double[] errors =
        trials.stream()
            .mapToDouble(t -> 100 * (t.made().region().area() / t.truth().area() - 1))
            .toArray();
    var median = new Median();
    System.out.printf(
        Locale.ROOT,
        "%-36s n %3d  IoU %.3f (from %.3f)  confidence %.2f  median area error %+.0f%%, unsigned %.0f%%%n",
        title,
        trials.size(),
        mean(trials, Trial::overlap),
        mean(trials, Trial::startOverlap),
        mean(trials, t -> t.made().confidence()),
        median.evaluate(errors),
        median.evaluate(Arrays.stream(errors).map(Math::abs).toArray()));
  }

  /** Processor time, so that a busy machine gives much the same figure. */
  private static void printSpeed(Path photo) {
    var clock = ManagementFactory.getThreadMXBean();
    try (Picture picture = PhotoFile.colour(photo, Integer.MAX_VALUE)) {
      CueOutliner outliner = CueOutliner.of(picture);
      for (Prompt.Kind kind : List.of(Prompt.Kind.BOX, Prompt.Kind.LOOP, Prompt.Kind.CLICKS)) {
        var random = new SplittableRandom(1);
        double[] ms = new double[30];
        for (int i = 0; i < ms.length; i++) {
          List<Pixel> at =
              List.of(new Pixel(random.nextDouble(900, 3100), random.nextDouble(900, 2100)));
          Prompt prompt =
              switch (kind) {
                case BOX -> Prompt.box(CueOutliner.discs(at, 30 + 30 * i).bounds());
                case CLICKS -> Prompt.clicks(at, List.of());
                default -> Prompt.around(CueOutliner.discs(at, 30 + 30 * i));
              };
          long start = clock.getCurrentThreadCpuTime();
          outliner.outline(prompt);
          ms[i] = (clock.getCurrentThreadCpuTime() - start) / 1e6;
        }
        Arrays.sort(ms);
        System.out.printf(
            Locale.ROOT,
            "%s on 12 megapixels: median %.0f ms, slowest %.0f ms%n",
            kind,
            ms[ms.length / 2],
            ms[ms.length - 1]);
      }
    }
  }
}
