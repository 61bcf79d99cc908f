package org.coralcensus.imaging.outline;

import java.nio.file.Path;
import java.util.List;

/** Reads a label image with no legend. A TIFF is one unless it has an overlay or is the photo. */
final class LabelImageFormat implements OutlineFormat {
  @Override
  public List<String> extensions() {
    return List.of("png", "tif", "tiff");
  }

  @Override
  public boolean owns(OutlineSource source) {
    return !TiffRois.isTiff(source.file())
        || (source.photo().isPresent()
            && !source.isThePhoto()
            && TiffRois.of(source.file()).overlay().isEmpty());
  }

  @Override
  public boolean isFoundByName(Path file) {
    return false;
  }

  @Override
  public DrawingSet read(OutlineSource source) {
    LabelImage image = LabelImage.read(source.file());
    return source
        .photo()
        .map(photo -> image.drawingsFor(photo, LabelImage.Legend.PLAIN))
        .orElseGet(() -> image.drawings(LabelImage.Legend.PLAIN));
  }
}
