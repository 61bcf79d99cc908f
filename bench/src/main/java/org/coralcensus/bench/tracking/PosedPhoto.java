package org.coralcensus.bench.tracking;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.tracking.pixels.ReefImage;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.GreyImage;
import org.coralcensus.tracking.plot.View;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Rect;
import org.opencv.imgproc.Imgproc;

/**
 * A photo as another camera would have taken it.
 *
 * @param fromOriginal from the pixels of the part that was cut out to this one's
 */
record PosedPhoto(FlatPhoto photo, Homography fromOriginal) {
  /** With a {@code side} above 0, only a square of that many pixels from the middle is used. */
  static PosedPhoto of(Path file, int side, UnaryOperator<Homography> aboutCentre) {
    try (Picture picture = PhotoFile.grey(file, GreyImage.LONG_SIDE);
        var scope = new MatScope()) {
      Mat whole = picture.pixels();
      Mat part =
          side == 0
              ? whole
              : scope.own(
                  whole.submat(
                      new Rect((whole.cols() - side) / 2, (whole.rows() - side) / 2, side, side)));
      var size = new ImageSize(part.cols(), part.rows());
      Pixel centre = size.centre();
      Homography toUnit =
          Homography.shift(-centre.x(), -centre.y())
              .then(Homography.scaling(2.0 / size.longSide()));
      Homography pose = aboutCentre.apply(toUnit).then(toUnit.inverse());
      Mat matrix = scope.own(new Mat(3, 3, CvType.CV_64F));
      matrix.put(
          0, 0, Homography.shift(0.5, 0.5).then(pose).then(Homography.shift(-0.5, -0.5)).entries());
      Mat posed = scope.mat();
      Imgproc.warpPerspective(part, posed, matrix, part.size());
      var view =
          new View(
              file.toString(),
              "",
              LocalDate.EPOCH,
              size,
              Lens.NONE,
              Markup.of(List.of(), Naming.DEFAULT),
              Optional.empty(),
              Optional.of(GreyImage.of(new Picture(posed, size))));
      return new PosedPhoto(FlatPhoto.of(0, view), pose);
    }
  }

  ReefImage reef() {
    return new ReefImage(photo);
  }
}
