package org.coralcensus.imaging.lens;

import java.util.List;
import org.coralcensus.imaging.InputException;

/**
 * A flat window between a lens in air and the water. By Snell's law it magnifies, and more so
 * toward the corners: pincushion, the opposite of most wide lenses' own barrel.
 *
 * <p>The window is taken to be thin and close to the lens, compared with the distance to the reef.
 */
public final class FlatPort {
  /** The refractive index of sea water for green light. Fresh water has 1.333. */
  public static final double SEA_WATER = 1.34;

  private FlatPort() {}

  /** The profile under water of a camera that was calibrated in air. */
  public static LensProfile behind(LensProfile inAir, double index) {
    var lens = new PolynomialLens(inAir);
    List<Double> k = inAir.coefficients();
    var magnified =
        new LensProfile(
            inAir.size(),
            inAir.fx() * index,
            inAir.fy() * index,
            inAir.cx(),
            inAir.cy(),
            List.of(0.0, 0.0, k.get(2) * index, k.get(3) * index));
    return RadialFit.of(
            magnified, inWater -> lens.radiusInPhoto(tangentInAir(inWater, index)) / index)
        .orElseThrow(
            () ->
                new InputException(
                    "This lens is too wide to be modelled behind a flat port. Calibrate it under water instead."));
  }

  private static double tangentInAir(double tangentInWater, double index) {
    double sine = index * tangentInWater / Math.sqrt(1 + tangentInWater * tangentInWater);
    return sine / Math.sqrt(1 - sine * sine);
  }
}
