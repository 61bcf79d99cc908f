package org.coralcensus.study.optics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.coralcensus.imaging.calibration.StraightFit;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.lens.FlatPort;
import org.coralcensus.imaging.lens.LensProfile;
import org.coralcensus.imaging.lens.LensSource;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.photo.PhotoInfo;

/**
 * Chooses each photo's lens: its profile; failing that, the lens that straightens the marks on all
 * of its camera's photos; failing that, a flat port alone. Threads may share it.
 */
public final class Lenses {

  /**
   * Standard errors of a corner's area: a fit above the first is noted, above the second unused.
   */
  private static final double DOUBTFUL_FIT = 0.02;

  private static final double USELESS_FIT = 0.05;

  /** What decides a photo's lens. {@code profile} is its entry in {@code photos.csv}. */
  public record Shot(
      Path photo, PhotoInfo info, Optional<Path> profile, List<Mark.Straight> straights) {}

  /** Photos that share a lens, as far as their headers tell. */
  private record Camera(String name, OptionalDouble focalLengthMm, ImageSize size) {
    static Camera of(PhotoInfo info) {
      return new Camera(info.camera(), info.focalLengthMm(), info.size());
    }
  }

  private record Use(Optional<Path> profile, Camera camera) {}

  private final LensSettings settings;
  private final Map<Camera, List<List<Pixel>>> lines = new HashMap<>();
  private final Map<Use, PhotoLens> chosen = new ConcurrentHashMap<>();

  /** Pools the marks of all a study's photos. Those without marks may be left out. */
  public Lenses(LensSettings settings, List<Shot> shots) {
    this.settings = settings;
    for (Shot shot : shots) {
      if (settings.fitStraight() && shot.profile().isEmpty()) {
        shot.straights()
            .forEach(
                mark ->
                    lines
                        .computeIfAbsent(Camera.of(shot.info()), camera -> new ArrayList<>())
                        .add(mark.vertices()));
      }
    }
  }

  /** Throws {@link InputException} for a profile that cannot be read or cannot be this photo's. */
  public PhotoLens of(Shot shot) {
    return chosen.computeIfAbsent(
        new Use(shot.profile().or(settings::profile), Camera.of(shot.info())),
        use ->
            use.profile()
                .map(file -> fromFile(file, shot))
                .orElseGet(() -> withoutProfile(use.camera())));
  }

  private PhotoLens fromFile(Path file, Shot shot) {
    LensSource source = LensSource.read(file, settings.model());
    LensProfile profile = source.fittedTo(shot.photo(), shot.info());
    return settings
        .waterIndex()
        .filter(index -> !source.includesPort())
        .map(
            index ->
                new PhotoLens(
                    Optional.of(FlatPort.behind(profile, index)),
                    FileNames.name(file) + " + flat port",
                    List.of()))
        .orElseGet(() -> new PhotoLens(Optional.of(profile), FileNames.name(file), List.of()));
  }

  /** Lines marked under water already show the port's bending, so it is not added to their fit. */
  private PhotoLens withoutProfile(Camera camera) {
    List<List<Pixel>> marked = lines.getOrDefault(camera, List.of());
    Optional<StraightFit> fit =
        StraightFit.of(marked, camera.size()).filter(f -> f.areaError() <= USELESS_FIT);
    List<PhotoLens.Doubt> doubts = new ArrayList<>();
    String more =
        "Mark more long lines near the edges of this camera's photos, with five or more points each";
    if (fit.isPresent()) {
      if (fit.get().areaError() > DOUBTFUL_FIT) {
        doubts.add(
            new PhotoLens.Doubt(
                "the `straight` marks fix areas near the corners only to "
                    + Math.round(100 * fit.get().areaError())
                    + "%",
                more));
      }
      if (fit.get().dropped() > 0) {
        doubts.add(
            new PhotoLens.Doubt(
                fit.get().dropped()
                    + " of this camera's `straight` marks stay bent, and were left out",
                "Remove marks on slack strings and bowed bars"));
      }
      return new PhotoLens(Optional.of(fit.get().profile()), "straight marks", doubts);
    }
    if (!marked.isEmpty()) {
      doubts.add(
          new PhotoLens.Doubt("the `straight` marks do not fix the lens, and were not used", more));
    }
    Optional<LensProfile> port =
        settings
            .waterIndex()
            .flatMap(index -> pinhole(camera).map(inAir -> FlatPort.behind(inAir, index)));
    if (port.isEmpty() && settings.waterIndex().isPresent()) {
      doubts.add(
          new PhotoLens.Doubt(
              "the flat port was not corrected, since nothing tells the lens's field of view",
              "Give a profile, or `focal_length_35mm` under [lens]"));
    }
    return new PhotoLens(port, port.isPresent() ? "flat port" : "", doubts);
  }

  private Optional<LensProfile> pinhole(Camera camera) {
    return settings
        .focal35mm()
        .map(
            mm ->
                LensProfile.radial(
                    camera.size(),
                    mm * camera.size().diagonal() / PhotoInfo.FULL_FRAME_DIAGONAL_MM,
                    0));
  }
}
