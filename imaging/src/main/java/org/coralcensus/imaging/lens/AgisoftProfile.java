package org.coralcensus.imaging.lens;

import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;

/** A calibration exported from Agisoft Metashape, PhotoScan or Lens. */
final class AgisoftProfile {
  private AgisoftProfile() {}

  /** Reads a lone {@code <calibration>}, or the adjusted one in an export of cameras. */
  static LensProfile read(XmlFile root) {
    XmlFile xml = calibration(root);
    String projection = xml.text("projection").or(() -> xml.text("type")).orElse("frame");
    if (!projection.equals("frame")) {
      throw new InputException(
          xml.file(),
          "is for a " + projection + " camera",
          "Calibrate it as a frame camera, or use `coralcensus calibrate`");
    }
    XmlFile sized = xml.all("resolution").stream().findFirst().orElse(xml);
    var size = new ImageSize((int) sized.positive("width"), (int) sized.positive("height"));
    // Since version 1.3 there is one focal length, and the centre is counted from the middle.
    boolean modern = xml.number("f").isPresent();
    double fy = xml.positive(modern ? "f" : "fy");
    double fx = modern ? fy + term(xml, "b1") : xml.positive("fx");
    double cx = term(xml, "cx") + (modern ? size.width() / 2.0 : 0) - 0.5;
    double cy = term(xml, "cy") + (modern ? size.height() / 2.0 : 0) - 0.5;
    // Agisoft's p1 is OpenCV's p2. Skew only shears the picture, which keeps every area.
    double[] k = Stream.of("k1", "k2", "k3", "k4").mapToDouble(name -> term(xml, name)).toArray();
    var camera =
        new LensProfile(
            size, fx, fy, cx, cy, List.of(k[0], k[1], term(xml, "p2"), term(xml, "p1"), k[2]));
    if (term(xml, "p3") != 0 || term(xml, "p4") != 0) {
      throw new InputException(
          xml.file(),
          "uses p3 or p4, which OpenCV's model lacks",
          "Optimise the cameras without them, and export again");
    }
    return k[3] == 0
        ? camera
        : RadialFit.of(
                camera,
                r -> r * (1 + r * r * (k[0] + r * r * (k[1] + r * r * (k[2] + r * r * k[3])))))
            .orElseThrow(
                () ->
                    new InputException(
                        xml.file(),
                        "has a k4 that OpenCV's model cannot follow",
                        "Optimise the cameras without it, and export again"));
  }

  private static XmlFile calibration(XmlFile root) {
    if (root.name().equals("calibration")) {
      return root;
    }
    List<XmlFile> all = root.all("calibration");
    List<XmlFile> adjusted =
        all.stream().filter(c -> c.texts("class").contains("adjusted")).toList();
    List<XmlFile> candidates = adjusted.isEmpty() ? all : adjusted;
    if (candidates.size() != 1) {
      throw new InputException(
          root.file(),
          "holds " + candidates.size() + " calibrations",
          "Save the one camera's from Tools > Camera Calibration");
    }
    return candidates.get(0);
  }

  private static double term(XmlFile xml, String name) {
    return xml.number(name).orElse(0.0);
  }
}
