package org.coralcensus.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.coralcensus.tracking.Scenes.SIZE;
import static org.coralcensus.tracking.Scenes.areaCm2;
import static org.coralcensus.tracking.Scenes.box;
import static org.coralcensus.tracking.Scenes.disc;
import static org.coralcensus.tracking.Scenes.doubtsOf;
import static org.coralcensus.tracking.Scenes.empty;
import static org.coralcensus.tracking.Scenes.fatesOf;
import static org.coralcensus.tracking.Scenes.linksOf;
import static org.coralcensus.tracking.Scenes.registered;
import static org.coralcensus.tracking.Scenes.survey;
import static org.coralcensus.tracking.Scenes.view;
import static org.coralcensus.tracking.census.Fate.ARRIVAL;
import static org.coralcensus.tracking.census.Fate.DEATH;
import static org.coralcensus.tracking.census.Fate.FISSION;
import static org.coralcensus.tracking.census.Fate.FUSION;
import static org.coralcensus.tracking.census.Fate.GROWTH;
import static org.coralcensus.tracking.census.Fate.RECRUIT;
import static org.coralcensus.tracking.census.Fate.SHRINKAGE;
import static org.coralcensus.tracking.census.Fate.STASIS;
import static org.coralcensus.tracking.census.Fate.UNKNOWN;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.tracking.census.CensusInterval;
import org.coralcensus.tracking.census.CensusRecord;
import org.coralcensus.tracking.census.Colony;
import org.coralcensus.tracking.census.ColonySize;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.census.Status;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.Rules;
import org.coralcensus.tracking.plot.View;
import org.junit.jupiter.api.Test;

/** Each rule of identity and fate, on the smallest plot that shows it. */
class FateTest {
  private static final Drawing WITNESS = disc(800, 800, 40);

  @Test
  void sizeChangeIsGrowthShrinkageOrStasis() {
    var census =
        registered(
            survey(2013, disc(100, 100), disc(300, 100), disc(500, 100)),
            survey(2014, disc(100, 100, 25), disc(300, 100, 15), disc(500, 100, 20.2)));
    assertThat(fatesOf(census)).containsExactly(GROWTH, SHRINKAGE, STASIS);
  }

  @Test
  void newColonyOverTheRecruitLimitIsAnArrival() {
    assertThat(
            fatesOf(
                registered(
                    survey(2013, WITNESS),
                    survey(2014, WITNESS, disc(100, 100, 24), disc(300, 100, 26)))))
        .containsExactly(STASIS, RECRUIT, ARRIVAL);
  }

  @Test
  void colonyOutsideTheNextPhotoIsUnseenNotDead() {
    var census =
        registered(
            survey(2013, disc(100, 100), disc(900, 100)),
            survey(2014, box("plot", 0, 0, 500, 1000), disc(100, 100)));
    assertThat(fatesOf(census)).containsExactly(STASIS, UNKNOWN);
  }

  @Test
  void colonyOnGroundThatWasNotSeenIsNoRecruit() {
    assertThat(
            fatesOf(
                registered(
                    survey(2013, WITNESS, box("hidden", 0, 0, 200, 200)),
                    survey(2014, WITNESS, disc(100, 100)))))
        .containsExactly(STASIS, UNKNOWN);
  }

  @Test
  void onlyEmptyMakesABarePhotoMeanDeath() {
    assertThat(fatesOf(registered(survey(2013, WITNESS), survey(2014)))).containsExactly(UNKNOWN);
    assertThat(fatesOf(registered(survey(2013, WITNESS), survey(2014, empty()))))
        .containsExactly(DEATH);
  }

  @Test
  void colonyUnderThePlateIsUnseen() {
    assertThat(
            fatesOf(
                registered(
                    survey(2013, WITNESS, disc(100, 100)),
                    survey(2014, WITNESS, box("plate 10 cm", 50, 50, 150, 150)))))
        .containsExactly(STASIS, UNKNOWN);
  }

  @Test
  void afterFissionTheColonyIsTheSumOfItsPatches() {
    View pieces = survey(2014, box("", 100, 100, 140, 200), box("", 160, 100, 200, 200));
    var census =
        registered(
            survey(2013, box("", 100, 100, 200, 200)),
            pieces,
            survey(2015, box("", 100, 100, 140, 200)));
    assertThat(fatesOf(census)).containsExactly(FISSION, SHRINKAGE);
    assertThat(census.colonies().get(0).observations())
        .extracting(o -> Math.round(areaCm2(o)))
        .containsExactly(100L, 80L, 40L);
  }

