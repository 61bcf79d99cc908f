package org.coralcensus.tracking.identity;

import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.OutlineRef;
import org.jspecify.annotations.Nullable;

/** One outline of one flat photo, by its place there. */
public record Traced(FlatPhoto flatPhoto, int index) {
  /** In ideal pixels, with the flags that the photo's borders give it. */
  public ColonyOutline ideal() {
    return flatPhoto.colonies().get(index);
  }

  public PixelRegion stored() {
    return flatPhoto.view().markup().colonies().get(index).region();
  }

  public OutlineRef ref() {
    return new OutlineRef(flatPhoto.view().photo(), ideal().id());
  }

  /** Flat photos are large, and their index says which one is meant. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Traced that
        && that.index == index
        && that.flatPhoto.index() == flatPhoto.index();
  }

  @Override
  public int hashCode() {
    return 65_599 * flatPhoto.index() + index;
  }
}
