package org.coralcensus.fiji.command;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coralcensus.editing.edits.Gauge;
import org.coralcensus.fiji.macro.Field;
import org.coralcensus.fiji.macro.Options;
import org.coralcensus.fiji.photo.Selections;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.OutlineFiles;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.text.Lengths;

/** Measures the outlines on the open image into ImageJ's Results. It needs no study. */
final class MeasureCommand {
  static final Command MEASURE =
      new Command(
          "Measure Colonies",
          "Measures the outlines in the ROI Manager, the overlay or the file beside the photo, and the selection. Marks named as in \"scale 25 cm\" or \"frame 50 cm\" give the scale.",
          List.of(
              Field.of(
                  "outlines",
                  Field.Kind.FILE,
                  "A ROI set, GeoJSON or label image to measure instead."),
              Field.of(
                  "mm_per_px",
                  Field.Kind.TEXT,
                  "The scale, if it is known. Default: from the marks, or else from Set Scale."),
              Field.of(
                  LensCommand.LENS,
                  Field.Kind.FILE,
                  "A lens profile, to correct the outlines with."),
              LensCommand.MODEL,
              LensCommand.FLAT_PORT),
          (options, watched) -> {
            measure(Selections.currentImage(), options, Analyzer.getResultsTable());
            Analyzer.getResultsTable().show("Results");
          });

  private MeasureCommand() {}

  /** The ROI Manager's entries; failing those, the overlay; failing that, the file beside it. */
  static List<Drawing> drawnOn(ImagePlus image) {
    return Stream.<Supplier<List<Drawing>>>of(
            Selections::inManager, () -> Selections.inOverlay(image), () -> beside(image))
        .map(Supplier::get)
        .filter(drawings -> !drawings.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  static void measure(ImagePlus image, Options options, ResultsTable table) {
    Markup markup = Markup.of(drawings(image, options), Naming.DEFAULT);
    markup
        .misnamed()
        .forEach(
            fault ->
                IJ.log(
                    "`"
                        + fault.drawing().name()
                        + "` "
                        + fault.problem()
                        + ". "
                        + fault.remedy()
                        + "."));
    if (markup.colonies().isEmpty()) {
      throw new InputException(
          "Nothing is outlined on "
              + image.getTitle()
              + ". Draw around a colony, or add outlines to the ROI Manager.");
    }
    Gauge marked = Gauge.of(markup, LensCommand.lensOf(image, options), Selections.sizeOf(image));
    Optional<Scale> stated = options.number("mm_per_px", 1e-6, 1e6).map(Scale::ofMmPerPx);
    Optional<Scale> own = stated.or(marked::scale);
    var gauge = new Gauge(marked.lens(), own.or(() -> calibration(image)), marked.size());
    String method =
        own.map(scale -> scale.method().label())
            .orElse(gauge.scale().isPresent() ? "image_calibration" : "none");
    if (gauge.scale().isEmpty()) {
      IJ.log(
          image.getTitle()
              + " has no scale, so sizes are left empty. Name a line as in `scale 25 cm`, or give mm_per_px.");
    }
    for (ColonyOutline colony : markup.colonies()) {
      Optional<Measures> size = gauge.measure(colony.region());
      table.incrementCounter();
      table.addValue("photo", image.getTitle());
      table.addValue("outline", colony.id());
      table.addValue("taxon", colony.taxon());
      table.addValue("tag", colony.tag());
      table.addValue("area_cm2", size.map(Measures::areaCm2).orElse(Double.NaN));
      table.addValue("area_se_cm2", size.map(Measures::areaSeCm2).orElse(Double.NaN));
      table.addValue("perimeter_cm", size.map(Measures::perimeterCm).orElse(Double.NaN));
      table.addValue("circularity", size.map(Measures::circularity).orElse(Double.NaN));
      table.addValue("length_cm", size.map(Measures::lengthCm).orElse(Double.NaN));
      table.addValue("width_cm", size.map(Measures::widthCm).orElse(Double.NaN));
      table.addValue("scale_method", method);
      table.addValue("flags", String.join(" ", colony.flags()));
    }
  }

  /** The selection counts too, unless it is one of the others, picked. */
  private static List<Drawing> drawings(ImagePlus image, Options options) {
    List<Drawing> drawings =
        options
            .path("outlines")
            .map(
                file ->
                    new OutlineFiles()
                        .read(
                            file,
                            Selections.fileOf(image).orElse(Path.of("image")),
                            Selections.sizeOf(image))
                        .drawings())
            .orElseGet(() -> drawnOn(image));
    Optional<Drawing> selection =
        Selections.of(image)
            .filter(
                one -> drawings.stream().noneMatch(other -> coincide(one.shape(), other.shape())));
    return Stream.concat(drawings.stream(), selection.stream()).toList();
  }

  private static boolean coincide(Shape one, Shape other) {
    return (one instanceof Shape.Area a && other instanceof Shape.Area b)
        ? a.region().intersection(b.region()).area()
            > 0.98 * Math.max(a.region().area(), b.region().area())
        : one.equals(other);
  }

  private static List<Drawing> beside(ImagePlus image) {
    Optional<Path> photo = Selections.fileOf(image).filter(PhotoFile::isPhoto);
    Optional<Path> outlines = photo.flatMap(DrawingFile::beside);
    outlines.ifPresent(
        any ->
            Selections.requireSize(
                image,
                PhotoFile.info(photo.orElseThrow()).size(),
                FileNames.name(photo.orElseThrow())));
    return outlines.map(file -> DrawingFile.read(file).drawings()).orElse(List.of());
  }

  /** Inches are a file's print resolution, and micrometres are what Bio-Formats makes of that. */
  private static Optional<Scale> calibration(ImagePlus image) {
    Calibration set = image.getCalibration();
    return Lengths.centimetres("1 " + set.getUnit()).stream()
        .filter(cm -> set.getUnit().matches("mm|cm|m") && set.pixelWidth == set.pixelHeight)
        .mapToObj(cm -> Scale.ofMmPerPx(10 * cm * set.pixelWidth))
        .findFirst();
  }
}