  @Test
  void afterFusionTheLargerKeepsItsIdAndNeitherDies() {
    Drawing both = box("", 100, 100, 200, 200);
    var census =
        registered(
            survey(2013, box("", 100, 100, 120, 200), box("", 130, 100, 200, 200)),
            survey(2014, both),
            survey(2015, both));
    assertThat(fatesOf(census)).containsExactly(FUSION, FUSION, STASIS);
    assertThat(census.colonies())
        .extracting(
            c -> c.intervals().get(0).survived(),
            c -> c.intervals().get(0).flags(),
            c -> c.observations().size())
        .containsExactly(
            tuple(Optional.of(true), List.of("fusion"), 2),
            tuple(Optional.of(true), List.of("fusion"), 3));
  }

  @Test
  void overgrowthByAnotherTaxonIsDeathNotFusion() {
    var census =
        registered(
            survey(2013, disc(200, 200, 50, "Acropora"), disc(270, 200, 12, "Porites")),
            survey(2014, disc(200, 200, 90, "Acropora")));
    assertThat(fatesOf(census)).containsExactly(GROWTH, DEATH);
    assertThat(doubtsOf(census)).containsExactly(Doubt.Kind.OVERGROWN);
  }

  @Test
  void renamedColonyIsStillLinkedButListed() {
    var census =
        registered(
            survey(2013, disc(200, 200, 50, "Acropora")),
            survey(2014, disc(200, 200, 50, "Porites")));
    assertThat(fatesOf(census)).containsExactly(STASIS);
    assertThat(doubtsOf(census)).containsExactly(Doubt.Kind.UNCERTAIN_LINK);
  }

  @Test
  void colonyMissedOnceWasAliveThroughout() {
    var census =
        registered(
            survey(2013, disc(100, 100), WITNESS),
            survey(2014, WITNESS),
            survey(2015, disc(100, 100), WITNESS));
    assertThat(census.colonies()).hasSize(2);
    assertThat(census.colonies().get(0).observations())
        .extracting(CensusRecord::status)
        .containsOnly(Status.ALIVE);
    assertThat(census.colonies().get(0).intervals())
        .extracting(CensusInterval::survived)
        .containsOnly(Optional.of(true));
  }

  @Test
  void colonyMissedTwiceDiedAndAnotherSettled() {
    var census =
        registered(
            survey(2013, disc(100, 100), WITNESS),
            survey(2014, WITNESS),
            survey(2015, WITNESS),
            survey(2016, disc(100, 100), WITNESS));
    assertThat(fatesOf(census)).containsExactly(DEATH, STASIS, STASIS, STASIS, RECRUIT);
  }

  @Test
  void yearsThatAreNotOutlinedUseUpNoGap() {
    var census =
        registered(
            survey(2013, WITNESS), survey(2014), survey(2015), survey(2016), survey(2017, WITNESS));
    assertThat(census.colonies())
        .singleElement()
        .satisfies(
            colony ->
                assertThat(colony.observations())
                    .extracting(CensusRecord::status)
                    .containsExactly(
                        Status.ALIVE, Status.UNSEEN, Status.UNSEEN, Status.UNSEEN, Status.ALIVE));
  }

  @Test
  void colonyCutByTheEdgeCountsForSurvivalOnly() {
    CensusInterval cut =
        registered(survey(2013, box("", 0, 100, 80, 200)), survey(2014, box("", 0, 100, 60, 200)))
            .colonies()
            .get(0)
            .intervals()
            .get(0);
    assertThat(cut)
        .extracting(CensusInterval::survived, CensusInterval::flags, CensusInterval::fate)
        .containsExactly(Optional.of(true), List.of("edge"), UNKNOWN);
  }

  @Test
  void colonyWithAHiddenPatchIsFlagged() {
    Drawing left = box("", 100, 100, 140, 200);
    Drawing right = box("", 160, 100, 200, 200);
    var census =
        registered(
            survey(2013, box("", 100, 100, 200, 200)),
            survey(2014, left, right),
            survey(2015, left, box("hidden", 150, 0, 300, 300)),
            survey(2016, left, right));
    assertThat(census.colonies())
        .singleElement()
        .satisfies(
            colony ->
                assertThat(colony.observations().get(2).flags()).containsExactly("partly_hidden"));
  }

