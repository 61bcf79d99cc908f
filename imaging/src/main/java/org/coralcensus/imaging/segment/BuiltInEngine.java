package org.coralcensus.imaging.segment;

import org.coralcensus.imaging.photo.Picture;

/** Outlines by colour, texture and edges. It needs no download. */
public final class BuiltInEngine implements OutliningEngine {
  @Override
  public String name() {
    return "builtin";
  }

  @Override
  public Outliner open(Picture picture) {
    return CueOutliner.of(picture);
  }
}
