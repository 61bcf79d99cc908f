package org.coralcensus.study.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A study as a job array over the shards that are missing, and a merge that waits for it.
 *
 * @param program the words that start Coral Census on any node
 * @param arguments the study folder, and the flags that shards and the merge share
 * @param sbatchOptions the user's own, which override ours
 */
public record Submission(
    List<String> program,
    List<String> arguments,
    Path workingFolder,
    Path logs,
    List<String> sbatchOptions) {
  /** Empty when no shard is missing. */
  public Optional<SlurmJob> array(List<Shard> missing, boolean useCache) {
    return missing.stream()
        .findFirst()
        .map(
            first ->
                SlurmJob.running(
                    command("shard"),
                    (useCache ? "" : " --no-cache")
                        + " --count "
                        + first.count()
                        + " --index \"$SLURM_ARRAY_TASK_ID\"",
                    workingFolder,
                    options(
                        "shard",
                        "%A_%a",
                        "--array="
                            + missing.stream()
                                .map(shard -> String.valueOf(shard.index()))
                                .collect(Collectors.joining(",")))));
  }

  public SlurmJob merge() {
    return SlurmJob.running(command("merge"), "", workingFolder, options("merge", "%j"));
  }

  private List<String> command(String step) {
    return Stream.of(program, List.of(step), arguments).flatMap(List::stream).toList();
  }

  private List<String> options(String step, String jobNumber, String... more) {
    List<String> own =
        List.of(
            "--job-name=coralcensus-" + step,
            "--chdir=" + logs,
            "--output=" + step + "-" + jobNumber + ".log");
    return Stream.of(own, List.of(more), sbatchOptions).flatMap(List::stream).toList();
  }
}
