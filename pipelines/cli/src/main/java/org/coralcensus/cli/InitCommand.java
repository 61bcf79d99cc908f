package org.coralcensus.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.coralcensus.imports.archive.StudyInit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "init",
    description = {
      "Scan a folder of photos, and write photos.csv and the settings.",
      "Plots and dates are inferred from folders, names and EXIF. Run again, it adds new photos and keeps your edits."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  coralcensus init reef-photos",
      "  coralcensus init /archive/read-only --out my-study"
    })
@SuppressWarnings("NullAway.Init")
final class InitCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The photos, in any subfolders.")
  private Path archive;

  @Option(
      names = "--out",
      paramLabel = "STUDY",
      description = "Make the study here, and leave DIR untouched.")
  private @Nullable Path study;

  @Override
  public void run() {
    StudyInit.Report report = StudyInit.run(archive, study == null ? archive : study);
    PrintWriter out = spec.commandLine().getOut();
    report.done().forEach(out::println);
    if (!report.doubts().isEmpty()) {
      out.println();
      out.println("To check:");
      report.doubts().forEach(doubt -> out.println("  " + doubt));
    }
  }
}
