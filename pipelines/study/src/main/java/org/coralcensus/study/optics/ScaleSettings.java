package org.coralcensus.study.optics;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coralcensus.imaging.calibration.Checker;
import org.coralcensus.imaging.finding.MarkerFinder;
import org.coralcensus.imaging.text.Lengths;
import org.coralcensus.study.toml.Section;

/**
 * The {@code [scale]} section of the settings: what to look for in photos that have no scale marks.
 *
 * @param frameCm the two sides of a frame's opening; empty when none is looked for
 * @param framePhotos photos whose marked frame is carried to others, as written in the settings
 */
public record ScaleSettings(
    Optional<Plate> plate,
    Optional<Marker> marker,
    List<Double> frameCm,
    List<String> framePhotos) {
  /** A checker plate. */
  public record Plate(Checker checker, double squareCm) {}

  /** An ArUco marker, measured across its black border. */
  public record Marker(MarkerFinder.Family family, double sideCm) {}

  public static ScaleSettings read(Section section) {
    section.allowOnly("checker", "square", "aruco", "marker", "frame", "frame_from");
    requireTogether(section, "checker", "square");
    requireTogether(section, "aruco", "marker");
    return new ScaleSettings(
        section.lengthCm("square").map(cm -> new Plate(checker(section), cm)),
        section.lengthCm("marker").map(cm -> new Marker(family(section), cm)),
        section.text("frame").map(text -> sides(section, text)).orElse(List.of()),
        section.texts("frame_from").stream().map(path -> path.replace('\\', '/')).toList());
  }

  /** Whether anything is looked for. */
  public boolean searches() {
    return plate.isPresent() || marker.isPresent() || !frameCm.isEmpty() || !framePhotos.isEmpty();
  }

  private static void requireTogether(Section section, String pattern, String size) {
    if (section.keys().contains(pattern) != section.keys().contains(size)) {
      throw section.fault(pattern, "goes together with `" + size + "`", "Give both, or neither");
    }
  }

  private static Checker checker(Section section) {
    return section
        .text("checker")
        .flatMap(text -> Checker.parse(text, 3))
        .orElseThrow(
            () ->
                section.fault(
                    "checker",
                    "is not a count of squares",
                    "Write it as in \"4x4\", with 3 to 25 squares a side"));
  }

  private static MarkerFinder.Family family(Section section) {
    // OpenCV's names, such as DICT_4X4_50, serve as well.
    String name =
        section
            .text("aruco")
            .orElseThrow()
            .strip()
            .toLowerCase(Locale.ROOT)
            .replaceAll("^(dict_)?(aruco_)?|_\\d+$", "");
    List<MarkerFinder.Family> families = List.of(MarkerFinder.Family.values());
    return families.stream()
        .filter(family -> family.label().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                section.fault(
                    "aruco",
                    "is not a family of markers",
                    "Use one of " + families.stream().map(MarkerFinder.Family::label).toList()));
  }

  private static List<Double> sides(Section section, String text) {
    List<Double> sides = Lengths.sidesCm(text);
    if (sides.isEmpty()) {
      throw section.fault("frame", "is not a size", "Write the opening as in \"50x50 cm\"");
    }
    return List.of(sides.get(0), sides.get(sides.size() - 1));
  }
}
