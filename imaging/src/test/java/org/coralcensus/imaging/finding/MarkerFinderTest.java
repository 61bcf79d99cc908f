package org.coralcensus.imaging.finding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.lens.Resampling;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Rect;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

class MarkerFinderTest {
  private static final ImageSize SIZE = new ImageSize(640, 480);

  @ParameterizedTest
  @CsvSource({"BITS_4X4, 0.2, 0.3", "BITS_6X6, 0.5, 2", "APRILTAG_36H11, 0.3, 4"})
  void aMarkersAreaIsWithinOnePercent(MarkerFinder.Family family, double zoom, double radians) {
    Homography view =
        Homography.shift(-200, -200)
            .then(new Homography(1, 0, 0, 0, 0.95, 0, 0, 4e-4, 1))
            .then(Homography.similarity(zoom, radians, 300, 250));
    try (var mats = new MatScope()) {
      List<Quad> found =
          MarkerFinder.find(photo(printed(family, mats), view, mats), Lens.NONE, family);
      assertThat(found).hasSize(1);
      assertThat(found.get(0).region().area())
          .isCloseTo(
              PixelRegion.box(80, 80, 320, 320).map(view::apply).area(), withinPercentage(1));
    }
  }

  @Test
  void aMarkerWithAWrongCellIsNotBelieved() {
    try (var mats = new MatScope()) {
      Mat sheet = printed(MarkerFinder.Family.BITS_6X6, mats);
      Mat cell = mats.own(sheet.submat(new Rect(170, 170, 30, 30)));
      Core.bitwise_not(cell, cell);
      assertThat(
              MarkerFinder.find(
                  photo(sheet, Homography.scaling(0.8), mats),
                  Lens.NONE,
                  MarkerFinder.Family.BITS_6X6))
          .isEmpty();
    }
  }

  /** A white sheet of 400 pixels with a marker of 240 in the middle. */
  private static Mat printed(MarkerFinder.Family family, MatScope mats) {
    Mat sheet = mats.own(new Mat(400, 400, CvType.CV_8U, new Scalar(255)));
    Mat marker = mats.mat();
    family.dictionary().generateImageMarker(7, 240, marker);
    marker.copyTo(mats.own(sheet.submat(new Rect(80, 80, 240, 240))));
    return sheet;
  }

  private static Picture photo(Mat sheet, Homography view, MatScope mats) {
    Imgproc.GaussianBlur(sheet, sheet, new Size(), 3);
    Mat photo =
        mats.own(
            Resampling.redraw(
                new Picture(sheet, new ImageSize(400, 400)), SIZE, view.inverse()::apply));
    photo.convertTo(photo, -1, 0.5, 40);
    return new Picture(photo, SIZE);
  }
}
