package org.coralcensus.imaging.lens;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.Siblings;
import org.coralcensus.imaging.files.TextFile;
import org.coralcensus.imaging.photo.PhotoInfo;
import org.coralcensus.imaging.text.Spelling;

/** A lens from a lensfun database file, at one photo's size and focal length. */
final class LensfunProfile {

  /** EXIF may round to whole millimetres, and half of one is 3% of 17 mm. */
  private static final double FOCAL_TOLERANCE = 0.03;

  private LensfunProfile() {}

  static LensProfile read(XmlFile database, PhotoInfo photo, Optional<String> model) {
    Optional<XmlFile> camera = cameraIn(database, photo);
    XmlFile lens = lens(database, camera, model);
    List<XmlFile> entries =
        lens.all("distortion").stream()
            .sorted(Comparator.comparingDouble(entry -> entry.positive("focal")))
            .toList();
    double focalMm = focalMm(lens, entries, photo);
    XmlFile shorter =
        entries.stream()
            .filter(e -> e.positive("focal") <= focalMm)
            .reduce((a, b) -> b)
            .orElseThrow();
    XmlFile longer =
        entries.stream().filter(e -> e.positive("focal") >= focalMm).findFirst().orElseThrow();
    double gap = longer.positive("focal") - shorter.positive("focal");
    double share = gap == 0 ? 0 : (focalMm - shorter.positive("focal")) / gap;
    DoubleUnaryOperator below = curve(lens, shorter, focalMm);
    DoubleUnaryOperator above = curve(lens, longer, focalMm);
    double pxPerMm =
        photo.size().diagonal()
            * cropFactor(camera, lens, photo)
            / PhotoInfo.FULL_FRAME_DIAGONAL_MM;
    return RadialFit.of(
            LensProfile.radial(photo.size(), focalMm * pxPerMm, 0),
            r -> (1 - share) * below.applyAsDouble(r) + share * above.applyAsDouble(r))
        .orElseThrow(
            () ->
                new InputException(
                    lens.file(),
                    nameOf(lens),
                    "bends in a way that OpenCV's model cannot follow",
                    "Use `coralcensus calibrate`"));
  }

  private static Optional<XmlFile> cameraIn(XmlFile database, PhotoInfo photo) {
    return database.all("camera").stream()
        .filter(
            entry ->
                entry.texts("model").stream()
                    .anyMatch(
                        name -> !name.isEmpty() && lower(photo.camera()).endsWith(lower(name))))
        .findFirst();
  }

  /**
   * That of the camera that made the photo. The lens's own is only that of the body that it was
   * measured on.
   */
  private static double cropFactor(Optional<XmlFile> camera, XmlFile lens, PhotoInfo photo) {
    // Lensfun starts the mounts of compact cameras, whose lens never changes, in lower case.
    Optional<XmlFile> builtIn =
        Optional.of(lens).filter(entry -> entry.text("mount").orElse("").matches("\\p{Ll}.*"));
    return camera
        .or(() -> builtIn)
        .map(entry -> entry.positive("cropfactor"))
        .or(() -> photo.cropFactor().stream().boxed().findFirst())
        .or(() -> cameraBeside(lens.file(), photo).map(entry -> entry.positive("cropfactor")))
        .orElseThrow(
            () ->
                new InputException(
                    lens.file(),
                    "does not list the photo's camera ("
                        + (photo.camera().isEmpty() ? "which EXIF does not name" : photo.camera())
                        + "), so the size of its sensor is unknown",
                    "Keep the file among lensfun's others, or convert it with `coralcensus import lens --crop-factor N`"));
  }

  /** Lensfun's files go by maker, so those of lens makers hold no camera. */
  private static Optional<XmlFile> cameraBeside(Path file, PhotoInfo photo) {
    return Siblings.all(file).stream()
        .filter(
            other ->
                FileNames.extension(other).equals("xml")
                    && TextFile.startOf(other, 4096).contains("<lensdatabase"))
        .flatMap(other -> cameraIn(XmlFile.read(other), photo).stream())
        .findFirst();
  }

  /** Version 1 of the database gives it in elements of its own, of which the nearest is taken. */
  private static Optional<Double> realOverNominalFocal(XmlFile lens, XmlFile entry) {
    return Stream.concat(Stream.of(entry), lens.all("real-focal-length").stream())
        .filter(stated -> stated.number("real-focal").isPresent())
        .min(
            Comparator.comparingDouble(
                stated -> Math.abs(stated.positive("focal") - entry.positive("focal"))))
        .map(stated -> stated.positive("real-focal") / stated.positive("focal"));
  }

