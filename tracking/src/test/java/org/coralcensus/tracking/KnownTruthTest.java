package org.coralcensus.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coralcensus.tracking.Scenes.aligned;
import static org.coralcensus.tracking.census.Fate.DEATH;
import static org.coralcensus.tracking.census.Fate.GROWTH;
import static org.coralcensus.tracking.census.Fate.SHRINKAGE;
import static org.coralcensus.tracking.census.Fate.STASIS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coralcensus.fixtures.reef.Camera;
import org.coralcensus.fixtures.reef.Photographer;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueColony;
import org.coralcensus.fixtures.reef.TrueYear;
import org.coralcensus.fixtures.reef.Visit;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.scale.ScaleFit;
import org.coralcensus.tracking.census.Fate;
import org.coralcensus.tracking.census.MeasuredPhoto;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.plot.GreyImage;
import org.coralcensus.tracking.plot.View;
import org.junit.jupiter.api.Test;

/** Tracking against the simulator's truth. This proves the arithmetic, not the vision. */
class KnownTruthTest {
  private static final SimulatedReef REEF = SimulatedReef.of(ReefPlan.of(7, 6, 5));

  private static View view(Visit visit, List<Drawing> drawings, boolean withPixels) {
    Markup markup = Markup.of(drawings, Naming.DEFAULT);
    Camera camera = visit.camera();
    Optional<GreyImage> pixels = Optional.empty();
    if (withPixels) {
      try (Picture picture = Photographer.picture(visit)) {
        pixels = Optional.of(GreyImage.of(picture));
      }
    }
    return new View(
        "photo" + visit.survey(),
        "survey" + visit.survey(),
        visit.date(),
        camera.size(),
        camera.lens(),
        markup,
        ScaleFit.of(markup, camera.lens(), camera.size()).map(ScaleFit::scale),
        pixels);
  }

  private static PlotCensus census(List<Visit> visits, boolean withPixels) {
    return aligned(
        visits.stream()
            .map(visit -> view(visit, visit.drawings(), withPixels))
            .toArray(View[]::new));
  }

  /** By survey and true colony. */
  private static Map<String, Fate> trueFates(List<Visit> visits) {
    Map<String, Fate> fates = new TreeMap<>();
    for (Visit visit : visits.subList(1, visits.size())) {
      visits
          .get(visit.survey() - 1)
          .truth()
          .colonies()
          .forEach(
              before ->
                  visit
                      .truth()
                      .colony(before.number())
                      .ifPresent(
                          after -> {
                            double change = after.areaCm2() / before.areaCm2() - 1;
                            fates.put(
                                visit.survey() + "/" + before.number(),
                                Math.abs(change) <= 0.05
                                    ? STASIS
                                    : change > 0 ? GROWTH : SHRINKAGE);
                          }));
      visit
          .truth()
          .events()
          .forEach(
              (number, event) ->
                  fates.put(visit.survey() + "/" + number, Fate.valueOf(event.name())));
    }
    return fates;
  }

  private static long right(PlotCensus census, Map<String, Fate> truth) {
    return census.colonies().stream()
        .mapToLong(
            colony -> {
              int number =
                  Visit.colonyOf(colony.observations().get(0).outlines().get(0).ref().outline());
              return colony.intervals().stream()
                  .filter(
                      interval ->
                          truth.get(interval.end().survey().index() + "/" + number)
                              == interval.fate())
                  .count();
            })
        .sum();
  }

  @Test
  void ninetyNinePercentOfFatesAreRight() {
    long right = 0;
    int all = 0;
    for (int plot = 0; plot < REEF.plots().size(); plot++) {
      List<Visit> visits = REEF.plots().get(plot);
      right += right(census(visits, plot == 0 || plot == 2), trueFates(visits));
      all += trueFates(visits).size();
    }
    System.out.println("Simulated reef: " + right + " of " + all + " fates right");
    assertThat((double) right / all).isGreaterThanOrEqualTo(0.99);
  }

  @Test
  void yearWithoutScaleGetsTrueAreasFromThePictures() {
    List<Visit> visits = REEF.plots().get(0).subList(1, 3);
    MeasuredPhoto unscaled = census(visits, true).photos().get(1);
    assertThat(unscaled.scale().orElseThrow().method()).isEqualTo(Scale.Method.FEATURES);
    assertThat(unscaled.measures().stream().mapToDouble(Measures::areaCm2).sum())
        .isCloseTo(
            visits.get(1).truth().colonies().stream().mapToDouble(TrueColony::areaCm2).sum(),
            withinPercentage(0.5));
  }

  @Test
  void halfMissingPhotoGivesNoFalseDeath() {
    for (List<Visit> visits : REEF.plots()) {
      Visit later = visits.get(1);
      var half = new ImageSize(800, 1200);
      List<Drawing> cropped =
          later.outlines().stream()
              .flatMap(
                  outline ->
                      Stream.of(((Shape.Area) outline.shape()).region().intersection(half.bounds()))
                          .filter(region -> !region.isEmpty())
                          .map(
                              region ->
                                  new Drawing(outline.id(), outline.name(), Shape.Area.of(region))))
              .toList();
      var crop =
          new View(
              "crop",
              "later",
              later.date(),
              half,
              later.camera().lens(),
              Markup.of(cropped, Naming.DEFAULT),
              Optional.empty(),
              Optional.empty());
      PlotCensus census = aligned(view(visits.get(0), visits.get(0).drawings(), false), crop);
      assertThat(census.links()).hasSizeGreaterThan(8);
      assertThat(census.colonies())
          .filteredOn(colony -> colony.intervals().get(0).fate() == DEATH)
          .allMatch(
              colony ->
                  later
                          .truth()
                          .events()
                          .get(
                              Visit.colonyOf(
                                  colony.observations().get(0).outlines().get(0).ref().outline()))
                      == TrueYear.Event.DEATH);
    }
  }
}
