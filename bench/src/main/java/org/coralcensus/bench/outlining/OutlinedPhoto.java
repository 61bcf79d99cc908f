package org.coralcensus.bench.outlining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.mask.Contours;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.outline.TagLabProject;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.imaging.vision.OpenCv;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/** A real photo with the outlines that its publishers drew, cut to what the photo shows. */
public record OutlinedPhoto(String name, Picture picture, List<ColonyOutline> colonies) {
  /** Smaller colonies are specks at the size at which these photos are used. */
  static final double LEAST_QUADRAT_COLONY_PX = 1200;

  static final double LEAST_MOSAIC_COLONY_PX = 400;

  /** Ten quadrats from Tayrona, published by Reef Support under CC BY 4.0, at half size. */
  public static List<OutlinedPhoto> quadrats(Path photos) {
    try (Stream<Path> files = Files.list(photos.resolve("strung-quadrats"))) {
      return files
          .filter(file -> FileNames.extension(file).equals("jpg"))
          .sorted()
          .map(OutlinedPhoto::quadrat)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Bleached and unbleached coral are both alive, and touching colonies count as one. */
  private static OutlinedPhoto quadrat(Path photo) {
    OpenCv.load();
    Mat pixels =
        Imgcodecs.imread(
            photo.toString(),
            Imgcodecs.IMREAD_REDUCED_COLOR_2 | Imgcodecs.IMREAD_IGNORE_ORIENTATION);
    byte[] coral = new byte[(int) pixels.total()];
    try (var mats = new MatScope()) {
      String stem = photo.resolveSibling(FileNames.stem(photo)).toString();
      Mat mask = mats.own(Imgcodecs.imread(stem + "_bleached.png", Imgcodecs.IMREAD_GRAYSCALE));
      Mat other = mats.own(Imgcodecs.imread(stem + "_unbleached.png", Imgcodecs.IMREAD_GRAYSCALE));
      Core.max(mask, other, mask);
      Imgproc.resize(mask, mask, pixels.size(), 0, 0, Imgproc.INTER_NEAREST);
      mask.get(0, 0, coral);
    }
    int width = pixels.cols();
    List<ColonyOutline> colonies = new ArrayList<>();
    for (Polygon patch :
        Contours.trace((x, y) -> coral[y * width + x] < 0, 0, 0, width, pixels.rows()).patches()) {
      if (patch.getArea() >= 50) {
        var smooth = PixelRegion.repaired(TopologyPreservingSimplifier.simplify(patch, 0.8));
        colonies.add(colony("c" + colonies.size(), "coral", smooth));
      }
    }
    var size = new ImageSize(width, pixels.rows());
    return new OutlinedPhoto(FileNames.stem(photo), new Picture(pixels, size), colonies);
  }

  /** A mosaic with 308 outlines, by the Sandin Lab, Scripps. Nothing is fitted to it. */
  static OutlinedPhoto mosaic(Path photos) {
    Path folder = photos.resolve("reef-outlines");
    return traced(
        folder.resolve("VOS_RGB.png"),
        regions(
            folder.resolve("small_annotated_area_project.json"), 0, p -> p.times(800 / 3175.0)));
  }

  /** Another of the Sandin Lab's reefs, in 2014. */
  static OutlinedPhoto reefOf2014(Path photos) {
    return traced(
        photos.resolve("reef-two-years/2014_RGB_cropped_2.png"), outlinesOf(photos, 2014));
  }

  /** That reef's outlines of 2013 or 2014, whole, in the pixels of the photo of 2014. */
  static List<ColonyOutline> outlinesOf(Path photos, int year) {
    return regions(
        twoYearsProject(photos), year - 2013, p -> new Pixel((p.x() - 64) / 2, (p.y() - 32) / 2));
  }

  static Path twoYearsProject(Path photos) {
    return photos.resolve("reef-two-years/multi-temporal_comparison_project.json");
  }

  private static OutlinedPhoto traced(Path photo, List<ColonyOutline> outlines) {
    Picture picture = PhotoFile.colour(photo, Integer.MAX_VALUE);
    return new OutlinedPhoto(
        FileNames.stem(photo),
        picture,
        outlines.stream()
            .map(colony -> colony.at(colony.region().intersection(picture.stored().bounds())))
            .filter(colony -> !colony.region().isEmpty())
            .toList());
  }

  private static List<ColonyOutline> regions(
      Path project, int image, UnaryOperator<Pixel> toPhoto) {
    return TagLabProject.read(project).images().get(image).regions().drawings().stream()
        .map(d -> colony(d.id(), d.name(), ((Shape.Area) d.shape()).region().map(toPhoto)))
        .toList();
  }

  /** Every other photo, from the first or from the second. */
  static List<OutlinedPhoto> half(List<OutlinedPhoto> all, int first) {
    return IntStream.range(0, all.size()).filter(i -> i % 2 == first).mapToObj(all::get).toList();
  }

  static ColonyOutline colony(String id, String taxon, PixelRegion region) {
    return new ColonyOutline(id, taxon, "", List.of(), region, Drawing.MANUAL);
  }

  public List<PixelRegion> regions(double leastPx) {
    return colonies.stream().map(ColonyOutline::region).filter(c -> c.area() >= leastPx).toList();
  }
}
