package org.coralcensus.tracking.pattern;

/**
 * How far one photo may be tilted against another. Each kind is a normal prior on the parts of a
 * homography that a similarity lacks, for a plot half as wide as the camera is far on either side.
 */
enum Tilt {
  /** A camera on a frame. */
  NONE(0.4, 1e-6, 1e-6),
  /** A careful diver: about 2.5° each way. */
  SLIGHT(0.45, 0.022, 0.003),
  /** A view from the side: about 15° each way. */
  STEEP(0.15, 0.13, 0.04);

  final double chance;

  /** The sd of the share by which depth changes from the photo's centre to its corner. */
  final double perspectiveSd;

  /** The sd of half the difference between the stretches of two directions. */
  final double foreshorteningSd;

  Tilt(double chance, double perspectiveSd, double foreshorteningSd) {
    this.chance = chance;
    this.perspectiveSd = perspectiveSd;
    this.foreshorteningSd = foreshorteningSd;
  }
}
