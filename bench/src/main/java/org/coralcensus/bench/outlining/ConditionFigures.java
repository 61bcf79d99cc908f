package org.coralcensus.bench.outlining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.suggest.ColonyCarrier;
import org.coralcensus.imaging.segment.suggest.ColonyFinder;
import org.coralcensus.imaging.segment.suggest.OtherYear;
import org.coralcensus.imaging.segment.suggest.PhotoPixels;
import org.locationtech.jts.geom.Envelope;

/** Prints the conditions that real colonies are given. Their first outlines are model-labelled. */
final class ConditionFigures {
  /** What happened to it is model-labelled too, from the photos. */
  private record Tagged(String tag, Envelope box, List<String> dates, String history) {}

  private static final List<Tagged> TAGGED =
      List.of(
          new Tagged(
              "128", new Envelope(156, 864, 432, 1280), List.of("2014", "2015", "2016"), "lives"),
          new Tagged(
              "741",
              new Envelope(32, 1584, 80, 1520),
              List.of("2015-07", "2016-03", "2017-07"),
              "dies in part, then almost wholly"),
          new Tagged(
              "850",
              new Envelope(64, 1552, 16, 1584),
              List.of("2015-07", "2016-03", "2016-11"),
              "recovers from bleaching"));

  private ConditionFigures() {}

  static void tagged(Path photos, OutliningEngine engine) {
    for (Tagged colony : TAGGED) {
      print(photos, engine, colony);
    }
    print(
        photos,
        engine,
        new Tagged(
            "850",
            new Envelope(30, 1580, 20, 1590),
            List.of("2016-03", "2015-07"),
            "bleaches, with its dates reversed"));
  }

  private static void print(Path photos, OutliningEngine engine, Tagged colony) {
    try (var study = new TrialStudy("colony")) {
      List<String> names = new ArrayList<>();
      for (String date : colony.dates()) {
        Path file = photos.resolve("tagged-colonies/" + colony.tag() + "_" + date + ".jpg");
        try (Picture picture = PhotoFile.colour(file, 9999)) {
          List<Envelope> boxes = names.isEmpty() ? List.of(colony.box()) : List.of();
          names.add(
              study.add(
                  colony.tag(),
                  2000 + names.size(),
                  picture,
                  CarryFigures.labelled(engine, picture, boxes)));
        }
      }
      study.propose(engine, false);
      Scores.print(
          "Tagged " + colony.tag() + " " + colony.history(),
          "%s",
          names.stream()
              .flatMap(name -> study.proposals(name).stream())
              .map(p -> p.condition().words())
              .toList());
    }
  }

  /** Most of this plot's coral died. The two photos were published aligned. */
  static void heatwave(Path photos, OutliningEngine engine) {
    Path folder = photos.resolve("reef-after-heatwave");
    Picture first = PhotoFile.colour(folder.resolve("site5_2015.png"), 9999);
    double[][] shares = {
      {.34, .12, .46, .25}, {.68, .15, .79, .24}, {.76, .35, .91, .53}, {.11, .39, .31, .62},
      {.47, .29, .59, .39}, {.51, .68, .66, .79}, {.69, .71, .81, .82}, {.11, .84, .27, .97},
      {.02, .51, .11, .61}
    };
    ImageSize size = first.stored();
    List<Envelope> boxes =
        Stream.of(shares)
            .map(
                s ->
                    new Envelope(
                        s[0] * size.width(),
                        s[2] * size.width(),
                        s[1] * size.height(),
                        s[3] * size.height()))
            .toList();
    List<ColonyOutline> colonies = CarryFigures.labelled(engine, first, boxes);
    try (var before = PhotoPixels.of(first);
        var after = PhotoPixels.open(folder.resolve("site5_2017.png"))) {
      var finder = new ColonyFinder(engine, after, Optional::empty, List.of());
      var year = new OtherYear(colonies, size.bounds(), Optional.of(before), p -> p);
      Scores.print(
          "A plot after a heatwave killed most of it",
          "%s",
          new ColonyCarrier(engine, after, after.size().bounds(), finder)
              .carry(year).stream()
                  .collect(
                      Collectors.groupingBy(
                          s -> s.condition().words(), TreeMap::new, Collectors.counting())));
    }
  }
}
