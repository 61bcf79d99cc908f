package org.coralcensus.fiji.review;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.geometry.Pixel;
import org.locationtech.jts.geom.Envelope;

/**
 * How two photos lie in their panes. Where they are aligned, the later follows the earlier, turned
 * and zoomed to show the same ground. Otherwise each moves alone.
 */
final class LinkedView {
  private static final double STEP_PX = 20;

  private final AffineTransform[] own = {new AffineTransform(), new AffineTransform()};
  private Optional<UnaryOperator<Pixel>> forward = Optional.empty();

  void link(Optional<UnaryOperator<Pixel>> earlierToLater) {
    forward = earlierToLater;
  }

  /** From stored pixels to a pane with this middle. Side 0 is the earlier photo. */
  AffineTransform toScreen(int side, Point2D middle) {
    var view = new AffineTransform(own[leader(side)]);
    if (side != leader(side)) {
      Pixel at = toPhoto(view, middle);
      view.concatenate(inverse(tangent(forward.orElseThrow(), at)));
    }
    return view;
  }

  /** Moves a pane's picture on the screen. */
  void move(int side, AffineTransform onScreen) {
    own[leader(side)].preConcatenate(onScreen);
  }

  /** Fills the pane with a part of its photo. */
  void frame(int side, Envelope part, Point2D middle) {
    Pixel centre = Pixel.of(part.centre());
    double zoom = 2 * Math.min(middle.getX() / part.getWidth(), middle.getY() / part.getHeight());
    // The link is only locally linear, so the follower is brought to its place in a few steps.
    for (int step = 0; step < 4; step++) {
      AffineTransform now = toScreen(side, middle);
      Point2D seen = now.transform(new Point2D.Double(centre.x(), centre.y()), null);
      double factor = zoom / Math.sqrt(Math.abs(now.getDeterminant()));
      var onScreen = AffineTransform.getTranslateInstance(middle.getX(), middle.getY());
      onScreen.scale(factor, factor);
      onScreen.translate(-seen.getX(), -seen.getY());
      move(side, onScreen);
    }
  }

  static Pixel toPhoto(AffineTransform toScreen, Point2D onScreen) {
    Point2D at = inverse(toScreen).transform(onScreen, null);
    return new Pixel(at.getX(), at.getY());
  }

  /** Whether a pane's own view decides where its picture lies. */
  boolean leads(int side) {
    return leader(side) == side;
  }

  private int leader(int side) {
    return forward.isPresent() ? 0 : side;
  }

  /**
   * The linear map that agrees with a smooth one near a point. Far off the photo a lens has none.
   */
  private static AffineTransform tangent(UnaryOperator<Pixel> map, Pixel at) {
    Pixel to = map.apply(at);
    Pixel across = map.apply(new Pixel(at.x() + STEP_PX, at.y()));
    Pixel down = map.apply(new Pixel(at.x(), at.y() + STEP_PX));
    var tangent =
        new AffineTransform(
            (across.x() - to.x()) / STEP_PX,
            (across.y() - to.y()) / STEP_PX,
            (down.x() - to.x()) / STEP_PX,
            (down.y() - to.y()) / STEP_PX,
            to.x(),
            to.y());
    tangent.translate(-at.x(), -at.y());
    return Double.isFinite(tangent.getDeterminant()) ? tangent : new AffineTransform();
  }

  private static AffineTransform inverse(AffineTransform map) {
    try {
      return map.createInverse();
    } catch (NoninvertibleTransformException collapsed) {
      return new AffineTransform();
    }
  }
}
