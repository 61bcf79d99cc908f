package org.coralcensus.imaging.photo;

import java.time.LocalDateTime;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coralcensus.imaging.geometry.ImageSize;

/**
 * What a photo's header says.
 *
 * @param orientation EXIF's, from 1 (stored upright) to 8
 * @param camera make and model, or empty
 * @param cropFactor by EXIF's focal length in 35 mm film
 */
public record PhotoInfo(
    ImageSize size,
    int orientation,
    Optional<LocalDateTime> taken,
    String camera,
    OptionalDouble focalLengthMm,
    OptionalDouble cropFactor) {
  /** The diagonal of a frame of 35 mm film, to which crop factors refer. */
  public static final double FULL_FRAME_DIAGONAL_MM = Math.hypot(36, 24);

  public PhotoInfo(
      ImageSize size,
      int orientation,
      Optional<LocalDateTime> taken,
      String camera,
      OptionalDouble focalLengthMm) {
    this(size, orientation, taken, camera, focalLengthMm, OptionalDouble.empty());
  }
}
