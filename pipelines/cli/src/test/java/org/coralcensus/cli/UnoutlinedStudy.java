package org.coralcensus.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.fixtures.reef.Photographer;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueRates;
import org.coralcensus.fixtures.reef.Visit;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.DrawingFile;
import org.locationtech.jts.geom.Envelope;

/** A folder of photos, two plots in two years, of which only the second plot has been outlined. */
record UnoutlinedStudy(Path folder, Markup firstPhoto) {

  static UnoutlinedStudy write(Path folder) {
    SimulatedReef reef =
        SimulatedReef.of(
            new ReefPlan(3, 2, 2, 8, new ImageSize(640, 480), 0, 8, TrueRates.DEFAULT));
    for (Visit visit : reef.visits()) {
      String stem = visit.date().getYear() + "/" + visit.plot();
      AtomicFile.write(folder.resolve(stem + ".jpg"), Photographer.jpeg(visit));
      if (visit.plot().equals("Q2")) {
        // The later year lacks its largest colony, which raises a doubt.
        String lacking =
            visit.survey() == 0
                ? ""
                : largestFirst(Markup.of(visit.drawings(), Naming.DEFAULT)).get(0).id();
        DrawingFile.write(
            folder.resolve(stem + ".zip"),
            visit.drawings().stream().filter(drawing -> !drawing.id().equals(lacking)).toList());
      }
    }
    return new UnoutlinedStudy(folder, Markup.of(reef.visits().get(0).drawings(), Naming.DEFAULT));
  }

  List<ColonyOutline> colonies() {
    return largestFirst(firstPhoto);
  }

  /** Where a user would click and drag, as {@link Walkthrough} takes it. */
  String[] arguments() {
    Stream<String> boxes =
        colonies().stream()
            .map(
                colony -> {
                  Envelope box = colony.region().bounds();
                  return numbers(
                      List.of(
                          new Pixel(box.getMinX() - 1, box.getMinY() - 1),
                          new Pixel(box.getMaxX() + 1, box.getMaxY() + 1),
                          colony.region().centroid()));
                });
    return Stream.concat(
            Stream.of(
                folder.toString(),
                numbers(firstPhoto.marks(Mark.KnownRectangle.class).get(0).corners())),
            boxes)
        .toArray(String[]::new);
  }

  private static List<ColonyOutline> largestFirst(Markup markup) {
    return markup.colonies().stream()
        .sorted(Comparator.comparingDouble(colony -> -colony.region().area()))
        .toList();
  }

  private static String numbers(List<Pixel> points) {
    return points.stream()
        .map(at -> Math.round(at.x()) + "," + Math.round(at.y()))
        .collect(Collectors.joining(","));
  }
}
