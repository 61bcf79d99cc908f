package org.coralcensus.imaging.scale;

import java.util.Locale;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;

/**
 * The way from a photo's ideal pixels to the reef's plane.
 *
 * @param toCm maps ideal pixels to centimetres
 * @param relativeError the standard error of any length, as a share of it
 * @param removesTilt false when the photo is taken to look straight down
 */
public record Scale(Homography toCm, Method method, double relativeError, boolean removesTilt) {
  /** Where a scale came from. */
  public enum Method {
    MM_PER_PX,
    FRAME,
    PLATE,
    LINE,
    /** Carried from another photo by distances between landmarks, or frame corners. */
    LANDMARKS,
    /** Carried by distances between colonies (Elahi et al. 2016). */
    INTER_CORAL,
    /** Carried by distances between points matched in the two pictures. */
    FEATURES,
    /** Shared by photos on one pixel grid. */
    REGISTERED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Scale ofMmPerPx(double mmPerPx) {
    return stated(Homography.scaling(mmPerPx / 10));
  }

  /** A scale that is stated rather than measured, whose pixels need not be square. */
  public static Scale stated(Homography toCm) {
    return new Scale(toCm, Method.MM_PER_PX, 0, true);
  }

  public double mmPerPxAt(Pixel ideal) {
    return 10 * toCm.zoomAt(ideal);
  }
}
