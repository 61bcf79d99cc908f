package org.coralcensus.imaging.segment;

import org.coralcensus.imaging.photo.Picture;

/** A way to turn a photo and a prompt into an outline. Threads may share it. */
public interface OutliningEngine {
  /** What each outline records as its {@code engine}. */
  String name();

  Outliner open(Picture picture);
}
