package org.coralcensus.tracking.features;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coralcensus.tracking.pixels.ReefImage;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.GreyImage;
import org.jspecify.annotations.Nullable;

/** What one flat photo looks like. Features are found when first asked for, and then kept. */
public final class PhotoFeatures {
  private final FlatPhoto flatPhoto;
  private final Map<Detector, Keypoints> keypoints = new EnumMap<>(Detector.class);
  private @Nullable Texture texture;
  private @Nullable ReefImage reef;

  public PhotoFeatures(FlatPhoto flatPhoto) {
    this.flatPhoto = flatPhoto;
  }

  FlatPhoto flatPhoto() {
    return flatPhoto;
  }

  /** The flat photo's pixels for each pixel that features are found in. */
  double grain(Detector detector) {
    return flatPhoto.view().pixels().map(GreyImage::reduction).orElse(1.0)
        * (detector == Detector.QUICK ? 2 : 1);
  }

  synchronized Keypoints keypoints(Detector detector) {
    return keypoints.computeIfAbsent(
        detector,
        wanted ->
            flatPhoto
                .view()
                .pixels()
                .map(image -> Keypoints.of(flatPhoto, image, wanted))
                .orElseGet(() -> new Keypoints(List.of(), new byte[0])));
  }

  /** Empty without pixels that show some reef. */
  public synchronized Optional<ReefImage> reef() {
    if (reef == null
        && flatPhoto.view().pixels().isPresent()
        && !flatPhoto.visible().region().isEmpty()) {
      reef = new ReefImage(flatPhoto);
    }
    return Optional.ofNullable(reef).filter(ReefImage::showsReef);
  }

  /** Only for a flat photo that has keypoints. */
  synchronized Texture texture() {
    if (texture == null) {
      texture = Texture.of(flatPhoto.view().pixels().orElseThrow());
    }
    return texture;
  }
}
