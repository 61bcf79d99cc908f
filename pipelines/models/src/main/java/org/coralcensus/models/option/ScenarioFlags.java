package org.coralcensus.models.option;

import java.util.List;
import org.coralcensus.demography.matrix.Scenario;

/** Options that ask what would follow from other rates. */
public final class ScenarioFlags {
  private static final Flag SURVIVAL =
      Flag.of("survival-factor", "X", "Scenario: multiply survival by this.").or("1");
  private static final Flag RECRUITMENT =
      Flag.of("recruitment-factor", "X", "Scenario: multiply recruitment by this.").or("1");

  public static final List<Flag> FLAGS = List.of(SURVIVAL, RECRUITMENT);

  private ScenarioFlags() {}

  public static Scenario from(Arguments given) {
    return new Scenario(
        given.number(SURVIVAL, 0, 100).orElseThrow(),
        given.number(RECRUITMENT, 0, 1000).orElseThrow());
  }
}
