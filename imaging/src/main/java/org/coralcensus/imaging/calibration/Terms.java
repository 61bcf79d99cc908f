package org.coralcensus.imaging.calibration;

import org.opencv.calib3d.Calib3d;

/** The distortion coefficients that a calibration may use, from fewest to most. */
public enum Terms {
  K1("k1", Calib3d.CALIB_FIX_K2 | Calib3d.CALIB_FIX_K3 | Calib3d.CALIB_ZERO_TANGENT_DIST),
  K1_K2("k1, k2", Calib3d.CALIB_FIX_K3 | Calib3d.CALIB_ZERO_TANGENT_DIST),
  K1_K2_P("k1, k2, p1, p2", Calib3d.CALIB_FIX_K3),
  K1_K3_P("k1 to k3, p1, p2", 0),
  RATIONAL("k1 to k6, p1, p2", Calib3d.CALIB_RATIONAL_MODEL);

  private final String label;
  private final int flags;

  Terms(String label, int flags) {
    this.label = label;
    this.flags = flags;
  }

  public String label() {
    return label;
  }

  int flags() {
    return flags;
  }
}
