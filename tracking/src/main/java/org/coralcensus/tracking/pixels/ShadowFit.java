package org.coralcensus.tracking.pixels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.tracking.pattern.RobustFit;

/**
 * A map under which the shadows of two photos agree, found from coarse to fine.
 *
 * @param errorPx how far a tile typically lies from its place, on the later flattened photo
 * @param evidence as log odds against chance, from all tiles
 * @param innerEvidence the same from the inner half, which a frame cannot give
 */
public record ShadowFit(RobustFit fit, double errorPx, double evidence, double innerEvidence) {
  /**
   * About twice the most that unrelated real photos reach, and half the least that a true pair
   * does.
   */
  private static final double PROVEN = 22;

  /** The same away from the edges, where frames lie. Chosen with the same photos in view. */
  private static final double PROVEN_INSIDE = 10;

  /** Poses to follow up. On real photos the true one is nearly always the first. */
  private static final int CANDIDATES = 6;

  /** The sides, in cells, at which a pose is refined in turn. */
  private static final int[] LEVELS = {110, 170, 170};

  /** In cells across. The levels of proof hold for this fineness only. */
  private static final int JUDGING_LEVEL = 220;

  /** How far zooms are searched each way, without and with a scale in both photos. */
  private static final double UNKNOWN_ZOOM = 1.5;

  private static final double STATED_ZOOM = 1.16;

  /** At any turn. Empty unless one pose is proven, and no other is. */
  public static Optional<ShadowFit> search(ReefImage earlier, ReefImage later) {
    List<ShadowFit> proven =
        candidates(earlier, later).stream().filter(ShadowFit::isProven).toList();
    return proven.stream()
        .findFirst()
        .filter(
            best ->
                proven.stream()
                    .allMatch(
                        rival ->
                            rival.evidence < best.evidence / 2
                                || isSame(rival.fit.map(), best.fit.map(), earlier, later)));
  }

  /**
   * From a guess that is right to a few per cent of the photo's side. Empty unless it is proven.
   */
  public static Optional<ShadowFit> near(Homography guess, ReefImage earlier, ReefImage later) {
    return refined(guess, earlier, later).filter(ShadowFit::isProven);
  }

  /** The best few poses, refined, with the strongest evidence first. */
  public static List<ShadowFit> candidates(ReefImage earlier, ReefImage later) {
    Optional<Double> stated =
        earlier
            .photo()
            .toCm()
            .flatMap(
                one ->
                    later
                        .photo()
                        .toCm()
                        .map(other -> one.zoomAt(earlier.centre()) / other.zoomAt(later.centre())));
    List<Homography> distinct = new ArrayList<>();
    for (PoseSearch.Pose pose :
        PoseSearch.all(
            earlier,
            later,
            stated.orElse(later.side() / earlier.side()),
            stated.isPresent() ? STATED_ZOOM : UNKNOWN_ZOOM)) {
      if (distinct.size() < CANDIDATES
          && distinct.stream().noneMatch(map -> isSame(map, pose.map(), earlier, later))) {
        distinct.add(pose.map());
      }
    }
    return distinct.stream()
        .flatMap(guess -> refined(guess, earlier, later).stream())
        .sorted(Comparator.comparingDouble(fit -> -fit.evidence))
        .toList();
  }

  public boolean isProven() {
    return evidence >= PROVEN && innerEvidence >= PROVEN_INSIDE;
  }

  private static Optional<ShadowFit> refined(Homography guess, ReefImage earlier, ReefImage later) {
    Optional<Homography> rough = Optional.of(guess);
    for (int level : LEVELS) {
      rough =
          rough
              .flatMap(map -> fitted(tiles(map, level, earlier, later), earlier))
              .map(RobustFit::map);
    }
    return rough
        .map(map -> tiles(map, JUDGING_LEVEL, earlier, later))
        .flatMap(
            match ->
                fitted(match, earlier)
                    .map(
                        fit ->
                            new ShadowFit(
                                fit,
                                RobustFit.typicalResidual(fit.map(), match.ties()),
                                match.all().evidence(),
                                match.inner().evidence())));
  }

  private static Optional<RobustFit> fitted(TileMatch match, ReefImage earlier) {
    return RobustFit.of(match.ties(), earlier.photo());
  }

  private static TileMatch tiles(Homography map, int cells, ReefImage earlier, ReefImage later) {
    double zoom = map.zoomAt(earlier.centre());
    double cell =
        Math.max(
            Math.min(earlier.side(), later.side() / zoom) / cells,
            Math.max(earlier.finestCell(), later.finestCell() / zoom));
    return TileMatch.of(earlier.shadows(cell), later.shadows(cell * zoom), map);
  }

  private static boolean isSame(
      Homography one, Homography other, ReefImage earlier, ReefImage later) {
    return earlier.photo().probes().stream()
        .allMatch(probe -> one.apply(probe).distanceTo(other.apply(probe)) < 0.08 * later.side());
  }
}
