package org.coralcensus.demography.census;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TimeStepTest {
  private static List<Transition> lasting(double... years) {
    return Arrays.stream(years)
        .mapToObj(length -> Transition.of("", 1, 1, Outcome.SURVIVED).during("", length))
        .toList();
  }

  @Test
  void nearlyEqualIntervalsAreOneStep() {
    assertThat(TimeStep.of(lasting(2.87, 2.97, 3.15))).isEqualTo(new TimeStep(2.97, false));
  }

  @Test
  void unequalIntervalsAreRescaledToAYearIfThatLiesAmongThem() {
    assertThat(TimeStep.of(lasting(1, 2, 2))).isEqualTo(new TimeStep(1, true));
    assertThat(TimeStep.of(lasting(3, 5, 5))).isEqualTo(new TimeStep(5, true));
  }

  @Test
  void periodsWithoutDatesFollowTheNumbersInTheirNames() {
    List<Transition> rows =
        Stream.of("T10", "T2", "T1").map(name -> lasting(1).get(0).during(name, 1)).toList();
    assertThat(Period.allOf(rows)).extracting(Period::name).containsExactly("T1", "T2", "T10");
  }
}
