package org.coralcensus.imaging.markup;

import java.util.List;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;

/** A drawn shape that is not a colony. */
public sealed interface Mark {
  /** A line of known length. With more than two vertices, the length runs along it. */
  record ScaleLine(List<Pixel> vertices, double lengthCm) implements Mark {}

  /**
   * A plate or frame of known size.
   *
   * @param corners clockwise on screen, from the one nearest the photo's origin
   * @param frame whether it bounds the plot
   * @param source who marked it, as in {@link Drawing#source}
   */
  record KnownRectangle(
      List<Pixel> corners, double widthCm, double heightCm, boolean frame, String source)
      implements Mark {
    public PixelRegion region() {
      return PixelRegion.inside(corners);
    }
  }

  /** The same spot in other photos of the plot. The name is in lower case. */
  record Landmark(String name, Pixel at) implements Mark {}

  /** A line that is straight in reality. */
  record Straight(List<Pixel> vertices) implements Mark {}

  /** The surveyed area. */
  record PlotArea(PixelRegion region) implements Mark {}

  /** A part that cannot be seen. */
  record Hidden(PixelRegion region) implements Mark {}

  /** Gear that moves with the camera. */
  record Rig(PixelRegion region) implements Mark {}

  /** Someone looked, and no colony lives here. */
  record Empty() implements Mark {}
}
