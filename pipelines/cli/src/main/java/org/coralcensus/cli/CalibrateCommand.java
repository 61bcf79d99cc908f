package org.coralcensus.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.calibration.Checker;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.study.optics.BoardPhotos;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "calibrate",
    description = "Make a lens profile from photos of a chessboard.",
    footerHeading = "%nExample:%n",
    footer = {
      "  coralcensus calibrate board/*.jpg --checker 9x7 --out lens.yml",
      "",
      "Take a dozen photos under water, in the housing and at the zoom of the survey.",
      "Tilt the board a different way each time, and bring it into every corner."
    })
@SuppressWarnings("NullAway.Init")
final class CalibrateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "PHOTO", arity = "1..*", description = "Photos, or folders of them.")
  List<Path> photos;

  @Option(
      names = "--checker",
      required = true,
      paramLabel = "9x7",
      description = "Squares across and down, not inner corners.")
  String checker;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      defaultValue = "lens.yml",
      description = "The profile to write (default: ${DEFAULT-VALUE}).")
  Path out;

  @Override
  public Integer call() {
    Checker board =
        Checker.parse(checker, 4)
            .orElseThrow(
                () ->
                    new InputException(
                        "--checker "
                            + checker
                            + " is not a count of squares. Write it as in 9x7, with 4 to 25 squares a side."));
    LensArguments.requireYaml(out);
    PrintWriter err = spec.commandLine().getErr();
    BoardPhotos result =
        BoardPhotos.calibrate(
            PhotoArguments.expand(photos), board, photo -> err.println("Searching " + photo));
    AtomicFile.write(out, result.yaml());
    PrintWriter printed = spec.commandLine().getOut();
    result.verdicts().forEach(printed::println);
    result.summary().forEach(printed::println);
    result.warnings().forEach(warning -> printed.println("Warning: " + warning));
    printed.println("Wrote " + out);
    return result.unreadable() > 0 ? Main.PARTLY_DONE : Main.DONE;
  }
}
