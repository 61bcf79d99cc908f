package org.coralcensus.study.optics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.calibration.Calibration;
import org.coralcensus.imaging.calibration.Checker;
import org.coralcensus.imaging.calibration.Chessboard;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.lens.LensFile;
import org.coralcensus.imaging.lens.LensProfile;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.scale.ScaleFit;

/**
 * A lens calibrated from chessboard photos, with an account of each photo.
 *
 * @param verdicts one line for each photo
 * @param unreadable how many photos could not be opened
 */
public record BoardPhotos(Calibration calibration, List<String> verdicts, int unreadable) {

  /** These three are choices, and decide only which advice is given. */
  private static final double GOOD_COVERAGE = 0.6;

  private static final double GOOD_FOCAL_ERROR = 0.02;
  private static final int ENOUGH_VIEWS = 8;

  private record Sighting(Optional<ImageSize> size, List<Pixel> corners, String fault) {}

  /**
   * Uses the photos of the commonest size. {@code progress} hears of each photo as it is opened.
   */
  public static BoardPhotos calibrate(List<Path> photos, Checker board, Consumer<Path> progress) {
    List<Sighting> sightings =
        photos.parallelStream().map(photo -> look(photo, board, progress)).toList();
    List<ImageSize> sizes =
        sightings.stream()
            .filter(s -> s.fault().isEmpty())
            .flatMap(s -> s.size().stream())
            .toList();
    ImageSize size =
        sizes.stream()
            .max(Comparator.comparingInt(s -> Collections.frequency(sizes, s)))
            .orElse(new ImageSize(0, 0));
    Predicate<Sighting> usable = s -> s.fault().isEmpty() && s.size().equals(Optional.of(size));
    List<List<Pixel>> views =
        sightings.stream().filter(usable).map(Sighting::corners).distinct().toList();
    Calibration calibration =
        Calibration.of(views, board, size)
            .orElseThrow(() -> failure(sightings, views.size(), board));
    List<String> verdicts = new ArrayList<>();
    for (int i = 0; i < photos.size(); i++) {
      Sighting sighting = sightings.get(i);
      String verdict =
          usable.test(sighting)
              ? verdict(calibration.views().get(views.indexOf(sighting.corners())))
              : "not used: "
                  + (sighting.fault().isEmpty()
                      ? "it is not " + size + " like the others"
                      : sighting.fault());
      verdicts.add(FileNames.name(photos.get(i)) + ": " + verdict);
    }
    return new BoardPhotos(
        calibration, verdicts, (int) sightings.stream().filter(s -> s.size().isEmpty()).count());
  }

  private static Sighting look(Path photo, Checker board, Consumer<Path> progress) {
    progress.accept(photo);
    try (Picture picture = PhotoFile.grey(photo, 3000)) {
      Optional<List<Pixel>> corners = Chessboard.corners(picture, board);
      return new Sighting(
          Optional.of(picture.stored()),
          corners.orElse(List.of()),
          corners.isPresent() ? "" : "no whole " + board + " board was found");
    } catch (InputException e) {
      return new Sighting(Optional.empty(), List.of(), String.valueOf(e.getMessage()));
    }
  }

  private static InputException failure(List<Sighting> sightings, int views, Checker board) {
    if (sightings.stream().allMatch(sighting -> sighting.size().isEmpty())) {
      return new InputException(sightings.get(0).fault());
    }
    return new InputException(
        views < Calibration.FEWEST_VIEWS
            ? "A whole "
                + board
                + " board was found in "
                + views
                + " different photos of one size, and "
                + Calibration.FEWEST_VIEWS
                + " are needed. --checker counts squares: a board with "
                + board
                + " inner corners is "
                + new Checker(board.columns() + 1, board.rows() + 1)
                + "."
            : "These views do not fix a lens. Tilt the board by 20 to 45 degrees, a different way in each photo.");
  }

  private static String verdict(Calibration.View view) {
    return String.format(
        Locale.ROOT,
        view.kept() ? "%.2f px" : "rejected: its error, %.2f px, is far above the others'",
        view.errorPx());
  }

  /** The figures that a methods section would give. */
  public List<String> summary() {
    LensProfile profile = calibration.profile();
    return List.of(
        String.format(
            Locale.ROOT,
            "Error: %.3f px (root mean square), from %d of %d photos",
            calibration.errorPx(),
            keptViews(),
            verdicts.size()),
        String.format(Locale.ROOT, "Coverage: %.0f%% of the frame", 100 * calibration.coverage()),
        String.format(
            Locale.ROOT,
            "Focal length: %.1f px (standard error %.1f%%)",
            profile.fy(),
            100 * calibration.focalError()),
        String.format(
            Locale.ROOT,
            "Coefficients: %s (k1 = %.4f)",
            calibration.terms().label(),
            profile.coefficients().get(0)));
  }

  /** What would make the profile more trustworthy. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (calibration.coverage() < GOOD_COVERAGE) {
      warnings.add(
          "The board never came near some edges, so the profile is a guess there. Add photos with the board in each corner.");
    }
    if (!(calibration.focalError() <= GOOD_FOCAL_ERROR)) {
      warnings.add(
          "The focal length is poorly fixed. Add photos with the board tilted by 20 to 45 degrees.");
    }
    if (calibration.errorPx() > ScaleFit.clickErrorPx(calibration.profile().size())) {
      warnings.add(
          "The error is large. Check that the board is flat, and that zoom and focus did not change.");
    }
    if (keptViews() < ENOUGH_VIEWS) {
      warnings.add("Few views were usable. Take a dozen or more.");
    }
    return warnings;
  }

  private long keptViews() {
    return calibration.views().stream().filter(Calibration.View::kept).count();
  }

  /** The profile in OpenCV's YAML, with its error and coverage. */
  public String yaml() {
    return LensFile.text(calibration.profile())
        + String.format(
            Locale.ROOT,
            "nframes: %d\navg_reprojection_error: %.4f\ncoverage: %.3f\n",
            keptViews(),
            calibration.errorPx(),
            calibration.coverage());
  }
}
