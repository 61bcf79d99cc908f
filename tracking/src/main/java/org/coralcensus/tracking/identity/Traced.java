package org.coralcensus.tracking.identity;

import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.OutlineRef;
import org.jspecify.annotations.Nullable;

/** One outline of one sheet, by its place there. */
public record Traced(FlatPhoto sheet, int index) {
  /** In ideal pixels, with the flags that the photo's borders give it. */
  public ColonyOutline ideal() {
    return sheet.colonies().get(index);
  }

  public PixelRegion stored() {
    return sheet.view().markup().colonies().get(index).region();
  }

  public OutlineRef ref() {
    return new OutlineRef(sheet.view().photo(), ideal().id());
  }

  /** Sheets are large, and their index says which one is meant. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Traced that
        && that.index == index
        && that.sheet.index() == sheet.index();
  }

  @Override
  public int hashCode() {
    return 65_599 * sheet.index() + index;
  }
}
