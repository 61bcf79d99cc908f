package org.coralcensus.imaging.outline;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.map.CoordinateSystem;

/** Reads and writes the files that hold a photo's outlines and marks. */
public final class DrawingFile {
  private static final OutlineFiles FORMATS = new OutlineFiles();

  private DrawingFile() {}

  /** Everything in the file, in its own coordinates. A damaged file throws. */
  public static DrawingSet read(Path file) {
    return FORMATS.read(file);
  }

  /** Quicker than reading all. A damaged area may go unnoticed. */
  public static List<Drawing> linesAndPoints(Path file) {
    return FORMATS.linesAndPoints(file);
  }

  /** Replaces a .zip or .geojson file atomically. The same drawings always give the same bytes. */
  public static void write(Path file, List<Drawing> drawings) {
    if (drawings.stream().map(Drawing::id).distinct().count() < drawings.size()) {
      throw new IllegalArgumentException("drawings for " + file + " repeat an id");
    }
    switch (FileNames.extension(file)) {
      case "zip" -> AtomicFile.write(file, RoiFiles.encodeSet(drawings));
      case "geojson", "json" -> AtomicFile.write(file, geoJson(drawings));
      default ->
          throw new InputException(
              file,
              "is not a format in which outlines can be saved",
              "End the name in .zip or .geojson");
    }
  }

  /** Whether edits may be saved over this file. A .json may hold COCO masks, so it is not. */
  public static boolean isWritableFormat(Path file) {
    return FileNames.extension(file).matches("zip|geojson");
  }

  /** Where the outlines of a photo go that has none yet. */
  public static Path newBeside(Path photo) {
    return photo.resolveSibling(FileNames.stem(photo) + ".zip");
  }

  /** The text that {@link #write} saves as GeoJSON. */
  public static String geoJson(List<Drawing> drawings) {
    return geoJson(drawings, Optional.empty());
  }

  /** GeoJSON in a map's coordinates, which names their system. */
  public static String geoJson(List<Drawing> drawings, Optional<CoordinateSystem> system) {
    return GeoJsonWriter.text(drawings, system);
  }

  /**
   * The outline file named after a photo, in any case, or the photo itself if it is a TIFF with an
   * overlay or a selection. Two rival files are an error.
   */
  public static Optional<Path> beside(Path photo) {
    return OutlineNames.beside(photo);
  }

  /** Every file that {@link #read} opens for this one, so that a change to any can be noticed. */
  public static List<Path> parts(Path file) {
    return FORMATS
        .formatsFor(file)
        .findFirst()
        .map(format -> format.parts(file))
        .orElse(List.of(file));
  }
}
