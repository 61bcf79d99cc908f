package org.coralcensus.study.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.io.Opener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coralcensus.fixtures.reef.Photographer;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueRates;
import org.coralcensus.fixtures.reef.Visit;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.lens.LensFile;
import org.coralcensus.imaging.lens.LensProfile;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.study.toml.Section;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfDouble;
import org.opencv.imgproc.Imgproc;

class UndistortionTest {
  private static final ReefPlan PLAN =
      new ReefPlan(3, 1, 1, 12, new ImageSize(800, 600), -0.25, 20, TrueRates.DEFAULT);
  private static final Visit VISIT = SimulatedReef.of(PLAN).visits().get(0);
  @TempDir static Path folder;

  @BeforeAll
  static void photograph() throws IOException {
    Files.write(folder.resolve("Q1.jpg"), Photographer.jpeg(VISIT));
    Files.writeString(folder.resolve("lens.yml"), LensFile.text(PLAN.lens()));
    DrawingFile.write(folder.resolve("Q1.zip"), VISIT.drawings());
  }

  @Test
  void aTopDownCopyMeasuresTrueInImageJ() {
    undistortion("maps", true).write(folder.resolve("Q1.jpg"));
    var image = new Opener().openImage(folder.resolve("maps/Q1.tif").toString());
    Markup markup =
        Markup.of(DrawingFile.read(folder.resolve("maps/Q1.zip")).drawings(), Naming.DEFAULT);
    double cmPerPx = image.getCalibration().pixelWidth;
    assertThat(image.getCalibration().getUnit()).isEqualTo("cm");
    for (ColonyOutline colony : markup.colonies()) {
      double trueCm2 = VISIT.truth().colony(Visit.colonyOf(colony.id())).orElseThrow().areaCm2();
      assertThat(colony.region().area() * cmPerPx * cmPerPx)
          .isCloseTo(trueCm2, withinPercentage(0.5));
    }
    // The white bar lies just outside the middle of the frame's top side.
    Envelope frame = markup.marks(Mark.KnownRectangle.class).get(0).region().bounds();
    assertThat(image.getPixel((int) frame.centre().x, (int) (frame.getMinY() - 1 / cmPerPx))[1])
        .isGreaterThan(170);
  }

  @Test
  void aCorrectedCopyMatchesOpenCvsOwn() {
    try (var mats = new MatScope();
        Picture photo = PhotoFile.colour(folder.resolve("Q1.jpg"), Integer.MAX_VALUE);
        Picture ours =
            CorrectedCopy.sameSize(VISIT.camera().lens(), PLAN.photoSize()).redraw(photo)) {
      LensProfile lens = PLAN.lens();
      Mat camera = mats.own(new Mat(3, 3, CvType.CV_64F));
      camera.put(0, 0, lens.fx(), 0, lens.cx(), 0, lens.fy(), lens.cy(), 0, 0, 1);
      Mat x = mats.mat();
      Mat y = mats.mat();
      Calib3d.initUndistortRectifyMap(
          camera,
          mats.own(new MatOfDouble(-0.25, 0, 0, 0)),
          mats.mat(),
          camera,
          photo.pixels().size(),
          CvType.CV_32F,
          x,
          y);
      Mat theirs = mats.mat();
      Imgproc.remap(photo.pixels(), theirs, x, y, Imgproc.INTER_CUBIC);
      assertThat(Core.norm(ours.pixels(), theirs, Core.NORM_L1) / (3 * theirs.total()))
          .isLessThan(0.2);
    }
  }

  @Test
  void photosAreNeverReplaced() throws IOException {
    Path other =
        Files.writeString(
            Files.createDirectory(folder.resolve("2014")).resolve("Q1.jpg"), "someone's photo");
    assertThatThrownBy(() -> undistortion(".", false).write(folder.resolve("Q1.jpg")))
        .hasMessageContaining("folder of its own");
    assertThatThrownBy(() -> undistortion("2014", false).write(folder.resolve("Q1.jpg")))
        .hasMessageContaining("--replace");
    assertThat(other).hasContent("someone's photo");
  }

  private static Undistortion undistortion(String out, boolean topDown) {
    var settings =
        LensSettings.read(
            Section.parse(folder.resolve("coralcensus.toml"), "profile = 'lens.yml'"));
    return new Undistortion(
        new Lenses(settings, List.of()),
        folder.resolve(out),
        false,
        topDown,
        Optional.empty(),
        false);
  }
}
