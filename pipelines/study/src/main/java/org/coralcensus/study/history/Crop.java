package org.coralcensus.study.history;

import java.util.Optional;
import java.util.OptionalDouble;
import org.coralcensus.imaging.geometry.Homography;

/**
 * A square cut from a photo, turned and zoomed to match the same spot in the plot's other photos.
 *
 * @param photo the photo's place in its plot
 * @param toSquare affine, from stored pixels to the square from (0, 0) to (1, 1)
 * @param sideCm empty without a scale
 */
public record Crop(int photo, Homography toSquare, OptionalDouble sideCm) {
  public Optional<ScaleBar> scaleBar() {
    return sideCm.stream().mapToObj(ScaleBar::across).findFirst();
  }
}
