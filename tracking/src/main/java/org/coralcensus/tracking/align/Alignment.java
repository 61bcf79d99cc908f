package org.coralcensus.tracking.align;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.tracking.pattern.RobustFit;

/**
 * A checked map from an earlier flat photo to a later one.
 *
 * @param errorPx how far a spot typically lands from its true place, on the later flat photo
 * @param zoomError relative, at a place on the earlier photo; infinite when the zoom was assumed,
 *     so that no scale may be carried
 * @param caution why a person should look at it, or empty
 * @param turnover whether the place is known to be the same, although its colonies are not
 */
public record Alignment(
    Homography map,
    Method method,
    double errorPx,
    ToDoubleFunction<Pixel> zoomError,
    String caution,
    boolean turnover) {
  static Alignment of(RobustFit fit, Method method, double errorPx) {
    return new Alignment(fit.map(), method, errorPx, fit.zoomError(), "", false);
  }

  static Alignment of(Homography map, Method method, double errorPx, double zoomError) {
    return new Alignment(map, method, errorPx, anywhere -> zoomError, "", false);
  }

  Alignment cautioned(String why) {
    return new Alignment(map, method, errorPx, zoomError, why, turnover);
  }

  Alignment withErrorOfAtLeast(double leastPx) {
    return new Alignment(map, method, Math.max(errorPx, leastPx), zoomError, caution, turnover);
  }

  Alignment withTurnover() {
    return new Alignment(map, method, errorPx, zoomError, caution, true);
  }

  /** What the map chiefly rests on. */
  public enum Method {
    FEATURES(Scale.Method.FEATURES),
    PIXELS(Scale.Method.FEATURES),
    COLONIES(Scale.Method.INTER_CORAL),
    LANDMARKS(Scale.Method.LANDMARKS),
    TAGS(Scale.Method.INTER_CORAL),
    FRAME(Scale.Method.LANDMARKS),
    MAP(Scale.Method.REGISTERED),
    REGISTERED(Scale.Method.REGISTERED);

    private final Scale.Method carries;

    Method(Scale.Method carries) {
      this.carries = carries;
    }

    /** What a scale that is carried by such an alignment is called. */
    public Scale.Method carries() {
      return carries;
    }

    /** Whether it proves the place apart from the colonies. Frames and pins stand in every plot. */
    boolean provesPlace() {
      return this == FEATURES || this == PIXELS || this == MAP || this == REGISTERED;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
