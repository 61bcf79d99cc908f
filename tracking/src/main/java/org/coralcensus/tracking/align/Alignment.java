package org.coralcensus.tracking.align;

import java.util.Locale;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.scale.Scale;

/**
 * A checked map from an earlier sheet to a later one.
 *
 * @param errorPx how far a spot typically lands from its true place, on the later sheet
 * @param zoomError relative; infinite when the zoom was assumed, so that no scale may be carried
 * @param caution why a person should look at it, or empty
 */
public record Alignment(
    Homography map, Method method, double errorPx, double zoomError, String caution) {
  /** What the map chiefly rests on. */
  public enum Method {
    FEATURES(Scale.Method.FEATURES),
    COLONIES(Scale.Method.INTER_CORAL),
    LANDMARKS(Scale.Method.LANDMARKS),
    TAGS(Scale.Method.INTER_CORAL),
    FRAME(Scale.Method.LANDMARKS),
    REGISTERED(Scale.Method.REGISTERED);

    private final Scale.Method carries;

    Method(Scale.Method carries) {
      this.carries = carries;
    }

    /** What a scale that is carried by such an alignment is called. */
    public Scale.Method carries() {
      return carries;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
