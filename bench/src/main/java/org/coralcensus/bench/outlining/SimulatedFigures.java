package org.coralcensus.bench.outlining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.coralcensus.fixtures.reef.Photographer;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueColony;
import org.coralcensus.fixtures.reef.TrueYear;
import org.coralcensus.fixtures.reef.Visit;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.suggest.ColonyCarrier;
import org.coralcensus.imaging.segment.suggest.ColonyFinder;
import org.coralcensus.imaging.segment.suggest.OtherYear;
import org.coralcensus.imaging.segment.suggest.PhotoPixels;
import org.coralcensus.imaging.segment.suggest.Suggestion;
import org.coralcensus.imaging.segment.suggest.TissueClassifier;
import org.coralcensus.imaging.segment.suggest.TrainingExamples;
import org.jspecify.annotations.Nullable;

/**
 * Scores carried outlines on the simulated reef, from a seed that nothing was fitted to. The years
 * are aligned exactly, so this measures the fitting alone.
 *
 * @param ofGrowth the added radius that the proposals show, over the true one, summed over growers
 * @param ofShrinkage likewise for colonies that lost tissue
 */
record SimulatedFigures(
    double ofGrowth,
    double ofShrinkage,
    int survivors,
    int falseDeaths,
    int deaths,
    int deathsSeen,
    int unsure,
    int recruits,
    int recruitsSeen,
    int falseRecruits) {
  private record Change(
      TrueYear.@Nullable Event event, double truePx, double proposedPx, Condition condition) {
    boolean looksDead() {
      return condition == Condition.DEAD;
    }
  }

  static void print(OutliningEngine engine, int plots) {
    SimulatedFigures f = of(SimulatedReef.of(ReefPlan.of(2024, plots, 2)), engine);
    Scores.print(
        "Simulated reef, change recovered",
        "%.0f%% of growth, %.0f%% of shrinkage",
        100 * f.ofGrowth,
        100 * f.ofShrinkage);
    Scores.print(
        "  called dead",
        "%d of %d dead, %d of %d living; %d unsure",
        f.deathsSeen,
        f.deaths,
        f.falseDeaths,
        f.survivors,
        f.unsure);
    Scores.print(
        "  recruits found", "%d of %d, and %d false", f.recruitsSeen, f.recruits, f.falseRecruits);
  }

  private static SimulatedFigures of(SimulatedReef reef, OutliningEngine engine) {
    List<Change> changes = new ArrayList<>();
    int recruits = 0;
    int seen = 0;
    int suggested = 0;
    for (List<Visit> plot : reef.plots()) {
      Visit before = plot.get(0);
      Visit after = plot.get(1);
      List<Suggestion> suggestions = suggest(before, after, engine);
      List<PixelRegion> discovered =
          suggestions.stream().filter(s -> !s.isCarried()).map(s -> s.colony().region()).toList();
      suggestions.stream()
          .filter(Suggestion::isCarried)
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
    return new SimulatedFigures(
        recovered(living, 1),
        recovered(living, -1),
        living.size(),
        lookingDead(living),
        dead.size(),
        lookingDead(dead),
        (int) changes.stream().filter(c -> c.condition() == Condition.UNSURE).count(),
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
        suggestion.condition());
  }

  private static List<Suggestion> suggest(Visit before, Visit after, OutliningEngine engine) {
    try (var earlier = PhotoPixels.of(Photographer.picture(before));
        var later = PhotoPixels.of(Photographer.picture(after))) {
      List<ColonyOutline> drawn =
          before.truth().colonies().stream().map(c -> outline(c, before)).toList();
      List<ColonyOutline> moved =
          before.truth().colonies().stream().map(c -> outline(c, after)).toList();
      Optional<TissueClassifier> classifier =
          TissueClassifier.learn(
              List.of(TrainingExamples.of(engine, earlier, drawn, plot(before), List.of())));
      var finder =
          new ColonyFinder(
              engine, later, () -> classifier, moved.stream().map(ColonyOutline::region).toList());
      Homography toMap = after.camera().toIdeal().inverse();
      var year =
          new OtherYear(
              moved,
              plot(after),
              Optional.of(earlier),
              p -> before.camera().project(toMap.apply(after.camera().lens().undistort(p))));
      List<Suggestion> all =
          new ArrayList<>(new ColonyCarrier(engine, later, plot(after), finder).carry(year));
      List<PixelRegion> living =
          all.stream()
              .filter(s -> s.condition() != Condition.DEAD)
              .map(Suggestion::region)
              .toList();
      all.addAll(finder.find(plot(after), living, Optional.of(year)));
      return all;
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
