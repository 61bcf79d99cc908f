package org.coralcensus.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.lens.LensSource;
import org.coralcensus.study.optics.LensSettings;
import org.coralcensus.study.optics.Lenses;
import org.coralcensus.study.optics.Undistortion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "undistort",
    description = "Write copies of photos, and their outlines, without the lens's distortion.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  coralcensus undistort 2013/*.jpg --lens lens.yml --out corrected",
      "  coralcensus undistort 2013 --lens lens.yml --top-down --out maps",
      "",
      "A census needs no copies: `run` corrects the outlines themselves."
    })
@SuppressWarnings("NullAway.Init")
final class UndistortCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin LensArguments lensArguments;

  @Parameters(paramLabel = "PHOTO", arity = "1..*", description = "Photos, or folders of them.")
  List<Path> photos;

  @Option(
      names = "--lens",
      paramLabel = "FILE",
      description = "OpenCV's YAML, or Agisoft's or lensfun's XML.")
  Optional<Path> lens = Optional.empty();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the copies.")
  Path out;

  @Option(names = "--keep-all", description = "Enlarge each copy to hold the whole photo.")
  boolean keepAll;

  @Option(
      names = "--top-down",
      description = "Write TIFFs calibrated in cm, from each photo's frame, plate or scale marks.")
  boolean topDown;

  @Option(
      names = "--mm-per-px",
      paramLabel = "MM",
      description = "The pixel size of top-down copies (default: the photo's own).")
  Optional<Double> mmPerPx = Optional.empty();

  @Option(names = "--replace", description = "Replace different images of the same name in DIR.")
  boolean replace;

  @Override
  public Integer call() {
    if (lens.isEmpty() && (!topDown || lensArguments.flatPort)) {
      throw new InputException("No lens profile was given. Add --lens FILE.");
    }
    if (mmPerPx.isPresent() && !(topDown && mmPerPx.get() > 0 && mmPerPx.get() < 1000)) {
      throw new InputException(
          "--mm-per-px needs --top-down, and a number above 0 and under 1000.");
    }
    lens.ifPresent(file -> LensSource.read(file, lensArguments.model));
    var settings =
        new LensSettings(
            lens, lensArguments.model, lensArguments.waterIndex(), Optional.empty(), false);
    var undistortion =
        new Undistortion(new Lenses(settings, List.of()), out, keepAll, topDown, mmPerPx, replace);
    return PhotoArguments.forEach(
        PhotoArguments.expand(photos),
        photo -> "Wrote " + undistortion.write(photo),
        spec.commandLine());
  }
}
