package org.coralcensus.tracking.plot;

import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.lens.Lens;

/** A lens whose ideal pixels are also swapped left for right, to undo a mirrored file. */
record MirroredLens(Lens lens, double widthPx) implements Lens {
  @Override
  public Pixel undistort(Pixel stored) {
    return swapped(lens.undistort(stored));
  }

  @Override
  public Pixel distort(Pixel ideal) {
    return lens.distort(swapped(ideal));
  }

  @Override
  public boolean reaches(Pixel stored) {
    return lens.reaches(stored);
  }

  private Pixel swapped(Pixel pixel) {
    return new Pixel(widthPx - pixel.x(), pixel.y());
  }
}
