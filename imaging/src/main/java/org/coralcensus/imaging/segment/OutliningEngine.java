package org.coralcensus.imaging.segment;

import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.grid.Appearance;
import org.coralcensus.imaging.segment.grid.Window;

/** A way to turn a photo and a prompt into an outline. Threads may share it. */
public interface OutliningEngine {
  /** What each outline records as its {@code engine}. */
  String name();

  Outliner open(Picture picture);

  /** What each cell looks like, by which colonies are recognised and found. */
  Appearance describe(Window window);

  /** Whether those looks tell living tissue from dead on real reefs. Colour alone does not. */
  default boolean knowsTissue() {
    return false;
  }
}
