package org.coralcensus.study.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.UserCache;
import org.coralcensus.study.cache.Memo;
import org.coralcensus.study.census.ResultTable;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.settings.Settings;
import org.coralcensus.tables.results.Provenance;
import org.coralcensus.tables.results.Sha256;

/**
 * The table that a model is to read, with what its reader must be told. A model never gets a census
 * that is older than its study without knowing.
 */
public record CensusInput(Path table, List<String> warnings) {
  private static final int FILES_NAMED = 3;

  /**
   * A study folder is run, which redoes only what changed. A table is left as it is, with a warning
   * if it lies among results that are out of date.
   */
  public static CensusInput of(Path studyOrTable, RunOptions options) {
    return Files.isDirectory(studyOrTable) && Files.exists(PhotoList.in(studyOrTable))
        ? of(Study.open(studyOrTable), options)
        : new CensusInput(studyOrTable, warningsAbout(studyOrTable));
  }

  /** Runs the study as it was last run, with or without unreviewed proposals. */
  public static CensusInput of(Study study, RunOptions options) {
    boolean unattended =
        Provenance.in(options.resultsOf(study)).filter(CensusInput::usedProposals).isPresent();
    RunOutcome outcome = CensusRun.run(unattended ? study.usingProposals() : study, options);
    List<String> warnings = new ArrayList<>(outcome.failures());
    if (unattended) {
      warnings.add(ProposalFile.NOTICE);
    }
    return new CensusInput(
        outcome.results().resolve(ResultTable.TRANSITIONS.fileName()), List.copyOf(warnings));
  }

  /** The study's files that differ from those that its results were made from, by name. */
  public static List<String> changedSince(Provenance run, Study study) {
    var inputs = new Inputs(study, new Memo(study.folder(), true));
    study.plots().forEach(inputs::keyOf);
    run.inputSha256().keySet().stream()
        .filter(name -> !inputs.hashes().containsKey(name))
        .toList()
        .forEach(name -> inputs.hash(study.folder().resolve(name)));
    return inputs.hashes().entrySet().stream()
        .filter(now -> !now.getValue().equals(run.inputSha256().get(now.getKey())))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  /** Results hold no path of this computer, so for those put elsewhere the user's cache does. */
  static void rememberStudy(Path results, Study study) {
    try {
      AtomicFile.write(pointerFor(results), study.folder().toString());
    } catch (InputException noCacheToWriteIn) {
      return;
    }
  }

  private static List<String> warningsAbout(Path table) {
    try {
      Path results = table.toRealPath().resolveSibling("");
      Optional<Provenance> run =
          Provenance.in(results)
              .filter(
                  made ->
                      made.command().equals("run")
                          && Provenance.filesIn(results).contains(FileNames.name(table)));
      if (run.isEmpty()) {
        return List.of();
      }
      Path pointer = pointerFor(results);
      Path study =
          Files.exists(pointer) ? Path.of(Files.readString(pointer)) : results.resolveSibling("");
      return Stream.concat(
              staleness(run.get(), study).stream(),
              run.filter(CensusInput::usedProposals).map(any -> ProposalFile.NOTICE).stream())
          .toList();
    } catch (IOException toldWhenItIsRead) {
      return List.of();
    }
  }

  private static Optional<String> staleness(Provenance run, Path study) {
    if (!Files.exists(PhotoList.in(study))) {
      return Optional.empty();
    }
    try {
      List<String> changed = changedSince(run, Study.open(study));
      return changed.isEmpty()
          ? Optional.empty()
          : Optional.of(
              "This census is out of date: "
                  + changed.stream()
                      .limit(FILES_NAMED)
                      .collect(
                          Collectors.joining(
                              ", ", "", changed.size() > FILES_NAMED ? " and others" : ""))
                  + " changed after the study was last run. Run it again, or give the model the study's folder in place of the table.");
    } catch (InputException e) {
      return Optional.of(
          "This census may be out of date, since its study cannot be opened. " + e.getMessage());
    }
  }

  private static boolean usedProposals(Provenance run) {
    return run.settings().containsKey(Settings.USE_PROPOSALS);
  }

  private static Path pointerFor(Path results) {
    return UserCache.folder("results").resolve(Sha256.of(results.toString()).substring(0, 32));
  }
}
