package org.coralcensus.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.lens.FlatPort;
import picocli.CommandLine.Option;

/** The options of commands that read a lens profile. */
final class LensArguments {
  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "The lens meant, in a lensfun file with several.")
  Optional<String> model = Optional.empty();

  @Option(
      names = "--flat-port",
      description = "The profile was made in air, and the photos in sea water through a flat port.")
  boolean flatPort;

  Optional<Double> waterIndex() {
    return flatPort ? Optional.of(FlatPort.SEA_WATER) : Optional.empty();
  }

  /** Also keeps a slip of the shell's from putting a profile in place of a photo. */
  static void requireYaml(Path out) {
    if (!FileNames.extension(out).matches("ya?ml")) {
      throw new InputException(out, "is not a name for a lens profile", "End --out in .yml");
    }
  }
}
