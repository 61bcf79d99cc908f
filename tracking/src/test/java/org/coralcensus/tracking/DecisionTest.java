package org.coralcensus.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coralcensus.tracking.Scenes.decided;
import static org.coralcensus.tracking.Scenes.decision;
import static org.coralcensus.tracking.Scenes.disc;
import static org.coralcensus.tracking.Scenes.doubtsOf;
import static org.coralcensus.tracking.Scenes.fatesOf;
import static org.coralcensus.tracking.Scenes.linksOf;
import static org.coralcensus.tracking.Scenes.survey;
import static org.coralcensus.tracking.census.Fate.ARRIVAL;
import static org.coralcensus.tracking.census.Fate.DEATH;
import static org.coralcensus.tracking.census.Fate.RECRUIT;
import static org.coralcensus.tracking.census.Fate.STASIS;

import java.util.List;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.Status;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecisionTest {
  private static final View BEFORE = survey(2013, disc(100, 100), disc(300, 100));
  private static final View SAME = survey(2014, disc(100, 100), disc(300, 100));
  private static final View MOVED = survey(2014, disc(100, 100), disc(600, 600));

  @Test
  void linkJoinsAColonyThatMoved() {
    assertThat(
            fatesOf(
                decided(
                    List.of(decision(Decision.Action.LINK, 2013, "300,100", 2014, "600,600")),
                    BEFORE,
                    MOVED)))
        .containsExactly(STASIS, STASIS);
  }

  @Test
  void crossedLinksDoNotBecomeFusions() {
    var crossed =
        List.of(
            decision(Decision.Action.LINK, 2013, "100,100", 2014, "300,100"),
            decision(Decision.Action.LINK, 2014, "100,100", 2013, "300,100"));
    assertThat(linksOf(decided(crossed, BEFORE, SAME)))
        .containsExactly("100,100>300,100", "300,100>100,100");
  }

  @Test
  void unlinkMakesADeathAndARecruit() {
    assertThat(
            fatesOf(
                decided(
                    List.of(decision(Decision.Action.UNLINK, 2013, "300,100", 2014, "300,100")),
                    BEFORE,
                    SAME)))
        .containsExactly(STASIS, DEATH, RECRUIT);
  }

  @Test
  void unlinkedColonyIsNotRevivedByItsSuccessor() {
    var unlink = List.of(decision(Decision.Action.UNLINK, 2013, "300,100", 2014, "300,100"));
    assertThat(fatesOf(decided(unlink, BEFORE, SAME, survey(2015, disc(100, 100), disc(300, 100)))))
        .containsExactly(STASIS, STASIS, DEATH, RECRUIT, STASIS);
  }

  @ParameterizedTest
  @CsvSource({"HIDDEN, UNSEEN", "ALIVE, ALIVE", "DEAD, DEAD"})
  void decisionSetsTheStatusOfAMissingColony(Decision.Action action, Status status) {
    assertThat(
            decided(List.of(decision(action, 2013, "300,100")), BEFORE, MOVED)
                .colonies()
                .get(1)
                .observations()
                .get(1)
                .status())
        .isEqualTo(status);
  }

  @Test
  void arrivalOverridesTheRecruitLimit() {
    assertThat(
            fatesOf(
                decided(
                    List.of(decision(Decision.Action.ARRIVAL, 2014, "600,600")), BEFORE, MOVED)))
        .containsExactly(STASIS, DEATH, ARRIVAL);
  }

  @Test
  void entryThatNoLongerFitsIsAWarningAndChangesNothing() {
    var census = decided(List.of(decision(Decision.Action.DEAD, 2013, "gone")), BEFORE, SAME);
    assertThat(fatesOf(census)).containsExactly(STASIS, STASIS);
    assertThat(doubtsOf(census)).containsExactly(Doubt.Kind.STALE_DECISION);
  }

  @Test
  void ofTwoContraryEntriesTheLaterHolds() {
    var census =
        decided(
            List.of(
                decision(Decision.Action.DEAD, 2013, "300,100"),
                decision(Decision.Action.LINK, 2013, "300,100", 2014, "300,100")),
            BEFORE,
            SAME);
    assertThat(fatesOf(census)).containsExactly(STASIS, STASIS);
    assertThat(doubtsOf(census)).containsExactly(Doubt.Kind.STALE_DECISION);
  }
}
