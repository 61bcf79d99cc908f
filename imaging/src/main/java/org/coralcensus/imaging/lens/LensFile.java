package org.coralcensus.imaging.lens;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;

/** Lens profiles as OpenCV's YAML, which is too far from standard YAML for a YAML library. */
public final class LensFile {
  private static final long LARGEST_BYTES = 16 << 20;
  private static final String PORT_KEY = "flat_port_included";
  private static final String REMEDY =
      "Give a profile in OpenCV's YAML, such as `coralcensus calibrate` writes";

  private LensFile() {}

  public static LensProfile read(Path file) {
    return parse(file, textOf(file).replaceAll("#.*", ""));
  }

  /** OpenCV's XML has the keys of its YAML. Its tutorial once wrote them with capitals. */
  static LensProfile read(XmlFile storage) {
    return parse(
        storage.file(),
        storage.all("*").stream()
            .map(
                node ->
                    node.name().toLowerCase(Locale.ROOT)
                        + ": "
                        + node.text("data")
                            .map(data -> "[" + data.replaceAll("\\s+", ",") + "]")
                            .orElse(node.all("*").isEmpty() ? node.element().getTextContent() : ""))
            .collect(Collectors.joining("\n")));
  }

  private static LensProfile parse(Path file, String text) {
    List<Double> camera = numbers(file, text, "camera_matrix");
    List<Double> distortion = numbers(file, text, "distortion_coefficients");
    if (camera.size() != 9 || camera.get(0) <= 0 || camera.get(4) <= 0) {
      throw new InputException(
          file, "camera_matrix", "needs nine numbers, with positive focal lengths", REMEDY);
    }
    boolean tiltedSensor = distortion.stream().skip(12).anyMatch(value -> value != 0);
    if (!List.of(4, 5, 8, 12, 14).contains(distortion.size()) || tiltedSensor) {
      throw new InputException(
          file, "distortion_coefficients", "needs 4, 5, 8 or 12 numbers", REMEDY);
    }
    if (Pattern.compile("fisheye_model:\\s*1|distortion_model:\\s*\"?(equidistant|fisheye)")
        .matcher(text)
        .find()) {
      throw new InputException(
          file, "uses the fisheye model, whose coefficients mean something else", REMEDY);
    }
    var size = new ImageSize(whole(file, text, "image_width"), whole(file, text, "image_height"));
    return new LensProfile(
        size, camera.get(0), camera.get(4), camera.get(2), camera.get(5), distortion);
  }

  /** A line to add to a profile's {@link #text} when a flat port has been worked into it. */
  public static String portNote() {
    return PORT_KEY + ": 1\n";
  }

  static boolean includesPort(Path file) {
    return Pattern.compile("(?m)^" + PORT_KEY + "\\s*:\\s*1").matcher(textOf(file)).find();
  }

  public static String text(LensProfile profile) {
    List<Double> camera =
        List.of(profile.fx(), 0.0, profile.cx(), 0.0, profile.fy(), profile.cy(), 0.0, 0.0, 1.0);
    return "%YAML:1.0\n---\nimage_width: "
        + profile.size().width()
        + "\nimage_height: "
        + profile.size().height()
        + "\n"
        + matrix("camera_matrix", 3, camera)
        + matrix("distortion_coefficients", 1, profile.coefficients());
  }

  private static String matrix(String key, int columns, List<Double> data) {
    return key
        + ": !!opencv-matrix\n   rows: "
        + data.size() / columns
        + "\n   cols: "
        + columns
        + "\n   dt: d\n   data: "
        + data
        + "\n";
  }

  private static String textOf(Path file) {
    try {
      if (Files.size(file) > LARGEST_BYTES) {
        throw new InputException(file, "is far too large for a lens profile", REMEDY);
      }
      return new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).replace("\0", "");
    } catch (IOException e) {
      throw new InputException(file, "the lens profile cannot be read", "Check its path")
          .because(e);
    }
  }

  private static int whole(Path file, String text, String key) {
    Matcher found = Pattern.compile(key + "\\s*:\\s*([1-9]\\d{0,6})\\b").matcher(text);
    if (!found.find()) {
      throw new InputException(
          file, "has no " + key, "Add the size of the photos that the profile was made from");
    }
    return Integer.parseInt(found.group(1));
  }

  private static List<Double> numbers(Path file, String text, String key) {
    Matcher found = Pattern.compile("\\b" + key + "\\s*:[^\\[]*\\[([^\\]]*)]").matcher(text);
    if (!found.find()) {
      throw new InputException(file, "has no " + key, REMEDY);
    }
    try {
      return Arrays.stream(found.group(1).split(","))
          .map(word -> new BigDecimal(word.strip()).doubleValue())
          .toList();
    } catch (NumberFormatException e) {
      throw new InputException(file, key, "holds something that is not a number", REMEDY)
          .because(e);
    }
  }
}
