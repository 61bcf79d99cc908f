package org.coralcensus.imaging.outline;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;

/**
 * A TagLab project of any generation: maps of one plot on one pixel grid, and links between them.
 */
public record TagLabProject(List<Image> images, List<Correspondence> correspondences) {
  /**
   * One map with its regions. A region's id is TagLab's, and its name is its class, or nothing for
   * the class "Empty".
   *
   * @param photo the path of the map as TagLab saved it, perhaps empty
   * @param workingArea the part that was annotated, if it was limited
   * @param fromToolbox whether CoralNet-Toolbox exported it, whose maps are separate photos
   */
  public record Image(
      String id,
      String name,
      String photo,
      Optional<ImageSize> size,
      Optional<LocalDate> date,
      OptionalDouble mmPerPx,
      Optional<PixelRegion> workingArea,
      DrawingSet regions,
      boolean fromToolbox) {}

  /** A region and what it became. One side is empty for a region that was born or died. */
  public record Correspondence(
      String image, Optional<String> region, String imageNext, Optional<String> regionNext) {
    public boolean isLink() {
      return region.isPresent() && regionNext.isPresent();
    }
  }

  public TagLabProject {
    images = List.copyOf(images);
    correspondences = List.copyOf(correspondences);
  }

  public static TagLabProject read(Path file) {
    return new TagLabReader(file).read();
  }
}
