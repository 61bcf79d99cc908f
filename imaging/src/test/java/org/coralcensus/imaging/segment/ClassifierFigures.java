package org.coralcensus.imaging.segment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.outline.TagLabProject;

/**
 * Scores the classifier on real photos. It learns from the left of a photo and is tried on the
 * right.
 */
final class ClassifierFigures {
  private ClassifierFigures() {}

  static void print(Path photos) {
    try (var reef = LabelledReef.outlines(photos);
        var before = LabelledReef.twoYears(photos, 2013);
        var after = LabelledReef.twoYears(photos, 2014)) {
      // Cells of 3 mm, as in a study, or of one pixel where pixels are larger.
      printDiscoveries("reef-outlines", reef, new ReefLook(reef.picture(), 1));
      var look = new ReefLook(after.picture(), 3 / 2.55);
      printDiscoveries("reef-two-years", after, look);
      printDeaths(photos, before, after, look);
    }
  }

  private static PixelRegion half(LabelledReef reef, boolean left) {
    ImageSize size = reef.picture().stored();
    return PixelRegion.box(left ? 0 : size.width(), 0, size.width() / 2.0, size.height());
  }

  private static ColonyClassifier.View taughtBy(
      PixelRegion part, LabelledReef reef, ReefLook look) {
    List<ColonyOutline> colonies =
        reef.outlines().stream()
            .map(
                d ->
                    new ColonyOutline(
                        d.id(),
                        d.name(),
                        "",
                        List.of(),
                        LabelledReef.region(d).intersection(part),
                        ""))
            .filter(colony -> !colony.region().isEmpty())
            .toList();
    return ColonyClassifier.learn(List.of(new ColonyClassifier.Lesson(look, colonies, part)))
        .orElseThrow()
        .view(look);
  }

  private static void printDiscoveries(String title, LabelledReef reef, ReefLook look) {
    var suggester =
        new Suggester(
            CueOutliner.of(reef.picture()),
            taughtBy(half(reef, true), reef, look),
            half(reef, false));
    List<PixelRegion> found =
        suggester.discover(List.of()).stream().map(s -> s.colony().region()).toList();
    PixelRegion coral = PixelRegion.union(reef.colonies(1));
    List<PixelRegion> wanted = reef.reportingHalf(OutliningFigures.LEAST_PX);
    System.out.printf(
        Locale.ROOT,
        "new colonies, %s: %d of %d suggestions lie mostly on outlined coral; %d of %d colonies have one with IoU over 0.5%n",
        title,
        found.stream().filter(f -> f.intersection(coral).area() > f.area() / 2).count(),
        found.size(),
        wanted.stream()
            .filter(w -> found.stream().anyMatch(f -> OutliningFigures.iou(f, w) > 0.5))
            .count(),
        wanted.size());
  }

  /** There is no photo of 2013, so each colony is taken to have looked alive then. */
  private static void printDeaths(
      Path photos, LabelledReef before, LabelledReef after, ReefLook look) {
    Set<String> survivors =
        TagLabProject.read(LabelledReef.twoYearsProject(photos)).correspondences().stream()
            .filter(TagLabProject.Correspondence::isLink)
            .flatMap(link -> link.region().stream())
            .collect(Collectors.toSet());
    List<Suggestion> all = new ArrayList<>();
    for (boolean left : new boolean[] {true, false}) {
      List<Suggester.Known> known =
          before.outlines().stream()
              .map(
                  d ->
                      new ColonyOutline(
                          d.id(), d.name(), "", List.of(), LabelledReef.region(d), ""))
              .filter(
                  colony ->
                      after.showsWhole(colony.region())
                          && Finishing.holds(half(after, left), colony.region().centroid()))
              .map(colony -> new Suggester.Known(colony, 0.8))
              .toList();
      all.addAll(
          new Suggester(
                  CueOutliner.of(after.picture()),
                  taughtBy(half(after, !left), after, look),
                  half(after, left))
              .carry(known));
    }
    for (boolean alive : new boolean[] {false, true}) {
      List<Suggestion> group =
          all.stream().filter(s -> survivors.contains(s.colony().id()) == alive).toList();
      System.out.printf(
          Locale.ROOT,
          "looks dead, reef-two-years: %d of %d %s colonies, %d with any confidence%n",
          group.stream().filter(s -> s.kind() == Suggestion.Kind.ABSENT).count(),
          group.size(),
          alive ? "living" : "dead",
          group.stream()
              .filter(s -> s.kind() == Suggestion.Kind.ABSENT && s.confidence() > 0)
              .count());
    }
  }
}
