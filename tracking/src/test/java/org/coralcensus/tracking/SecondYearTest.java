package org.coralcensus.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coralcensus.tracking.Scenes.SIZE;
import static org.coralcensus.tracking.Scenes.aligned;
import static org.coralcensus.tracking.Scenes.disc;
import static org.coralcensus.tracking.Scenes.doubtsOf;
import static org.coralcensus.tracking.Scenes.fatesOf;
import static org.coralcensus.tracking.Scenes.marked;
import static org.coralcensus.tracking.Scenes.moved;
import static org.coralcensus.tracking.Scenes.plus;
import static org.coralcensus.tracking.Scenes.registered;
import static org.coralcensus.tracking.Scenes.scattered;
import static org.coralcensus.tracking.Scenes.survey;
import static org.coralcensus.tracking.Scenes.turn;
import static org.coralcensus.tracking.census.Fate.DEATH;
import static org.coralcensus.tracking.census.Fate.RECRUIT;
import static org.coralcensus.tracking.census.Fate.STASIS;
import static org.coralcensus.tracking.census.Fate.UNKNOWN;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.coralcensus.fixtures.reef.SmallPlot;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.tracking.align.PhotoScale;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.plot.MapPosition;
import org.coralcensus.tracking.plot.View;
import org.junit.jupiter.api.Test;

/** Plots with few colonies, much turnover or waiting proposals. The truth is what the test made. */
class SecondYearTest {
  private static final MapPosition ON_MAP =
      new MapPosition("EPSG:32755", Homography.similarity(0.001, 0, 500_000, 8_000_000));

  @Test
  void carriedAreasOfSmallPlotsAreCloseAndWithinTheirErrors() {
    List<Double> errors = new ArrayList<>();
    int covered = 0;
    for (int seed = 1000; seed < 1060; seed++) {
      SmallPlot plot = SmallPlot.of(seed, 6 + seed % 5, 3);
      List<Measures> found =
          aligned(survey(2013, plot.earlier()), marked(2014, SIZE, plot.later()))
              .photos()
              .get(1)
              .measures();
      for (int i = 0; i < plot.later().size(); i++) {
        double error = Math.abs(found.get(i).areaCm2() - plot.laterAreasCm2().get(i));
        errors.add(error / plot.laterAreasCm2().get(i));
        covered += error <= 2 * found.get(i).areaSeCm2() ? 1 : 0;
      }
    }
    Collections.sort(errors);
    assertThat(errors.get(errors.size() * 99 / 100)).isLessThan(0.055);
    assertThat(errors.get(errors.size() - 1)).isLessThan(0.08);
    assertThat(covered).isGreaterThan(errors.size() * 9 / 10);
  }

  @Property(seed = "1", tries = 30)
  void oneMovedCentreDoesNotBendThePlane(@ForAll @IntRange(max = 1000) int seed) {
    List<Drawing> before = plus(scattered(seed, 5), disc(120, 120, 70));
    List<Drawing> after = plus(scattered(seed, 5), disc(145, 135, 90));
    assertThat(
            aligned(survey(2013, before), marked(2014, SIZE, moved(after, turn(0, 0.9))))
                .photos()
                .get(1)
                .measures()
                .get(5)
                .areaCm2())
        .isCloseTo(Math.PI * 81, withinPercentage(2));
  }

  @Test
  void errorGrowsAwayFromTheColoniesThatCarryTheScaleAndIsListed() {
    List<Drawing> huddled = moved(scattered(7, 4), Homography.similarity(0.4, 0, 0, 0));
    var random = new Random(1);
    List<Drawing> wandered =
        huddled.stream()
            .map(
                colony ->
                    colony.map(
                        Homography.shift(random.nextGaussian(0, 2), random.nextGaussian(0, 2))
                            ::apply))
            .toList();
    PlotCensus census =
        aligned(survey(2013, huddled), marked(2014, SIZE, plus(wandered, disc(900, 900, 12))));
    PhotoScale scale = census.photos().get(1).localScale().orElseThrow();
    assertThat(scale.errorAt().applyAsDouble(new Pixel(900, 900)))
        .isGreaterThan(3 * scale.errorAt().applyAsDouble(new Pixel(200, 200)));
    assertThat(doubtsOf(census)).contains(Doubt.Kind.SCALE_UNCERTAIN);
  }

  @Test
  void totalTurnoverIsBelievedAndListedWhereThePlaceIsKnown() {
    View before = survey(2013, scattered(1, 12));
    View after = survey(2014, scattered(2, 12));
    for (PlotCensus census :
        List.of(registered(before, after), aligned(before.at(ON_MAP), after.at(ON_MAP)))) {
      assertThat(fatesOf(census)).contains(DEATH).doesNotContain(UNKNOWN);
      assertThat(doubtsOf(census))
          .contains(Doubt.Kind.TURNOVER)
          .doesNotContain(Doubt.Kind.NOT_ALIGNED);
    }
    assertThat(aligned(before, after).colonies().get(0).intervals().get(0).flags())
        .containsExactly("not_aligned");
  }

  @Test
  void shiftBetweenTwoMapsIsCorrected() {
    View shifted = survey(2014, moved(scattered(1, 12), Homography.shift(45, -30))).at(ON_MAP);
    assertThat(fatesOf(aligned(survey(2013, scattered(1, 12)).at(ON_MAP), shifted)))
        .hasSize(12)
        .containsOnly(STASIS);
  }

  @Test
  void waitingProposalOnlyKeepsAMissingColonyFromBeingDead() {
    View before = survey(2013, disc(100, 100), disc(300, 100), disc(800, 800));
    View waiting = survey(2014, disc(100, 100)).awaiting(PixelRegion.box(0, 0, 600, 200));
    PlotCensus census = registered(before, waiting, survey(2015, disc(100, 100), disc(500, 100)));
    assertThat(fatesOf(census)).containsExactly(STASIS, STASIS, UNKNOWN, UNKNOWN, DEATH, RECRUIT);
    assertThat(census.colonies().get(0).observations()).allMatch(seen -> seen.flags().isEmpty());
    assertThat(census.photos().get(1).surveyedAreaCm2()).hasValue(10_000);
  }

  @Test
  void crowdedPlotsInTheMiddleOfWidePhotosAreNotTakenForEachOther() {
    for (int seed = 0; seed < 6; seed++) {
      Homography fromAfar = turn(0, 0.5);
      assertThat(
              aligned(
                      survey(2013, moved(scattered(seed, 70), fromAfar)),
                      survey(2014, moved(scattered(seed + 100, 70), fromAfar)))
                  .layout()
                  .edges())
          .isEmpty();
    }
  }
}
