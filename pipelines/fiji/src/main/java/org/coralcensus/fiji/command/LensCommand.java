package org.coralcensus.fiji.command;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Overlay;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coralcensus.fiji.macro.Field;
import org.coralcensus.fiji.macro.Options;
import org.coralcensus.fiji.photo.Selections;
import org.coralcensus.fiji.screen.Pictures;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.lens.FlatPort;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.outline.Rois;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.PhotoInfo;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.study.optics.CorrectedCopy;
import org.coralcensus.study.optics.LensSettings;
import org.coralcensus.study.optics.Lenses;
import org.opencv.core.CvType;
import org.opencv.core.Mat;

/** Redraws the open image without its lens's distortion. It needs no study. */
final class LensCommand {
  static final String LENS = "lens";
  static final Field MODEL =
      Field.of("model", Field.Kind.TEXT, "The lens meant, in a lensfun file with several.");
  static final Field FLAT_PORT =
      Field.of(
          "flat_port",
          Field.Kind.SWITCH,
          "The profile was made in air, and the photo in sea water through a flat port.");

  /** The property that keeps a corrected copy from being corrected again. */
  private static final String CORRECTED = "coralcensus_lens";

  static final Command CORRECT =
      new Command(
          "Correct Lens",
          "Opens a copy of the image, and of its outlines, without the lens's distortion.",
          List.of(
              Field.required(
                  LENS,
                  Field.Kind.FILE,
                  "The profile: OpenCV's YAML, or Agisoft's or lensfun's XML."),
              MODEL,
              FLAT_PORT,
              Field.of("keep_all", Field.Kind.SWITCH, "Enlarge the copy to hold the whole photo.")),
          (options, watched) -> correct(Selections.currentImage(), options).show());

  private LensCommand() {}

  /** No correction unless the options name a profile. */
  static Lens lensOf(ImagePlus image, Options options) {
    if (!options.has(LENS)) {
      if (options.has(FLAT_PORT.key())) {
        throw new InputException("A flat port is worked into a lens profile. Give `lens` too.");
      }
      return Lens.NONE;
    }
    if (image.getProp(CORRECTED) != null) {
      throw new InputException(
          image.getTitle()
              + " has already been corrected with "
              + image.getProp(CORRECTED)
              + ". Give no lens, or use the original.");
    }
    Optional<Path> file = Selections.fileOf(image);
    // Only lensfun's profiles need the header, for the focal length.
    Optional<PhotoInfo> header =
        file.filter(PhotoFile::isBuiltIn)
            .filter(any -> options.one(LENS).orElseThrow().matches("(?i).*\\.xml"))
            .map(PhotoFile::info);
    var info =
        new PhotoInfo(
            Selections.sizeOf(image),
            1,
            Optional.empty(),
            header.map(PhotoInfo::camera).orElse(""),
            header.map(PhotoInfo::focalLengthMm).orElse(OptionalDouble.empty()));
    var settings =
        new LensSettings(
            options.path(LENS),
            options.one(MODEL.key()),
            Optional.of(FlatPort.SEA_WATER).filter(any -> options.has(FLAT_PORT.key())),
            Optional.empty(),
            false);
    return new Lenses(settings, List.of())
        .of(
            new Lenses.Shot(
                file.orElse(Path.of("the open image")), info, Optional.empty(), List.of()))
        .lens();
  }

  static ImagePlus correct(ImagePlus image, Options options) {
    Lens lens = lensOf(image, options);
    ImageSize size = Selections.sizeOf(image);
    CorrectedCopy copy =
        options.has("keep_all")
            ? CorrectedCopy.whole(lens, size)
            : CorrectedCopy.sameSize(lens, size);
    var stack = new ImageStack(copy.size().width(), copy.size().height());
    for (int slice = 1; slice <= image.getStackSize(); slice++) {
      stack.addSlice(
          image.getStack().getSliceLabel(slice),
          redraw(image.getStack().getProcessor(slice), copy));
    }
    var corrected =
        new ImagePlus(image.getTitle().replaceFirst("\\.\\w+$", "") + "-corrected", stack);
    corrected.setDimensions(image.getNChannels(), image.getNSlices(), image.getNFrames());
    corrected.setProp(CORRECTED, FileNames.name(options.path(LENS).orElseThrow()));
    var overlay = new Overlay();
    MeasureCommand.drawnOn(image).forEach(drawing -> overlay.add(Rois.toRoi(copy.carry(drawing))));
    corrected.setOverlay(overlay.size() == 0 ? null : overlay);
    Selections.of(image).ifPresent(drawing -> corrected.setRoi(Rois.toRoi(copy.carry(drawing))));
    return corrected;
  }

  /** Grey images keep their depth. */
  private static ImageProcessor redraw(ImageProcessor plane, CorrectedCopy copy) {
    var size = new ImageSize(plane.getWidth(), plane.getHeight());
    try (var scope = new MatScope()) {
      if (plane instanceof ColorProcessor colour) {
        return Pictures.toImageJ(
            scope.own(copy.redraw(new Picture(Pictures.toOpenCv(colour, scope), size)).pixels()));
      }
      Mat grey = scope.own(new Mat(size.height(), size.width(), CvType.CV_32F));
      grey.put(0, 0, (float[]) plane.toFloat(0, null).getPixels());
      var redrawn = new FloatProcessor(copy.size().width(), copy.size().height());
      scope
          .own(copy.redraw(new Picture(grey, size)).pixels())
          .get(0, 0, (float[]) redrawn.getPixels());
      ImageProcessor result = plane.createProcessor(redrawn.getWidth(), redrawn.getHeight());
      result.setPixels(0, redrawn);
      result.setMinAndMax(plane.getMin(), plane.getMax());
      return result;
    }
  }
}
