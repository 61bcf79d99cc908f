package org.coralcensus.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coralcensus.tracking.Scenes.SIZE;
import static org.coralcensus.tracking.Scenes.aligned;
import static org.coralcensus.tracking.Scenes.areaCm2;
import static org.coralcensus.tracking.Scenes.box;
import static org.coralcensus.tracking.Scenes.decision;
import static org.coralcensus.tracking.Scenes.disc;
import static org.coralcensus.tracking.Scenes.doubtsOf;
import static org.coralcensus.tracking.Scenes.empty;
import static org.coralcensus.tracking.Scenes.fatesOf;
import static org.coralcensus.tracking.Scenes.landmark;
import static org.coralcensus.tracking.Scenes.marked;
import static org.coralcensus.tracking.Scenes.moved;
import static org.coralcensus.tracking.Scenes.plus;
import static org.coralcensus.tracking.Scenes.scattered;
import static org.coralcensus.tracking.Scenes.survey;
import static org.coralcensus.tracking.Scenes.turn;
import static org.coralcensus.tracking.Scenes.view;
import static org.coralcensus.tracking.census.Fate.DEATH;
import static org.coralcensus.tracking.census.Fate.STASIS;
import static org.coralcensus.tracking.census.Fate.UNKNOWN;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.tracking.census.CensusInterval;
import org.coralcensus.tracking.census.CensusRecord;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.match.Footprint;
import org.coralcensus.tracking.match.Matching;
import org.coralcensus.tracking.match.Overlap;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Alignment without pixels. The true map is the one that the test applied. */
class AlignmentTest {
  private static final Drawing FRAME = box("frame 80 cm", 100, 100, 900, 900);

  @Property(seed = "1", tries = 25)
  void patternIsFoundAtAnyTurnZoomAndModerateTilt(
      @ForAll @IntRange(max = 1000) int seed,
      @ForAll @DoubleRange(max = 360) double degrees,
      @ForAll @DoubleRange(min = 0.5, max = 1) double zoom) {
    List<Drawing> colonies = scattered(seed, 20);
    Homography view =
        turn(degrees, zoom).then(new Homography(1, 0, 0, 0, 0.95, 0, 1e-4, 1.5e-4, 1));
    var census =
        aligned(
            survey(2013, colonies.subList(0, 16)),
            marked(2014, SIZE, moved(colonies.subList(3, 20), view)));
    assertThat(fatesOf(census)).filteredOn(STASIS::equals).hasSize(13);
  }

  @Property(seed = "2", tries = 40)
  void anotherPlotIsReportedAndKillsNothing(
      @ForAll @IntRange(max = 1000) int seed, @ForAll @IntRange(min = 6, max = 30) int count) {
    var census =
        aligned(
            survey(2013, plus(scattered(seed, count), FRAME)),
            survey(2014, plus(scattered(seed + 5000, count), FRAME)));
    assertThat(fatesOf(census)).containsOnly(UNKNOWN);
    assertThat(doubtsOf(census)).contains(Doubt.Kind.NOT_ALIGNED);
  }

  @Property(seed = "3", tries = 30)
  void mirrorImageIsReportedAndKillsNothing(
      @ForAll @IntRange(max = 1000) int seed, @ForAll @IntRange(min = 5, max = 25) int count) {
    var mirror = new Homography(-1, 0, SIZE.width(), 0, 1, 0, 0, 0, 1);

    var census =
        aligned(
            survey(2013, scattered(seed, count)),
            survey(2014, moved(scattered(seed, count), mirror)));

    assertThat(fatesOf(census)).containsOnly(UNKNOWN);
    assertThat(census.doubts()).anyMatch(doubt -> doubt.why().contains("mirror image"));
  }

  @Test
  void sharedLandmarkNamesDoNotProveTheSamePlotUnlessConfirmed() {
    Drawing[] pins = {
      landmark("A", 50, 50), landmark("B", 950, 50), landmark("C", 950, 950), landmark("D", 50, 950)
    };
    var views =
        List.of(
            survey(2013, plus(scattered(1, 12), pins)), survey(2014, plus(scattered(2, 12), pins)));
    assertThat(fatesOf(PlotCensus.of(new Plot("Q", false, views, List.of()), Rules.DEFAULT)))
        .containsOnly(UNKNOWN);
    var confirmed = List.of(decision(Decision.Action.SAME_PLOT, 2013, "", 2014, ""));
    assertThat(fatesOf(PlotCensus.of(new Plot("Q", false, views, confirmed), Rules.DEFAULT)))
        .contains(DEATH)
        .doesNotContain(UNKNOWN);
  }

  @Test
  void pinsAtOtherDistancesBelongToAnotherPlot() {
    var census =
        aligned(
            survey(2013, disc(200, 700, 30), landmark("A", 100, 100), landmark("B", 900, 100)),
            survey(2014, disc(700, 400, 30), landmark("A", 200, 100), landmark("B", 800, 100)));

    assertThat(fatesOf(census)).containsOnly(UNKNOWN);
  }

  @Test
  void oneWrongPhotoDoesNotPartTheYearsAroundIt() {
    var census =
        aligned(
            survey(2013, scattered(1, 15)),
            survey(2014, scattered(2, 15)),
            survey(2015, moved(scattered(1, 15), turn(40, 1))));
    assertThat(census.links()).hasSize(15);
    assertThat(fatesOf(census)).containsOnly(UNKNOWN);
  }

