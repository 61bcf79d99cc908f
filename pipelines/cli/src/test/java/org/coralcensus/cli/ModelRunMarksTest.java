package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run's transitions say besides sizes and fates, and the models then tell. */
class ModelRunMarksTest {
  @TempDir Path scratch;

  /**
   * Each first size is the mean of two photos a factor of 1.1 apart. A tenth were outlined by
   * machine.
   */
  private Path transitions() {
    var random = new SplittableRandom(1);
    var text =
        new StringBuilder(
            "plot,colony,date,date_next,area_cm2,area_next_cm2,survived,fate,flags,drawn_by,drawn_by_next,replicate_areas_cm2,replicate_areas_next_cm2\n");
    for (int i = 0; i < 100; i++) {
      double size = Math.pow(10, random.nextGaussian(1.5, 0.4));
      String fate =
          i < 80
              ? size * Math.exp(0.4 * random.nextGaussian()) + ",1,growth,"
              : i < 95 ? ",0,death," : ",,unknown,not_aligned";
      text.append(
          String.join(
              ",",
              i < 95 ? "Q1" : "Q2",
              "c" + i,
              "2020-06-01,2021-06-01",
              "" + size,
              fate,
              i % 10 == 0 ? "machine" : "person",
              "person",
              size * 2 / 2.1 + ";" + size * 2.2 / 2.1,
              "\n"));
    }
    return ModelResult.write(scratch, "transitions.csv", text.toString());
  }

  @Test
  void unalignedIntervalsAndMachineOutlinesAreCounted() {
    ModelResult result = ModelResult.run(scratch, "growth --bootstrap 0", transitions());
    assertThat(result.group().get("unaligned").toString())
        .isEqualTo("{\"intervals\":1,\"colonies\":5}");
    assertThat(result.group().get("machine_sizes").toString())
        .isEqualTo("{\"uncorrected\":8,\"of\":160}");
    assertThat(result.files().get("report.html")).contains("λ are too high", "never corrected");
  }

  /**
   * One photo errs by log10(1.1)/√2. Half the sizes are means of two, which leaves 3/4 of that
   * variance.
   */
  @Test
  void replicatePhotosCorrectLambdaUnasked() {
    JsonNode corrected =
        ModelResult.run(scratch, "ipm --bootstrap 0 --mesh 30", transitions()).group();
    assertThat(corrected.at("/size_error/sd").asDouble())
        .isCloseTo(Math.log10(1.1) * Math.sqrt(0.75 / 2), within(1e-6));
    JsonNode exact =
        ModelResult.run(scratch, "ipm --bootstrap 0 --mesh 30 --size-error 0", transitions())
            .group();
    assertThat(exact.get("lambda").asDouble())
        .isCloseTo(corrected.get("lambda_uncorrected").asDouble(), within(1e-6));
    assertThat(
            ModelResult.run(scratch, "ipm --bootstrap 0 --mesh 30 --growth shash", transitions())
                .printed())
        .contains("λ is not corrected");
  }
}
