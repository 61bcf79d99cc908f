package org.coralcensus.study.optics;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.lens.FlatPort;
import org.coralcensus.study.toml.Section;

/**
 * The {@code [lens]} section of the settings.
 *
 * @param profile for photos that name none of their own
 * @param model the lens meant, in a lensfun file with several
 * @param waterIndex present when profiles were made in air and the photos through a flat port
 * @param focal35mm the lens in air, for a flat port with no profile
 * @param fitStraight whether photos with no profile get a lens from {@code straight} marks
 */
public record LensSettings(
    Optional<Path> profile,
    Optional<String> model,
    Optional<Double> waterIndex,
    Optional<Double> focal35mm,
    boolean fitStraight) {

  public static LensSettings read(Section section) {
    section.allowOnly(
        "profile", "model", "flat_port", "water_index", "focal_length_35mm", "fit_straight");
    boolean flatPort = section.flag("flat_port").orElse(false);
    for (String key : List.of("water_index", "focal_length_35mm")) {
      if (!flatPort && section.keys().contains(key)) {
        throw section.fault(
            key, "is only used for a flat port", "Add flat_port = true, or remove it");
      }
    }
    return new LensSettings(
        section.text("profile").map(path -> section.file().resolveSibling(path.replace('\\', '/'))),
        section.text("model"),
        Optional.of(section.number("water_index", 1.3, 1.4).orElse(FlatPort.SEA_WATER))
            .filter(index -> flatPort),
        section.number("focal_length_35mm", 14, 400),
        section.flag("fit_straight").orElse(true));
  }
}
