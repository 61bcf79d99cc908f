package org.coralcensus.tracking.census;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.tracking.identity.Traced;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.FlatPhoto;

/**
 * Something that a person should look at.
 *
 * @param severity orders doubts of one kind, the greatest first
 * @param sights the places to look at, the earlier first
 */
public record Doubt(Kind kind, double severity, List<Sight> sights, String why, String how) {
  public static final Comparator<Doubt> WORST_FIRST =
      Comparator.comparing(Doubt::kind).thenComparingDouble(doubt -> -doubt.severity());

  /** Kinds of doubt, from those that can spoil a whole plot to those that touch one size. */
  public enum Kind {
    PHOTO_FAILED,
    PHOTO_LIST,
    OUTLINES_DO_NOT_FIT,
    NOT_ALIGNED,
    NO_SCALE,
    IMPOSSIBLE_SIZE,
    SCALE_DISAGREES,
    MAP,
    SCALE_UNCERTAIN,
    MISNAMED,
    TOO_MANY_TAXA,
    STALE_DECISION,
    TOTAL_LOSS,
    TURNOVER,
    WEAK_ALIGNMENT,
    LENS,
    TILT,
    NOT_OUTLINED,
    SKIPPED_SHAPE,
    UNUSED_INPUT,
    UNCHECKED_PROPOSALS,
    SURVEY_DATES,
    TAXON_SPELLING,
    TAG_CONFLICT,
    OVERLAPPING_OUTLINES,
    UNCERTAIN_LINK,
    REPLICATES_DISAGREE,
    OVERGROWN,
    LARGE_DEATH,
    ARRIVAL,
    MISSED,
    SIZE_JUMP;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A photo, or a place in one.
   *
   * @param outline its id; empty for a photo, or for a spot where nothing is drawn
   * @param area in stored pixels; empty for the whole photo
   */
  public record Sight(String photo, String outline, Optional<PixelRegion> area) {
    public static Sight of(String photo) {
      return new Sight(photo, "", Optional.empty());
    }

    static Sight of(FlatPhoto flatPhoto) {
      return of(flatPhoto.view().photo());
    }

    static Sight of(Traced outline) {
      return new Sight(
          outline.ref().photo(), outline.ref().outline(), Optional.of(outline.stored()));
    }
  }

  public static Doubt about(String photo, Kind kind, String why, String how) {
    return new Doubt(kind, 0, List.of(Sight.of(photo)), why, how);
  }

  /** The warning about a decision that changed nothing. */
  public static Doubt unapplied(Decision decision, String reason) {
    return new Doubt(
        Kind.STALE_DECISION,
        0,
        List.of(
            new Sight(decision.subject().photo(), decision.subject().outline(), Optional.empty())),
        "The decision `"
            + decision.action().label()
            + "` ("
            + decision.place()
            + ") was not applied: "
            + reason
            + ".",
        "Correct or delete that line.");
  }

  /** A share as a whole percentage, such as {@code 12%}. */
  public static String percent(double share) {
    return Math.round(100 * share) + "%";
  }
}
