package org.coralcensus.tracking.features;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coralcensus.tracking.pixels.ReefImage;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.GreyImage;
import org.jspecify.annotations.Nullable;

/** What one sheet looks like. Features are found when first asked for, and then kept. */
public final class PhotoFeatures {
  private final FlatPhoto sheet;
  private final Map<Detector, Keypoints> keypoints = new EnumMap<>(Detector.class);
  private @Nullable Texture texture;
  private @Nullable ReefImage reef;

  public PhotoFeatures(FlatPhoto sheet) {
    this.sheet = sheet;
  }

  FlatPhoto sheet() {
    return sheet;
  }

  /** The sheet's pixels for each pixel that features are found in. */
  double grain(Detector detector) {
    return sheet.view().pixels().map(GreyImage::reduction).orElse(1.0)
        * (detector == Detector.QUICK ? 2 : 1);
  }

  synchronized Keypoints keypoints(Detector detector) {
    return keypoints.computeIfAbsent(
        detector,
        wanted ->
            sheet
                .view()
                .pixels()
                .map(image -> Keypoints.of(sheet, image, wanted))
                .orElseGet(() -> new Keypoints(List.of(), new byte[0])));
  }

  /** Empty without pixels that show some reef. */
  public synchronized Optional<ReefImage> reef() {
    if (reef == null && sheet.view().pixels().isPresent() && !sheet.visible().region().isEmpty()) {
      reef = new ReefImage(sheet);
    }
    return Optional.ofNullable(reef).filter(ReefImage::showsReef);
  }

  /** Only for a sheet that has keypoints. */
  synchronized Texture texture() {
    if (texture == null) {
      texture = Texture.of(sheet.view().pixels().orElseThrow());
    }
    return texture;
  }
}
