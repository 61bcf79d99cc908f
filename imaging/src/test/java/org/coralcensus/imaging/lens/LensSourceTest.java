package org.coralcensus.imaging.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.PhotoInfo;
import org.coralcensus.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LensSourceTest {
  private static final PhotoInfo PHOTO =
      new PhotoInfo(
          new ImageSize(4000, 3000), 1, Optional.empty(), "Acme Diver 5", OptionalDouble.of(6));
  private static final String LENSFUN =
      """
      <!DOCTYPE lensdatabase SYSTEM "lensfun-database.dtd">
      <lensdatabase version="2">
        <camera><model>Diver 5</model><mount>diver</mount><cropfactor>5.6</cropfactor></camera>
        <lens><model>Other</model><mount>other</mount><cropfactor>1</cropfactor>
          <calibration><distortion model="poly3" focal="50" k1="0.01"/></calibration></lens>
        <lens><model>Diver zoom</model><mount>diver</mount><cropfactor>5.6</cropfactor>
          <aspect-ratio>4:3</aspect-ratio>
          <calibration>
            <distortion model="ptlens" focal="5" a="0.02" b="-0.07" c="0.01"/>
            <distortion model="ptlens" focal="7" a="0.01" b="-0.03" c="0.01"/>
          </calibration></lens>
      </lensdatabase>
      """;
  @TempDir Path folder;

  /** The projection is as Agisoft's manual states it. */
  @Test
  void agisoftProjectsAsItsManualSays() throws IOException {
    LensProfile profile =
        read(
            """
            <calibration><projection>frame</projection><width>4000</width><height>3000</height>
            <f>3000</f><cx>12</cx><cy>-20</cy><b1>2</b1><k1>-0.09</k1><k2>0.05</k2><k4>-0.01</k4>
            <p1>0.002</p1><p2>-0.0005</p2></calibration>""");
    double x = 0.55;
    double y = -0.3;
    double r2 = x * x + y * y;
    double radial = 1 - 0.09 * r2 + 0.05 * r2 * r2 - 0.01 * Math.pow(r2, 4);
    double bentX = x * radial + 0.002 * (r2 + 2 * x * x) + 2 * -0.0005 * x * y;
    double bentY = y * radial - 0.0005 * (r2 + 2 * y * y) + 2 * 0.002 * x * y;
    assertThat(
            project(profile, x, y).distanceTo(new Pixel(2012 + 3002 * bentX, 1480 + 3000 * bentY)))
        .isLessThan(0.05);
  }

  /** PanoTools' formula, in units of half the short side, halfway between the two focal lengths. */
  @Test
  void lensfunFindsTheCamerasLensAndInterpolates() throws IOException {
    Lens lens = read(LENSFUN).lensFor(PHOTO.size());
    DoubleUnaryOperator ideal =
        r ->
            lens.undistort(
                        new Pixel(
                            2000 + 1500 * r * (0.015 * r * r * r - 0.05 * r * r + 0.01 * r + 1.025),
                            1500))
                    .x()
                - 2000;
    assertThat(ideal.applyAsDouble(1.3) / ideal.applyAsDouble(0.5))
        .isCloseTo(1.3 / 0.5, withinPercentage(0.05));
  }

  @Test
  void aMistypedLensNamesTheNearest() throws IOException {
    LensSource source =
        LensSource.read(
            Files.writeString(folder.resolve("db.xml"), LENSFUN), Optional.of("Diver zom"));
    assertThatThrownBy(() -> source.profile(PHOTO)).hasMessageContaining("\"Diver zoom\"");
  }

  @Test
  void xmlLoadsNothingExternal() throws IOException {
    Path outside = Files.writeString(folder.resolve("focal.txt"), "3000");
    String xml =
        "<!DOCTYPE calibration [<!ENTITY f SYSTEM '"
            + outside.toUri()
            + "'>]><calibration><width>4</width><height>3</height><f>&f;</f></calibration>";
    assertThatThrownBy(() -> read(xml))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("`` is not a number");
  }

  @Test
  void aFlatPortFollowsSnellsLawAndOutweighsAMildBarrel() {
    LensProfile inWater = FlatPort.behind(LensProfile.radial(PHOTO.size(), 3200, -0.1), 1.34);
    for (double degrees : new double[] {5, 15, 27}) {
      double inAir = Math.tan(Math.asin(1.34 * Math.sin(Math.toRadians(degrees))));
      assertThat(project(inWater, Math.tan(Math.toRadians(degrees)), 0).x())
          .isCloseTo(2000 + 3200 * inAir * (1 - 0.1 * inAir * inAir), within(0.05));
    }
    assertThat(inWater.lensFor(PHOTO.size()).undistort(new Pixel(3900, 1500)).x()).isLessThan(3900);
  }

  private static Pixel project(LensProfile profile, double x, double y) {
    return profile
        .lensFor(profile.size())
        .distort(
            new Pixel(
                profile.cx() + 0.5 + x * profile.fx(), profile.cy() + 0.5 + y * profile.fy()));
  }

  private LensProfile read(String xml) throws IOException {
    return LensSource.read(Files.writeString(folder.resolve("lens.xml"), xml), Optional.empty())
        .profile(PHOTO);
  }

  /** 24 mm on a sensor 24 mm wide is 1200 px, and lensfun's k1 of -0.01 magnifies by 1.01. */
  @Test
  void theCropFactorIsThatOfThePhotosCamera() throws IOException {
    Path files = TestFiles.copy("lensfun-other-body", folder);
    PhotoInfo photo = PhotoFile.info(files.resolve("Q1.jpg"));
    var without35mm =
        new PhotoInfo(photo.size(), 1, Optional.empty(), photo.camera(), photo.focalLengthMm());
    LensSource lensOnly = LensSource.read(files.resolve("lens-only.xml"), Optional.empty());
    assertThat(lensOnly.profile(without35mm).fx()).isCloseTo(1212, within(0.1));
    Files.delete(files.resolve("with-camera.xml"));
    assertThat(lensOnly.profile(photo).fx()).isCloseTo(1212, within(0.1));
    assertThatThrownBy(() -> lensOnly.profile(without35mm)).hasMessageContaining("--crop-factor");
  }

  @Test
  void bothVersionsOfLensfunsRealFocalLengthAgree() throws IOException {
    double nominal = read(LENSFUN).fx();
    double attributes =
        read(LENSFUN
                .replace("focal=\"5\"", "focal=\"5\" real-focal=\"4\"")
                .replace("focal=\"7\"", "focal=\"7\" real-focal=\"5.6\""))
            .fx();
    assertThat(
            read(LENSFUN.replace(
                    "c=\"0.01\"/>",
                    "c=\"0.01\"/><real-focal-length focal=\"5\" real-focal=\"4\"/>"))
                .fx())
        .isCloseTo(attributes, within(1e-6))
        .isLessThan(0.85 * nominal);
  }

  @Test
  void readsOpenCvsXml() {
    LensProfile profile =
        LensSource.read(TestFiles.path("opencv-xml/lens.xml"), Optional.empty()).profile(PHOTO);
    assertThat(List.of(profile.fx(), profile.cx(), profile.coefficients().get(0)))
        .containsExactly(500.0, 319.5, -0.2);
  }
}
