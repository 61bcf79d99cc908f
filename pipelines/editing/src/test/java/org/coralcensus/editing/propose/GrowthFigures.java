package org.coralcensus.editing.propose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coralcensus.fixtures.reef.Photographer;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueColony;
import org.coralcensus.fixtures.reef.TrueYear;
import org.coralcensus.fixtures.reef.Visit;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.ColonyClassifier;
import org.coralcensus.imaging.segment.CueOutliner;
import org.coralcensus.imaging.segment.ReefLook;
import org.coralcensus.imaging.segment.Suggester;
import org.coralcensus.imaging.segment.Suggestion;
import org.jspecify.annotations.Nullable;

/**
 * Scores carried outlines on the simulated reef, which the networks never saw. The years are
 * aligned exactly, so this measures the fitting alone.
 *
 * @param ofGrowth the added radius that the proposals show, over the true one, summed over growers
 * @param ofShrinkage likewise for colonies that lost tissue
 */
record GrowthFigures(
    double ofGrowth,
    double ofShrinkage,
    int survivors,
    int falseDeaths,
    int deaths,
    int deathsSeen,
    int recruits,
    int recruitsSeen,
    int falseRecruits) {
  private record Change(
      TrueYear.@Nullable Event event, double truePx, double proposedPx, boolean looksDead) {}

  public static void main(String[] args) {
    GrowthFigures f = of(SimulatedReef.of(ReefPlan.of(2024, 6, 2)));
    System.out.printf(
        Locale.ROOT,
        "simulated: %.0f%% of growth and %.0f%% of shrinkage recovered; looks dead: %d of %d dead, %d of %d living; new: %d of %d found, %d false%n",
        100 * f.ofGrowth,
        100 * f.ofShrinkage,
        f.deathsSeen,
        f.deaths,
        f.falseDeaths,
        f.survivors,
        f.recruitsSeen,
        f.recruits,
        f.falseRecruits);
  }

  static GrowthFigures of(SimulatedReef reef) {
    List<Change> changes = new ArrayList<>();
    int recruits = 0;
    int seen = 0;
    int suggested = 0;
    for (List<Visit> plot : reef.plots()) {
      Visit before = plot.get(0);
      Visit after = plot.get(1);
      List<Suggestion> suggestions = suggest(before, after);
      List<PixelRegion> discovered =
          suggestions.stream()
              .filter(s -> s.kind() == Suggestion.Kind.NEW)
              .map(s -> s.colony().region())
              .toList();
      suggestions.stream()
          .filter(s -> s.kind() != Suggestion.Kind.NEW)
          .forEach(s -> changes.add(change(s, before, after)));
      List<PixelRegion> newcomers =
          after.truth().colonies().stream()
              .filter(c -> before.truth().colony(c.number()).isEmpty())
              .map(c -> after.camera().project(c.onMapMm()))
              .toList();
      recruits += newcomers.size();
      suggested += discovered.size();
      seen +=
          (int)
              newcomers.stream()
                  .filter(
                      n ->
                          discovered.stream()
                              .anyMatch(d -> d.intersection(n).area() > n.area() / 2))
                  .count();
    }
    List<Change> dead = changes.stream().filter(c -> c.event() == TrueYear.Event.DEATH).toList();
    List<Change> living = changes.stream().filter(c -> c.event() != TrueYear.Event.DEATH).toList();
    return new GrowthFigures(
        recovered(living, 1),
        recovered(living, -1),
        living.size(),
        lookingDead(living),
        dead.size(),
        lookingDead(dead),
        recruits,
        seen,
        suggested - seen);
  }

  private static int lookingDead(List<Change> changes) {
    return (int) changes.stream().filter(Change::looksDead).count();
  }

  private static double recovered(List<Change> living, int sign) {
    List<Change> chosen =
        living.stream()
            .filter(
                c -> c.event() != TrueYear.Event.FUSION && !c.looksDead() && sign * c.truePx() > 0)
            .toList();
    return chosen.stream().mapToDouble(Change::proposedPx).sum()
        / chosen.stream().mapToDouble(Change::truePx).sum();
  }

  private static Change change(Suggestion suggestion, Visit before, Visit after) {
    int number = Integer.parseInt(suggestion.colony().id());
    ToDoubleFunction<Visit> radius =
        visit ->
            visit
                .truth()
                .colony(number)
                .map(c -> Math.sqrt(after.camera().project(c.onMapMm()).area()))
                .orElse(0.0);
    double from = radius.applyAsDouble(before);
    return new Change(
        after.truth().events().get(number),
        radius.applyAsDouble(after) - from,
        Math.sqrt(suggestion.colony().region().area()) - from,
        suggestion.kind() == Suggestion.Kind.ABSENT);
  }

  private static List<Suggestion> suggest(Visit before, Visit after) {
    try (Picture earlier = Photographer.picture(before);
        Picture later = Photographer.picture(after)) {
      var look = new ReefLook(earlier, 3);
      List<ColonyOutline> colonies =
          before.truth().colonies().stream().map(c -> outline(c, before)).toList();
      var classifier =
          ColonyClassifier.learn(List.of(new ColonyClassifier.Lesson(look, colonies, plot(before))))
              .orElseThrow();
      ColonyClassifier.View then = classifier.view(look);
      var suggester =
          new Suggester(
              CueOutliner.of(later), classifier.view(new ReefLook(later, 3)), plot(after));
      List<Suggestion> carried =
          suggester.carry(
              before.truth().colonies().stream()
                  .map(
                      c ->
                          new Suggester.Known(
                              outline(c, after), then.liveness(outline(c, before).region())))
                  .toList());
      return Stream.concat(carried.stream(), suggester.discover(carried).stream()).toList();
    }
  }

  private static PixelRegion plot(Visit visit) {
    return visit.camera().project(PixelRegion.box(0, 0, ReefPlan.WIDTH_MM, ReefPlan.HEIGHT_MM));
  }

  private static ColonyOutline outline(TrueColony colony, Visit seenIn) {
    return new ColonyOutline(
        Integer.toString(colony.number()),
        colony.taxon(),
        "",
        List.of(),
        seenIn.camera().project(colony.onMapMm()),
        "");
  }
}
