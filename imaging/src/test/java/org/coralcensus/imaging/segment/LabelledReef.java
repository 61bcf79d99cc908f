package org.coralcensus.imaging.segment;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.outline.TagLabProject;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;

/**
 * A real photo with the outlines that its authors drew. Credit: the Sandin Lab, Scripps; J. Madin.
 */
record LabelledReef(Picture picture, List<Drawing> outlines) implements AutoCloseable {
  /** The reef whose left half is for tuning and whose right half is for reporting. */
  static LabelledReef outlines(Path photos) {
    Path folder = photos.resolve("reef-outlines");
    return new LabelledReef(
        PhotoFile.colour(folder.resolve("VOS_RGB.png"), Integer.MAX_VALUE),
        regions(
            folder.resolve("small_annotated_area_project.json"), 0, p -> p.times(800 / 3175.0)));
  }

  /**
   * Another reef, never used for tuning: its photo of 2014, with the outlines of the given year.
   */
  static LabelledReef twoYears(Path photos, int year) {
    return new LabelledReef(
        PhotoFile.colour(
            photos.resolve("reef-two-years/2014_RGB_cropped_2.png"), Integer.MAX_VALUE),
        regions(
            twoYearsProject(photos),
            year - 2013,
            p -> new Pixel((p.x() - 64) / 2, (p.y() - 32) / 2)));
  }

  static Path twoYearsProject(Path photos) {
    return photos.resolve("reef-two-years/multi-temporal_comparison_project.json");
  }

  private static List<Drawing> regions(Path project, int image, UnaryOperator<Pixel> toPhoto) {
    return TagLabProject.read(project).images().get(image).regions().drawings().stream()
        .map(d -> d.map(toPhoto))
        .toList();
  }

  static PixelRegion region(Drawing drawing) {
    return ((Shape.Area) drawing.shape()).region();
  }

  /** The parts of the colonies that the photo shows, of at least so many pixels. */
  List<PixelRegion> colonies(double leastPx) {
    return outlines.stream()
        .map(d -> region(d).intersection(picture.stored().bounds()))
        .filter(c -> c.area() >= leastPx)
        .toList();
  }

  List<PixelRegion> tuningHalf(double leastPx) {
    return colonies(leastPx).stream().filter(this::isOnTheLeft).toList();
  }

  List<PixelRegion> reportingHalf(double leastPx) {
    return colonies(leastPx).stream().filter(colony -> !isOnTheLeft(colony)).toList();
  }

  boolean showsWhole(PixelRegion colony) {
    return colony.intersection(picture.stored().bounds()).area() > 0.98 * colony.area();
  }

  private boolean isOnTheLeft(PixelRegion colony) {
    return colony.centroid().x() < picture.stored().centre().x();
  }

  @Override
  public void close() {
    picture.close();
  }
}
