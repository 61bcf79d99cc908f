package org.coralcensus.tracking.plot;

import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Location;

/** A region that is asked about many points. */
public final class Area {
  private final PixelRegion region;
  private final IndexedPointInAreaLocator locator;

  public Area(PixelRegion region) {
    this.region = region;
    locator = new IndexedPointInAreaLocator(region.geometry());
  }

  public PixelRegion region() {
    return region;
  }

  public boolean contains(Pixel point) {
    return !region.isEmpty() && locator.locate(point.coordinate()) != Location.EXTERIOR;
  }
}
