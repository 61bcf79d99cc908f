package org.coralcensus.fiji.command;

import ij.IJ;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coralcensus.fiji.macro.Field;
import org.coralcensus.fiji.macro.Form;
import org.coralcensus.fiji.macro.Options;
import org.coralcensus.fiji.results.ResultWindows;
import org.coralcensus.fiji.screen.Job;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.fiji.workbench.Workbench;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imports.archive.StudyInit;
import org.coralcensus.study.demo.DemoStudy;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.run.CensusRun;
import org.coralcensus.study.run.RunOptions;
import org.coralcensus.study.run.RunOutcome;
import org.coralcensus.tables.grid.TableOptions;

/** The commands that make, open and run a study. */
final class StudyCommands {
  static final Field STUDY =
      Field.required("study", Field.Kind.FOLDER, "The study's folder, which holds its photos.");

  static final Command OPEN =
      new Command(
          "Open Study",
          "Shows a study's photos and what each still needs. A folder of photos that is no study yet becomes one.",
          List.of(STUDY),
          StudyCommands::open);

  static final Command LIST =
      new Command(
          "List Study Photos",
          "Scans a folder and lists its photos, with plots and dates from folders, names and EXIF. Run again, it adds new photos and keeps your edits.",
          List.of(STUDY),
          (options, watched) -> list(folderOf(options)));

  static final Command DEMO =
      new Command(
          "Make Demo Study",
          "Simulates a reef with known growth and survival, as a study to try things on.",
          List.of(Field.required("folder", Field.Kind.FOLDER, "A new or empty folder.")),
          StudyCommands::demo);

  static final Command REVIEW =
      new Command(
          "Review Links",
          "Shows two years side by side, the worst doubt first.",
          List.of(STUDY),
          StudyCommands::review);

  static final Command RUN =
      new Command(
          "Run Coral Census",
          "Measures and tracks a study's colonies, and writes its tables, models and report.",
          List.of(
              STUDY,
              Field.of(
                  "out",
                  Field.Kind.FOLDER,
                  "Where the results go. Default: results, in the study's folder."),
              Field.of("threads", Field.Kind.TEXT, "How many cores to use. Default: all.").folded(),
              Field.of(
                      "date_order",
                      Field.Kind.TEXT,
                      "dmy or mdy, where the dates in the photo list fit both.")
                  .folded(),
              Field.of(
                      "decimal",
                      Field.Kind.TEXT,
                      "point or comma, where the numbers in the photo list fit both.")
                  .folded(),
              Field.of(
                      "encoding",
                      Field.Kind.TEXT,
                      "The code page of the photo list, as in windows-1250, if accents look wrong.")
                  .folded(),
              Field.of("no_cache", Field.Kind.SWITCH, "Redo every plot and model, changed or not."),
              Field.of(
                  "use_proposals",
                  Field.Kind.SWITCH,
                  "Count proposals that nobody has reviewed. The results say so."),
              Field.of("report", Field.Kind.SWITCH, "Open the report in the browser."),
              Field.of(
                  "show",
                  Field.Kind.SWITCH,
                  "Open the tables and plots also when a macro runs this.")),
          StudyCommands::run);

  private StudyCommands() {}

  static Path folderOf(Options options) {
    return options.path(STUDY.key()).orElseThrow();
  }

  private static Session sessionOf(Options options) {
    if (!Screen.exists()) {
      throw new InputException(
          "This command opens a window, and there is no display. Use Run Coral Census.");
    }
    return Session.of(folderOf(options));
  }

  private static void open(Options options, boolean watched) {
    Path folder = folderOf(options);
    boolean isNew = Screen.exists() && !Files.exists(PhotoList.in(folder));
    List<String> toCheck = isNew ? StudyInit.run(folder, folder).doubts() : List.of();
    Session session = sessionOf(options);
    Workbench bench = Screen.call(() -> Workbench.open(session));
    if (isNew) {
      Screen.later(
          () ->
              bench.warn(
                  ("The plots and dates were guessed from the photos' names and folders, so check them. "
                          + String.join(" ", toCheck))
                      .strip()));
    }
  }

  private static void review(Options options, boolean watched) {
    Session session = sessionOf(options);
    Screen.call(() -> Workbench.open(session).showDoubts());
  }

  private static void list(Path folder) {
    StudyInit.Report report = StudyInit.run(folder, folder);
    report.done().forEach(IJ::log);
    report.doubts().forEach(doubt -> IJ.log("To check: " + doubt));
    Session.changedOutside(folder);
  }

  private static void demo(Options options, boolean watched) {
    Path folder = options.path("folder").orElseThrow();
    Job.run(
        DEMO.title(),
        watched,
        job -> {
          job.say("Simulating a reef…");
          DemoStudy.create(folder);
          job.stopIfCancelled();
          return folder;
        });
    if (watched) {
      Form.remember(STUDY.key(), folder.toString());
      open(new Options(Map.of(STUDY.key(), List.of(folder.toString()))), true);
    }
  }

  private static void run(Options options, boolean watched) {
    Study study =
        Study.open(
            folderOf(options), TableOptions.from(flag -> options.one(flag.replace('-', '_'))));
    int threads =
        options
            .number("threads", 1, 1024)
            .map(Double::intValue)
            .orElse(RunOptions.defaults().threads());
    RunOutcome outcome =
        Job.run(
            RUN.title(),
            watched,
            job ->
                CensusRun.run(
                    options.has("use_proposals") ? study.usingProposals() : study,
                    new RunOptions(options.path("out"), !options.has("no_cache"), threads, job)));
    if (watched || options.has("show")) {
      ResultWindows.show(outcome);
    }
    outcome.failures().forEach(failure -> IJ.log("Failed: " + failure));
    outcome.sentences().forEach(IJ::log);
    if (options.has("report")) {
      ResultWindows.open(outcome.report());
    }
  }
}
