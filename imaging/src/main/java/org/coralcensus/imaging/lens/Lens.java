package org.coralcensus.imaging.lens;

import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;

/** The bending of one photo's picture, and its undoing. */
public interface Lens {
  /** A lens that bends nothing, for photos without a profile. */
  Lens NONE =
      new Lens() {
        @Override
        public Pixel undistort(Pixel stored) {
          return stored;
        }

        @Override
        public PixelRegion undistort(PixelRegion stored) {
          return stored;
        }

        @Override
        public Pixel distort(Pixel ideal) {
          return ideal;
        }

        @Override
        public PixelRegion distort(PixelRegion ideal) {
          return ideal;
        }
      };

  /** Over an edge this short, any real lens's curve is far below a pixel. */
  double STRAIGHT_ENOUGH_PX = 8;

  /** Where a pinhole camera would have put this pixel. */
  Pixel undistort(Pixel stored);

  default PixelRegion undistort(PixelRegion stored) {
    return stored.densified(STRAIGHT_ENOUGH_PX).map(this::undistort);
  }

  /** Where the photo shows this ideal pixel. Meaningful only within the photo. */
  Pixel distort(Pixel ideal);

  default PixelRegion distort(PixelRegion ideal) {
    return ideal.densified(STRAIGHT_ENOUGH_PX).map(this::distort);
  }

  /** False in corners where the profile breaks down, so that {@link #undistort} is only a guess. */
  default boolean reaches(Pixel stored) {
    return true;
  }
}
