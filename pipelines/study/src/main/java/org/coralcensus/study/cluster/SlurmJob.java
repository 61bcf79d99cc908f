package org.coralcensus.study.cluster;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;

/**
 * A batch job: the options of {@code sbatch}, and the script that it is fed.
 *
 * @param options later ones override earlier ones
 */
public record SlurmJob(List<String> options, String script) {
  /**
   * A job that runs one command. {@code shellTail} is appended unquoted, so it may name variables.
   */
  public static SlurmJob running(
      List<String> command, String shellTail, Path workingFolder, List<String> options) {
    return new SlurmJob(
        List.copyOf(options),
        "#!/bin/sh\ncd "
            + quoted(workingFolder.toString())
            + " || exit 2\nexec "
            + line(command)
            + shellTail
            + "\n");
  }

  /**
   * A job that Slurm has taken.
   *
   * @param cluster empty unless Slurm names one, as it does in a federation
   */
  public record Queued(String number, String cluster) {}

  /** On the same cluster, since a job's number means nothing on another. */
  public SlurmJob after(Queued job) {
    List<String> all = new ArrayList<>(options);
    // Not afterok: the merge should run even so, and say which plots are missing.
    all.add("--dependency=afterany:" + job.number());
    if (!job.cluster().isEmpty()) {
      all.add("--clusters=" + job.cluster());
    }
    return new SlurmJob(List.copyOf(all), script);
  }

  public Queued submit() {
    try {
      Process sbatch = new ProcessBuilder(command()).redirectErrorStream(true).start();
      try (OutputStream in = sbatch.getOutputStream()) {
        in.write(script.getBytes(StandardCharsets.UTF_8));
      } catch (IOException endedEarly) {
        sbatch.waitFor();
      }
      String answer =
          new String(sbatch.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      return understood(answer, sbatch.waitFor());
    } catch (IOException e) {
      throw new InputException(
              "sbatch could not be started. Submit from a login node of the cluster, or use `coralcensus run`.")
          .because(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Cancelled");
    }
  }

  static Queued understood(String answer, int exitCode) {
    Matcher job = Pattern.compile("(?m)^(\\d+)(?:;(.*))?$").matcher(answer);
    if (exitCode == 0 && job.find()) {
      return new Queued(job.group(1), Objects.toString(job.group(2), "").strip());
    }
    boolean tooMany =
        Pattern.compile("(?i)job array|MaxSubmit|submit limit").matcher(answer).find();
    throw new InputException(
        "Slurm refused the job: "
            + answer
            + (tooMany
                ? "\nLower --tasks. It must be under the cluster's MaxArraySize (1001 by default, often less) and within your limit of jobs."
                : "\nGive what your cluster needs with --sbatch, as in --sbatch=--account=reef."));
  }

  /** What {@link #submit} would do, for people to read. */
  public String describe() {
    return "# " + line(command()).replace("\n", "\n# ") + "\n" + script;
  }

  private List<String> command() {
    return Stream.concat(Stream.of("sbatch", "--parsable"), options.stream()).toList();
  }

  private static String line(List<String> words) {
    return words.stream().map(SlurmJob::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    return word.matches("[\\w./:=,%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
