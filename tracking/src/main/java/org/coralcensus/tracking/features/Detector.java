package org.coralcensus.tracking.features;

import org.opencv.core.CvType;
import org.opencv.features2d.Feature2D;
import org.opencv.features2d.ORB;
import org.opencv.features2d.SIFT;

/** Ways to find and describe distinctive points. */
public enum Detector {
  /** Quick, and enough where the reef has changed little (Rublee et al. 2011). */
  QUICK,
  /** Ten times slower, and surer under zoom and change (Lowe 2004). */
  THOROUGH;

  /** Detectors have no release method, so each thread keeps one. */
  private static final ThreadLocal<Feature2D> ORBS =
      ThreadLocal.withInitial(() -> ORB.create(1000, 1.25f, 5, 19, 1, 2, ORB.HARRIS_SCORE, 31, 20));

  private static final ThreadLocal<Feature2D> SIFTS =
      ThreadLocal.withInitial(() -> SIFT.create(2500, 3, 0.03, 10, 1.6, CvType.CV_8U));

  Feature2D instance() {
    return (this == QUICK ? ORBS : SIFTS).get();
  }
}
