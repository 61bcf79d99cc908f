package org.coralcensus.imaging.segment;

import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.locationtech.jts.geom.Envelope;

/**
 * What is known of a colony before it is outlined.
 *
 * @param area the box, loop or earlier outline; empty for clicks alone
 * @param inside clicks that the outline must hold
 * @param outside clicks that it must leave out
 */
public record Prompt(Kind kind, PixelRegion area, List<Pixel> inside, List<Pixel> outside) {
  /** How the area relates to the colony. */
  public enum Kind {
    /** An upright box whose sides nearly touch the colony. */
    BOX,
    /** A quick line around the colony, mostly outside it. */
    LOOP,
    /** An outline from another year: the colony may since have grown or shrunk. */
    CARRIED,
    /** No area, only clicks. */
    CLICKS
  }

  public Prompt {
    inside = List.copyOf(inside);
    outside = List.copyOf(outside);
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
    return of(Kind.CARRIED, outline);
  }

  public static Prompt clicks(List<Pixel> inside, List<Pixel> outside) {
    return new Prompt(Kind.CLICKS, PixelRegion.EMPTY, inside, outside);
  }

  static Prompt of(Kind kind, PixelRegion area) {
    return new Prompt(kind, area, List.of(), List.of());
  }

  /** This prompt with one more correcting click. */
  public Prompt withClick(Pixel click, boolean isInside) {
    List<Pixel> more =
        Stream.concat((isInside ? inside : outside).stream(), Stream.of(click)).toList();
    return new Prompt(kind, area, isInside ? more : inside, isInside ? outside : more);
  }
}
