package org.coralcensus.imaging.lens;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.photo.PhotoInfo;

/** A lens file of any kind, read once: OpenCV's YAML, or OpenCV's, Agisoft's or lensfun's XML. */
public final class LensSource {
  private final Function<PhotoInfo, LensProfile> profiles;
  private final boolean includesPort;
  private final Path file;

  private LensSource(Path file, boolean includesPort, Function<PhotoInfo, LensProfile> profiles) {
    this.file = file;
    this.includesPort = includesPort;
    this.profiles = profiles;
  }

  /** Reads a file; {@code model} picks the lens in a lensfun file that has several. */
  public static LensSource read(Path file, Optional<String> model) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xml")) {
      LensProfile profile = LensFile.read(file);
      return new LensSource(file, LensFile.includesPort(file), photo -> profile);
    }
    XmlFile xml = XmlFile.read(file);
    if (xml.name().equals("lensdatabase")) {
      return new LensSource(file, false, photo -> LensfunProfile.read(xml, photo, model));
    }
    if (xml.name().equals("opencv_storage")) {
      LensProfile profile = LensFile.read(xml);
      return new LensSource(file, false, photo -> profile);
    }
    if (!List.of("calibration", "document").contains(xml.name())) {
      throw new InputException(
          file,
          "is neither an Agisoft calibration nor a lensfun database",
          "Give one of those, or OpenCV's YAML or XML");
    }
    LensProfile profile = AgisoftProfile.read(xml);
    return new LensSource(file, false, photo -> profile);
  }

  /** Whether a flat port has already been worked into the profile, and must not be again. */
  public boolean includesPort() {
    return includesPort;
  }

  /** The profile as the file has it. Only lensfun's depends on the photo. */
  public synchronized LensProfile profile(PhotoInfo photo) {
    return profiles.apply(photo);
  }

  /** The profile at a photo's size, which is refused if it cannot belong to that photo. */
  public LensProfile fittedTo(Path photoFile, PhotoInfo photo) {
    LensProfile profile = profile(photo);
    Optional<String> misfit = profile.misfit(photo.size());
    if (misfit.isPresent()) {
      throw new InputException(
          photoFile,
          "the lens profile " + file.getFileName() + " does not fit: " + misfit.get(),
          "Give the profile of this camera, and the photo uncropped and unrotated");
    }
    return profile.resizedTo(photo.size());
  }
}
