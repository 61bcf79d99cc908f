package org.coralcensus.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.lens.FlatPort;
import org.coralcensus.imaging.lens.LensFile;
import org.coralcensus.imaging.lens.LensProfile;
import org.coralcensus.imaging.lens.LensSource;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.PhotoInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "lens",
    description =
        "Convert an Agisoft or lensfun profile, or put one made in air behind a flat port.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  coralcensus import lens metashape.xml --photo Q1.jpg --out lens.yml",
      "  coralcensus import lens compact-olympus.xml --photo Q1.jpg --flat-port \\",
      "      --out lens.yml"
    })
@SuppressWarnings("NullAway.Init")
final class ImportLens implements Runnable {
  @Spec CommandSpec spec;
  @Mixin LensArguments lensArguments;

  @Parameters(
      paramLabel = "PROFILE",
      description = "Agisoft's or lensfun's XML, or OpenCV's YAML or XML.")
  Path file;

  @Option(
      names = "--photo",
      required = true,
      paramLabel = "FILE",
      description = "A photo from the camera, for its size, model and focal length.")
  Path photo;

  @Option(
      names = "--focal",
      paramLabel = "MM",
      description = "The focal length, where EXIF lacks it.")
  Optional<Double> focalMm = Optional.empty();

  @Option(
      names = "--crop-factor",
      paramLabel = "N",
      description = "The camera's, where neither lensfun nor EXIF gives it. APS-C is about 1.5.")
  Optional<Double> cropFactor = Optional.empty();

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The .yml to write.")
  Path out;

  @Override
  public void run() {
    LensArguments.requireYaml(out);
    if (out.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
      throw new InputException(out, "is the profile being converted", "Give --out another name");
    }
    if (cropFactor.filter(factor -> !(factor > 0 && Double.isFinite(factor))).isPresent()) {
      throw new InputException("--crop-factor must be above zero.");
    }
    PhotoInfo exif = PhotoFile.info(photo);
    var info =
        new PhotoInfo(
            exif.size(),
            exif.orientation(),
            exif.taken(),
            exif.camera(),
            focalMm.map(OptionalDouble::of).orElse(exif.focalLengthMm()),
            cropFactor.map(OptionalDouble::of).orElse(exif.cropFactor()));
    LensSource source = LensSource.read(file, lensArguments.model);
    LensProfile profile = source.fittedTo(photo, info);
    if (lensArguments.flatPort && !source.includesPort()) {
      profile = FlatPort.behind(profile, FlatPort.SEA_WATER);
    }
    AtomicFile.write(
        out,
        LensFile.text(profile)
            + (lensArguments.flatPort || source.includesPort() ? LensFile.portNote() : ""));
    spec.commandLine()
        .getOut()
        .println("Wrote " + out + ", for photos of " + profile.size() + " pixels.");
  }
}
