package org.coralcensus.tracking;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.scale.ScaleFit;
import org.coralcensus.tracking.census.CensusInterval;
import org.coralcensus.tracking.census.CensusRecord;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.Fate;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.GreyImage;
import org.coralcensus.tracking.plot.OutlineRef;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.Rules;
import org.coralcensus.tracking.plot.View;
import org.locationtech.jts.geom.Coordinate;

/** Tiny plots for tests: a metre square at 1 mm per pixel, with discs for colonies. */
final class Scenes {
  static final ImageSize SIZE = new ImageSize(1000, 1000);

  /** For tests of identity, which should not depend on alignment. */
  static final Rules REGISTERED = new Rules(20, 0.05, 1, true, "coral", LocalDate.MIN);

  private Scenes() {}

  /** A colony with a radius of 2 cm. */
  static Drawing disc(double x, double y) {
    return disc(x, y, 20, "");
  }

  static Drawing disc(double x, double y, double radius) {
    return disc(x, y, radius, "");
  }

  /** Its id is its place, as in {@code 100,200}. */
  static Drawing disc(double x, double y, double radius, String name) {
    var region =
        new PixelRegion(PixelRegion.FACTORY.createPoint(new Coordinate(x, y)).buffer(radius, 16));
    return new Drawing(Math.round(x) + "," + Math.round(y), name, Shape.Area.of(region));
  }

  static Drawing box(String name, double left, double top, double right, double bottom) {
    return new Drawing(
        name + left,
        name,
        Shape.Area.polygon(
            List.of(
                new Pixel(left, top),
                new Pixel(right, top),
                new Pixel(right, bottom),
                new Pixel(left, bottom))));
  }

  static Drawing landmark(String name, double x, double y) {
    return new Drawing(name, "landmark " + name, new Shape.Points(List.of(new Pixel(x, y))));
  }

  static Drawing empty() {
    return box("empty", 0, 0, 1, 1);
  }

  static View survey(int year, Drawing... drawings) {
    return survey(year, List.of(drawings));
  }

  static View survey(int year, List<Drawing> drawings) {
    return view(year + ".jpg", year, SIZE, drawings, Optional.of(Scale.ofMmPerPx(1)));
  }

  /** A photo whose only scale is in its marks, if it has any. */
  static View marked(int year, ImageSize size, List<Drawing> drawings) {
    return view(
        year + ".jpg",
        year,
        size,
        drawings,
        ScaleFit.of(Markup.of(drawings, Naming.DEFAULT), Lens.NONE, size).map(ScaleFit::scale));
  }

  static View view(
      String photo, int year, ImageSize size, List<Drawing> drawings, Optional<Scale> scale) {
    return new View(
        photo,
        String.valueOf(year),
        LocalDate.of(year, 1, 1),
        size,
        Lens.NONE,
        Markup.of(drawings, Naming.DEFAULT),
        scale,
        Optional.empty());
  }

  static View photographed(int year, Path photo, List<Drawing> drawings) {
    try (Picture picture = PhotoFile.grey(photo, GreyImage.LONG_SIDE)) {
      return new View(
          photo.getFileName().toString(),
          String.valueOf(year),
          LocalDate.of(year, 1, 1),
          picture.stored(),
          Lens.NONE,
          Markup.of(drawings, Naming.DEFAULT),
          Optional.empty(),
          Optional.of(GreyImage.of(picture)));
    }
  }

  static List<Drawing> moved(List<Drawing> drawings, Homography map) {
    return drawings.stream().map(drawing -> drawing.map(map::apply)).toList();
  }

  /** Turned and zoomed about the middle of the plot. */
  static Homography turn(double degrees, double zoom) {
    return Homography.shift(-500, -500)
        .then(Homography.similarity(zoom, Math.toRadians(degrees), 500, 500));
  }

  /** Discs of 8 to 30 mm that do not touch, within the circle that any turn keeps in view. */
  static List<Drawing> scattered(long seed, int count) {
    var random = new Random(new SplittableRandom(seed).nextLong());
    List<Pixel> places = new ArrayList<>();
    while (places.size() < count) {
      var at = new Pixel(1000 * random.nextDouble(), 1000 * random.nextDouble());
      if (at.distanceTo(SIZE.centre()) < 420
          && places.stream().allMatch(other -> other.distanceTo(at) > 70)) {
        places.add(at);
      }
    }
    return places.stream().map(at -> disc(at.x(), at.y(), random.nextDouble(8, 30))).toList();
  }

  static List<Drawing> plus(List<Drawing> drawings, Drawing... more) {
    return Stream.concat(drawings.stream(), Stream.of(more)).toList();
  }

  static Decision decision(Decision.Action action, int year, String outline) {
    return new Decision(action, new OutlineRef(year + ".jpg", outline), Optional.empty(), "line 2");
  }

  static Decision decision(
      Decision.Action action, int year, String outline, int nextYear, String next) {
    return new Decision(
        action,
        new OutlineRef(year + ".jpg", outline),
        Optional.of(new OutlineRef(nextYear + ".jpg", next)),
        "line 2");
  }

  static PlotCensus registered(View... views) {
    return decided(List.of(), views);
  }

  static PlotCensus decided(List<Decision> decisions, View... views) {
    return PlotCensus.of(new Plot("Q", false, List.of(views), decisions), REGISTERED);
  }

  static PlotCensus aligned(View... views) {
    return PlotCensus.of(new Plot("Q", false, List.of(views), List.of()), Rules.DEFAULT);
  }

  /** Colony by colony, in order of first sighting. */
  static List<Fate> fatesOf(PlotCensus census) {
    return census.colonies().stream()
        .flatMap(colony -> colony.intervals().stream())
        .map(CensusInterval::fate)
        .toList();
  }

  static List<Doubt.Kind> doubtsOf(PlotCensus census) {
    return census.doubts().stream().map(Doubt::kind).toList();
  }

  static List<String> linksOf(PlotCensus census) {
    return census.links().stream()
        .map(
            link ->
                link.earlier().get(0).ref().outline() + ">" + link.later().get(0).ref().outline())
        .toList();
  }

  static double areaCm2(CensusRecord observation) {
    return observation.size().orElseThrow().areaCm2();
  }
}
