package org.coralcensus.fiji.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Optional;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class LinkedViewTest {
  private static final Point2D MIDDLE = new Point2D.Double(250, 200);

  @Test
  void bothPanesShowTheSameGroundWhicheverIsMoved() {
    Homography turn = Homography.similarity(1.3, 2, 400, 90);
    var view = new LinkedView();
    view.link(Optional.of(turn::apply));
    view.frame(1, new Envelope(100, 150, 300, 340), MIDDLE);
    assertThat(LinkedView.toPhoto(view.toScreen(1, MIDDLE), MIDDLE).distanceTo(new Pixel(125, 320)))
        .isLessThan(1e-6);

    view.move(1, new AffineTransform(2, 0, 0, 2, -70, 30));
    var corner = new Point2D.Double(20, 380);
    Pixel earlier = LinkedView.toPhoto(view.toScreen(0, MIDDLE), corner);
    assertThat(LinkedView.toPhoto(view.toScreen(1, MIDDLE), corner).distanceTo(turn.apply(earlier)))
        .isLessThan(1e-6);
  }
}
