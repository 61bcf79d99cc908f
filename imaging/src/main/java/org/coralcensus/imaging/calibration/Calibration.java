package org.coralcensus.imaging.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.LensProfile;
import org.locationtech.jts.geom.Coordinate;

/**
 * A lens measured from views of a chessboard.
 *
 * @param errorPx the root mean square distance of the kept corners from where the lens puts them
 * @param focalError the standard error of the focal length, as a share of it
 * @param coverage the share of the photo within the reach of the kept corners
 * @param views one for each view given, in order
 */
public record Calibration(
    LensProfile profile,
    Terms terms,
    double errorPx,
    double focalError,
    double coverage,
    List<View> views) {

  /** A flat board fixes two unknowns of the camera in each view, and there are five. */
  public static final int FEWEST_VIEWS = 3;

  /** More terms must predict views that they were not fitted to at least this much better. */
  private static final double WORTHWHILE = 0.95;

  /** One for each of the fewest views. */
  private static final int FOLDS = 3;

  /** A choice. An error is a mean over dozens of corners, so chance never triples it. */
  private static final double OUTLIER_OF_MEDIAN = 3;

  /** A choice: a view that fits to half a pixel does no harm, however well the others fit. */
  private static final double NEVER_AN_OUTLIER_PX = 0.5;

  /** How well the lens explains one view, and whether the view was used. */
  public record View(double errorPx, boolean kept) {}

  private record Choice(Terms terms, boolean squarePixels) {
    Optional<BoardFit> fit(List<List<Pixel>> views, Checker board, ImageSize size) {
      return BoardFit.of(views, board, size, terms, squarePixels);
    }
  }

  /** Empty with too few views, or with views so alike that they fix no lens. */
  public static Optional<Calibration> of(List<List<Pixel>> views, Checker board, ImageSize size) {
    if (views.size() < FEWEST_VIEWS) {
      return Optional.empty();
    }
    List<List<Pixel>> kept = withoutOutliers(views, board, size);
    Choice choice = simplestAdequate(kept, board, size);
    return choice
        .fit(kept, board, size)
        .map(
            fit -> {
              List<View> rated =
                  views.stream()
                      .map(view -> new View(fit.errorPx(view, board), kept.contains(view)))
                      .toList();
              double meanSquare =
                  rated.stream()
                      .filter(View::kept)
                      .mapToDouble(v -> v.errorPx() * v.errorPx())
                      .average()
                      .orElseThrow();
              return new Calibration(
                  fit.profile(),
                  choice.terms(),
                  Math.sqrt(meanSquare),
                  fit.focalErrorPx() / fit.profile().fy(),
                  coverage(kept, size),
                  rated);
            });
  }

  /**
   * Drops the worst view while it stands out. A full model judges, so wide views are not blamed.
   */
  private static List<List<Pixel>> withoutOutliers(
      List<List<Pixel>> views, Checker board, ImageSize size) {
    Optional<BoardFit> fit = BoardFit.of(views, board, size, Terms.K1_K3_P, false);
    if (fit.isEmpty() || views.size() == FEWEST_VIEWS) {
      return views;
    }
    List<Double> errors = views.stream().map(view -> fit.get().errorPx(view, board)).toList();
    double median = errors.stream().sorted().toList().get(errors.size() / 2);
    double worst = Collections.max(errors);
    if (worst <= Math.max(NEVER_AN_OUTLIER_PX, OUTLIER_OF_MEDIAN * median)) {
      return views;
    }
    List<List<Pixel>> rest = new ArrayList<>(views);
    rest.remove(errors.indexOf(worst));
    return withoutOutliers(rest, board, size);
  }

  private static Choice simplestAdequate(List<List<Pixel>> views, Checker board, ImageSize size) {
    ToDoubleFunction<Choice> error = choice -> heldOutErrorPx(views, board, size, choice);
    // Only video formats have oblong pixels, and it shows plainly.
    boolean square =
        !(error.applyAsDouble(new Choice(Terms.K1_K2, false))
            < 0.8 * error.applyAsDouble(new Choice(Terms.K1_K2, true)));
    var best = new Choice(Terms.K1, square);
    double least = Double.POSITIVE_INFINITY;
    for (Terms terms : Terms.values()) {
      var choice = new Choice(terms, square);
      double errorPx = error.applyAsDouble(choice);
      if (errorPx < WORTHWHILE * least) {
        least = errorPx;
        best = choice;
      }
    }
    return best;
  }

  /** Cross-validation. A fit that folds the picture back on itself is no fit. */
  private static double heldOutErrorPx(
      List<List<Pixel>> views, Checker board, ImageSize size, Choice choice) {
    double squares = 0;
    for (int fold = 0; fold < FOLDS; fold++) {
      List<List<Pixel>> used = new ArrayList<>();
      List<List<Pixel>> heldOut = new ArrayList<>();
      for (int i = 0; i < views.size(); i++) {
        (i % FOLDS == fold ? heldOut : used).add(views.get(i));
      }
      Optional<BoardFit> fit =
          choice.fit(used, board, size).filter(f -> f.profile().misfit(size).isEmpty());
      if (fit.isEmpty()) {
        return Double.POSITIVE_INFINITY;
      }
      squares +=
          heldOut.stream().mapToDouble(view -> Math.pow(fit.get().errorPx(view, board), 2)).sum();
    }
    return Math.sqrt(squares / views.size());
  }

  private static double coverage(List<List<Pixel>> views, ImageSize size) {
    Coordinate[] corners =
        views.stream().flatMap(List::stream).map(Pixel::coordinate).toArray(Coordinate[]::new);
    return PixelRegion.FACTORY.createMultiPointFromCoords(corners).convexHull().getArea()
        / (double) size.pixels();
  }
}
