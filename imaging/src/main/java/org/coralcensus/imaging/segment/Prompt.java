package org.coralcensus.imaging.segment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * What is known of a colony before it is outlined.
 *
 * @param area the box, loop or outline; empty for clicks alone
 * @param clicks in the order in which they were made
 */
public record Prompt(Kind kind, PixelRegion area, List<Click> clicks) {
  /** How the area relates to the colony. */
  public enum Kind {
    /** An upright box whose sides nearly touch the colony. */
    BOX,
    /** A quick line around the colony, mostly outside it. */
    LOOP,
    /** An outline from another year: the colony may since have grown or shrunk. */
    CARRIED,
    /** An outline that is right, except where it is clicked. */
    OUTLINE,
    /** No area, only clicks. */
    CLICKS
  }

  /** A spot that the outline must hold, or must leave out. */
  public record Click(Pixel at, boolean inside) {}

  public Prompt {
    clicks = List.copyOf(clicks);
  }

  public static Prompt box(Envelope box) {
    return of(
        Kind.BOX, PixelRegion.box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
  }

  /** A box if the area is an upright rectangle, and otherwise a loop. */
  public static Prompt around(PixelRegion area) {
    return of(area.area() > 0.99 * area.bounds().getArea() ? Kind.BOX : Kind.LOOP, area);
  }

  public static Prompt carried(PixelRegion earlier) {
    return of(Kind.CARRIED, earlier);
  }

  /** An outline in this photo, such as a proposal, that clicks are about to correct. */
  public static Prompt correcting(PixelRegion outline) {
    return of(Kind.OUTLINE, outline);
  }

  public static Prompt clicks(List<Pixel> inside, List<Pixel> outside) {
    return new Prompt(
        Kind.CLICKS,
        PixelRegion.EMPTY,
        Stream.concat(
                inside.stream().map(at -> new Click(at, true)),
                outside.stream().map(at -> new Click(at, false)))
            .toList());
  }

  private static Prompt of(Kind kind, PixelRegion area) {
    return new Prompt(kind, area, List.of());
  }

  public List<Pixel> inside() {
    return clicks.stream().filter(Click::inside).map(Click::at).toList();
  }

  public List<Pixel> outside() {
    return clicks.stream().filter(click -> !click.inside()).map(Click::at).toList();
  }

  /** This prompt with one more correcting click. */
  public Prompt withClick(Pixel click, boolean isInside) {
    return new Prompt(
        kind, area, Stream.concat(clicks.stream(), Stream.of(new Click(click, isInside))).toList());
  }

  public Prompt withArea(PixelRegion other) {
    return new Prompt(kind, other, clicks);
  }

  /** The part that lies on a photo. Empty if that is under 2 pixels wide, or has no inside. */
  public Optional<Prompt> within(ImageSize photo) {
    var shown =
        new Prompt(
            kind,
            area.intersection(photo.bounds()),
            clicks.stream().filter(click -> Regions.holds(photo.bounds(), click.at())).toList());
    boolean usable = kind == Kind.CLICKS ? !shown.inside().isEmpty() : shown.area.area() >= 4;
    return usable ? Optional.of(shown) : Optional.empty();
  }

  /** A click inside the colony but beyond the area shows that it was drawn too small. */
  public Prompt reachingClicks() {
    List<Pixel> beyond = inside().stream().filter(at -> !Regions.holds(area, at)).toList();
    if (beyond.isEmpty()) {
      return this;
    }
    PixelRegion reach = Regions.discs(beyond, 1 + Math.sqrt(area.area()) / 10);
    Geometry both = PixelRegion.union(List.of(area, reach)).geometry();
    return withArea(new PixelRegion(kind == Kind.BOX ? both.getEnvelope() : both.convexHull()));
  }
}
