package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coralcensus.tables.results.FileTrees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterTest {
  @TempDir Path folder;

  private Path study(String name) {
    return SmallStudy.outlinesOnly(folder.resolve(name), 3);
  }

  private Map<String, String> localResults() {
    Path local = study("local");
    assertThat(Invocation.of("run", local).exit()).isZero();
    return SmallStudy.hashes(local.resolve("results"));
  }

  @Test
  void mergeRefusesUntilEveryShardIsDoneAndThenMatchesALocalRun() {
    Path study = study("sharded");
    assertThat(Invocation.of("shard", study, "--index", 1, "--count", 2).exit()).isZero();
    Invocation early = Invocation.of("merge", study);
    assertThat(early.exit()).isEqualTo(2);
    assertThat(early.err()).contains("1 of 3 plots", "(Q2)");
    assertThat(study.resolve("results/census.csv")).doesNotExist();

    Invocation.of("shard", study, "--index", 2, "--count", 2);
    assertThat(Invocation.of("merge", study).exit()).isZero();
    assertThat(SmallStudy.hashes(study.resolve("results"))).isEqualTo(localResults());
  }

  @Test
  void mergeRefusesAShardWhoseOutlinesHaveChanged() {
    Path study = study("edited");
    Invocation.of("shard", study, "--index", 1, "--count", 1);
    SmallStudy.dropOneOutline(study.resolve("2020/Q3.geojson"));
    assertThat(Invocation.of("merge", study).err()).contains("(Q3)");
  }

  @Test
  void slurmRedoesOnlyTheTaskThatWasKilled() throws Exception {
    Path study = study("it's a $(reef) study");
    String[] submit = Invocation.asProcess("submit", study).toArray(String[]::new);
    try (var slurm = new SlurmCluster(folder.resolve("slurm"))) {
      slurm.start();
      String task = slurm.run(submit).replaceFirst("(?s).*Array job: (\\d+).*", "$1") + "_3";
      slurm.await(() -> slurm.run("squeue", "-h", "-j", task, "-o", "%t").equals("R"));
      slurm.run("scancel", "--full", "--signal=KILL", task);
      slurm.await(() -> slurm.run("squeue", "-h").isEmpty());
      assertThat(study.resolve("results/census.csv")).doesNotExist();
      assertThat(logs(study, "merge")).singleElement().asString().contains("1 of 3 plots", "(Q3)");

      assertThat(slurm.run(submit)).contains("Plots to do: 1 of 3");
      slurm.await(() -> slurm.run("squeue", "-h").isEmpty());
    }
    assertThat(logs(study, "shard")).filteredOn(log -> log.contains("is done")).hasSize(3);
    assertThat(SmallStudy.hashes(study.resolve("results"))).isEqualTo(localResults());
  }

  private static List<String> logs(Path study, String step) throws IOException {
    List<String> logs = new ArrayList<>();
    for (String name : FileTrees.list(study.resolve("results-logs"))) {
      if (name.startsWith(step)) {
        logs.add(Files.readString(study.resolve("results-logs").resolve(name)));
      }
    }
    return logs;
  }
}