  private static XmlFile lens(XmlFile database, Optional<XmlFile> camera, Optional<String> model) {
    List<XmlFile> all =
        database.all("lens").stream().filter(lens -> !lens.all("distortion").isEmpty()).toList();
    Predicate<XmlFile> mounts =
        lens ->
            camera.flatMap(c -> c.text("mount")).filter(lens.texts("mount")::contains).isPresent();
    List<XmlFile> named =
        all.stream()
            .filter(lens -> model.isEmpty() || lower(nameOf(lens)).equals(lower(model.get())))
            .toList();
    List<XmlFile> fitting =
        named.size() > 1 && named.stream().anyMatch(mounts)
            ? named.stream().filter(mounts).toList()
            : named;
    if (fitting.isEmpty() || fitting.stream().map(LensfunProfile::nameOf).distinct().count() > 1) {
      List<String> names =
          (fitting.isEmpty() ? all : fitting).stream().map(LensfunProfile::nameOf).toList();
      throw new InputException(
          database.file(),
          fitting.isEmpty()
              ? "has no distortion for " + model.orElse("any lens")
              : "has " + names.size() + " lenses that may be meant",
          "Name one with --model, or with `model` under [lens], such as \""
              + Spelling.nearest(model.orElse(""), names).orElse("")
              + "\"");
    }
    // One lens may have been measured on several sensors. The largest covers most of its field.
    return Collections.min(
        fitting, Comparator.comparingDouble(lens -> lens.positive("cropfactor")));
  }

  private static double focalMm(XmlFile lens, List<XmlFile> entries, PhotoInfo photo) {
    double least = entries.get(0).positive("focal");
    double most = entries.get(entries.size() - 1).positive("focal");
    double focalMm =
        least == most
            ? photo.focalLengthMm().orElse(least)
            : photo.focalLengthMm().orElse(Double.NaN);
    if (!(focalMm >= least * (1 - FOCAL_TOLERANCE) && focalMm <= most * (1 + FOCAL_TOLERANCE))) {
      throw new InputException(
          lens.file(),
          nameOf(lens),
          "is measured from "
              + least
              + " to "
              + most
              + " mm, and the photo "
              + (Double.isNaN(focalMm)
                  ? "gives no focal length"
                  : "was taken at " + focalMm + " mm"),
          "Check the lens, or convert it with `coralcensus import lens --focal MM`");
    }
    return Math.max(least, Math.min(most, focalMm));
  }

  /** Lensfun counts radii in half the short side of the sensor that the lens was measured on. */
  private static DoubleUnaryOperator curve(XmlFile lens, XmlFile entry, double focalMm) {
    double unitMm =
        PhotoInfo.FULL_FRAME_DIAGONAL_MM
            / lens.positive("cropfactor")
            / Math.hypot(aspect(lens), 1)
            / 2;
    double[] p = polynomial(entry);
    double stretch = realOverNominalFocal(lens, entry).map(ratio -> ratio / p[0]).orElse(1.0);
    DoubleUnaryOperator projection = projection(lens);
    return tangent -> {
      double r = projection.applyAsDouble(tangent) * stretch * focalMm / unitMm;
      return r * (p[0] + r * (p[1] + r * (p[2] + r * (p[3] + r * p[4])))) * unitMm / focalMm;
    };
  }

  /** The magnification's coefficients, from the constant up. */
  private static double[] polynomial(XmlFile entry) {
    ToDoubleFunction<String> term = name -> entry.number(name).orElse(0.0);
    double k1 = term.applyAsDouble("k1");
    double[] cba = Stream.of("c", "b", "a").mapToDouble(term).toArray();
    String model = entry.text("model").orElse("");
    return switch (model) {
      case "none" -> new double[] {1, 0, 0, 0, 0};
      case "poly3" -> new double[] {1 - k1, 0, k1, 0, 0};
      case "poly5" -> new double[] {1, 0, k1, 0, term.applyAsDouble("k2")};
      case "ptlens" -> new double[] {1 - cba[0] - cba[1] - cba[2], cba[0], cba[1], cba[2], 0};
      default ->
          throw new InputException(
              entry.file(),
              "uses the distortion model `" + model + "`",
              "Give a poly3, poly5 or ptlens profile");
    };
  }

  private static DoubleUnaryOperator projection(XmlFile lens) {
    String type = lens.text("type").orElse("rectilinear");
    return switch (type) {
      case "rectilinear" -> tangent -> tangent;
      case "fisheye" -> StrictMath::atan;
      case "equisolid" -> tangent -> 2 * StrictMath.sin(StrictMath.atan(tangent) / 2);
      case "stereographic" -> tangent -> 2 * StrictMath.tan(StrictMath.atan(tangent) / 2);
      default ->
          throw new InputException(
              lens.file(),
              nameOf(lens),
              "is of the type `" + type + "`",
              "Use `coralcensus calibrate`");
    };
  }

  private static double aspect(XmlFile lens) {
    String[] sides = (lens.text("aspect-ratio").orElse("3:2") + ":1").split(":", -1);
    return lens.parsed("aspect-ratio", sides[0]) / lens.parsed("aspect-ratio", sides[1]);
  }

  private static String nameOf(XmlFile lens) {
    return lens.text("model").orElse("");
  }

  private static String lower(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }
}
