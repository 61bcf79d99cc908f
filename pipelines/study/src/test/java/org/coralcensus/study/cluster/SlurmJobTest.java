package org.coralcensus.study.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The answers are in the form that the manual of sbatch gives for --parsable. */
class SlurmJobTest {
  private static final SlurmJob MERGE = new SlurmJob(List.of("--clusters=east,west"), "");

  @Test
  void mergeFollowsTheArrayToTheClusterThatTookIt() {
    assertThat(MERGE.after(SlurmJob.understood("41;west", 0)).options())
        .endsWith("--dependency=afterany:41", "--clusters=west");
    assertThat(MERGE.after(SlurmJob.understood("41", 0)).options())
        .endsWith("--dependency=afterany:41");
  }

  @Test
  void arrayThatIsTooLargeIsToldToLowerItsTasks() {
    assertThatThrownBy(
            () ->
                SlurmJob.understood(
                    "sbatch: error: Batch job submission failed: Invalid job array specification",
                    1))
        .hasMessageContaining("Lower --tasks");
  }
}
