package org.coralcensus.imaging.geometry;

/** A photo's size in stored pixels. */
public record ImageSize(int width, int height) {
  public long pixels() {
    return (long) width * height;
  }

  public int longSide() {
    return Math.max(width, height);
  }

  public double diagonal() {
    return Math.hypot(width, height);
  }

  public Pixel centre() {
    return new Pixel(width / 2.0, height / 2.0);
  }

  public PixelRegion bounds() {
    return PixelRegion.box(0, 0, width, height);
  }

  @Override
  public String toString() {
    return width + " x " + height;
  }
}