  @Test
  void tagsFixIdentityAgainstPosition() {
    var census =
        registered(
            survey(2013, disc(100, 100, 20, "#1"), disc(300, 100, 20, "#2")),
            survey(2014, disc(100, 100, 20, "#2"), disc(300, 100, 20, "#1")));
    assertThat(linksOf(census)).containsExactlyInAnyOrder("100,100>300,100", "300,100>100,100");
    assertThat(doubtsOf(census)).containsOnly(Doubt.Kind.TAG_CONFLICT);
  }

  @Test
  void anotherTagOnTheSameSpotIsNeitherDeathNorRecruit() {
    assertThat(
            fatesOf(
                registered(
                    survey(2013, disc(100, 100, 20, "#1")),
                    survey(2014, disc(100, 100, 20, "#7")))))
        .containsExactly(UNKNOWN, UNKNOWN);
  }

  @Test
  void idsSurviveALaterSurveyAndOnRequestAnEarlierOne() {
    View first = survey(2013, disc(100, 100), WITNESS);
    View second = survey(2014, disc(300, 300), WITNESS, disc(100, 100));
    var named = new Rules(20, 0.05, 1, true, "coral", LocalDate.of(2013, 1, 1));
    var widened =
        PlotCensus.of(
            new Plot(
                "Q",
                false,
                List.of(
                    survey(2015, WITNESS), second, survey(2012, WITNESS, disc(100, 100)), first),
                List.of()),
            named);
    assertThat(registered(first, second).colonies())
        .extracting(Colony::id)
        .containsExactly("Q-2013-1", "Q-2013-2", "Q-2014-1");
    assertThat(widened.colonies())
        .extracting(Colony::id)
        .containsExactly("Q-2013-2", "Q-2013-1", "Q-2014-1");
  }

  @Test
  void replicatePhotosAreAveragedNotSummed() {
    View again =
        view(
            "again.jpg",
            2013,
            SIZE,
            List.of(box("", 100, 100, 200, 210)),
            Optional.of(Scale.ofMmPerPx(1)));
    ColonySize size =
        registered(survey(2013, box("", 100, 100, 200, 200)), again)
            .colonies()
            .get(0)
            .observations()
            .get(0)
            .size()
            .orElseThrow();
    assertThat(size.areaCm2()).isCloseTo(105, within(1e-9));
    assertThat(size.areaSdCm2().orElseThrow()).isCloseTo(Math.sqrt(50), within(1e-9));
  }

  @Test
  void taggedColonyIsFollowedWithoutAlignmentAndItsTracingsAveraged() {
    var views =
        List.of(
            survey(2013, box("", 100, 100, 200, 200), box("", 101, 100, 201, 210)),
            survey(2014, box("", 700, 700, 900, 800)),
            survey(2015),
            survey(2016, empty()));
    Colony colony =
        PlotCensus.of(new Plot("AC12", true, views, List.of()), Rules.DEFAULT).colonies().get(0);
    assertThat(colony.id()).isEqualTo("AC12");
    assertThat(areaCm2(colony.observations().get(0))).isCloseTo(105, within(1e-9));
    assertThat(colony.intervals())
        .extracting(CensusInterval::fate)
        .containsExactly(GROWTH, UNKNOWN, DEATH);
  }

  @Test
  void yearWithoutTheFrameHasItsCoverOnTheSameGround() {
    Drawing colony = box("", 100, 100, 200, 200);
    var census =
        registered(survey(2013, colony, box("plot", 50, 50, 550, 550)), survey(2014, colony));
    assertThat(census.photos().get(1).coverPercent().orElseThrow()).isCloseTo(4, within(1e-9));
  }

  @Test
  void coverCountsOverlapOnceAndLeavesOutWhatIsHidden() {
    var census =
        registered(
            survey(
                2013,
                box("", 100, 100, 300, 200),
                box("", 200, 100, 400, 200),
                box("hidden", 500, 0, 1000, 1000)));
    assertThat(census.photos().get(0).coverPercent().orElseThrow())
        .isCloseTo(100 * 300 / 5000.0, within(1e-9));
  }
}