  @Test
  void carriedScaleKeepsGrowthThatEveryColonyShares() {
    List<Drawing> before = scattered(3, 12);
    List<Drawing> doubled =
        before.stream()
            .map(
                drawing -> {
                  Pixel centre = ((Shape.Area) drawing.shape()).region().centroid();
                  return drawing.map(
                      Homography.shift(-centre.x(), -centre.y())
                              .then(Homography.similarity(Math.sqrt(2), 0, centre.x(), centre.y()))
                          ::apply);
                })
            .toList();
    var census = aligned(survey(2013, before), marked(2014, SIZE, moved(doubled, turn(75, 0.8))));
    assertThat(census.photos().get(1).scale().orElseThrow().method())
        .isEqualTo(Scale.Method.INTER_CORAL);
    assertThat(census.colonies())
        .hasSize(12)
        .allSatisfy(
            colony ->
                assertThat(
                        areaCm2(colony.observations().get(1))
                            / areaCm2(colony.observations().get(0)))
                    .isCloseTo(2, within(0.001)));
  }

  @Test
  void landmarksAlignAndScaleAPlotWithOneColony() {
    List<Drawing> scene =
        List.of(disc(400, 450, 60), landmark("A", 200, 300), landmark("B", 700, 650));
    var census = aligned(survey(2013, scene), marked(2014, SIZE, moved(scene, turn(130, 0.7))));
    assertThat(fatesOf(census)).containsExactly(STASIS);
    assertThat(census.photos().get(1).scale().orElseThrow().method())
        .isEqualTo(Scale.Method.LANDMARKS);
    List<CensusRecord> seen = census.colonies().get(0).observations();
    assertThat(seen.get(1).size().orElseThrow().mean().areaSeCm2())
        .isGreaterThan(seen.get(0).size().orElseThrow().mean().areaSeCm2());
  }

  @Test
  void twoTagsAlignTheUntaggedColony() {
    List<Drawing> scene =
        List.of(disc(300, 300, 30, "#1"), disc(700, 500, 30, "#2"), disc(450, 700));
    assertThat(fatesOf(aligned(survey(2013, scene), survey(2014, moved(scene, turn(200, 1))))))
        .containsExactly(STASIS, STASIS, STASIS);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 90, 180, 265})
  void frameAlignsOneColonyWhicheverWayTheCameraIsHeld(int degrees) {
    List<Drawing> scene = List.of(FRAME, disc(300, 420, 40));
    assertThat(
            fatesOf(
                aligned(
                    marked(2013, SIZE, scene),
                    marked(2014, SIZE, moved(scene, turn(degrees, 0.9))))))
        .containsExactly(STASIS);
  }

  @Test
  void frameLetsABarePlotMeanDeath() {
    assertThat(
            fatesOf(
                aligned(
                    marked(2013, SIZE, List.of(FRAME, disc(300, 420))),
                    marked(2014, SIZE, List.of(FRAME, empty())))))
        .containsExactly(DEATH);
  }

  @Test
  void regularGridThatCouldLieFourWaysIsRefused() {
    List<Drawing> grid =
        IntStream.range(0, 9)
            .mapToObj(i -> disc(300 + 200 * (i % 3), 300 + 200 * Math.floorDiv(i, 3)))
            .toList();
    assertThat(fatesOf(aligned(survey(2013, grid), survey(2014, moved(grid, turn(45, 1))))))
        .containsOnly(UNKNOWN);
    assertThat(
            fatesOf(
                aligned(survey(2013, grid), survey(2014, moved(grid, Homography.shift(12, -7))))))
        .containsOnly(STASIS);
  }

  @Test
  void wrongScaleIsListedAndKeptOutOfGrowthFits() {
    var census =
        aligned(
            survey(2013, scattered(4, 12)),
            view("2014.jpg", 2014, SIZE, scattered(4, 12), Optional.of(Scale.ofMmPerPx(1.25))));
    assertThat(census.doubts().get(0).kind()).isEqualTo(Doubt.Kind.SCALE_DISAGREES);
    assertThat(census.colonies().get(0).intervals().get(0).flags())
        .containsExactly("scale_in_doubt");
  }

  @Test
  void withoutAnyScaleAreasAreEmptyButSurvivalIsKnown() {
    var census =
        aligned(marked(2013, SIZE, scattered(5, 10)), marked(2014, SIZE, scattered(5, 10)));
    assertThat(census.colonies().get(0).intervals().get(0))
        .extracting(CensusInterval::survived, i -> i.end().size())
        .containsExactly(Optional.of(true), Optional.empty());
    assertThat(doubtsOf(census)).containsOnly(Doubt.Kind.NO_SCALE);
  }

  @Test
  void shiftedSpecksAreNeitherLostNorSwapped() {
    List<Footprint> before = IntStream.range(0, 4).mapToObj(i -> speck(100 + 10 * i)).toList();
    List<Footprint> after = IntStream.range(0, 4).mapToObj(i -> speck(107 + 10 * i)).toList();
    assertThat(Matching.of(Overlap.between(before, after, any -> 4)))
        .hasSize(4)
        .allMatch(match -> match.earlier() == match.later());
    assertThat(Matching.of(Overlap.between(before.subList(0, 1), after, any -> 0.5))).isEmpty();
  }

  private static Footprint speck(double x) {
    return new Footprint(((Shape.Area) disc(x, 100, 3).shape()).region(), "");
  }
}
