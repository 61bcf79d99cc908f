package org.coralcensus.study.report;

import com.samskivert.mustache.Escapers;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.coralcensus.figures.page.Page;
import org.coralcensus.figures.plot.LabelSpace;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.study.history.Crop;
import org.coralcensus.study.history.ScaleBar;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A window on a photo with shapes drawn over it, as inline SVG. Nothing is filled but what is
 * hidden.
 */
final class Sketch {
  /** The longer side of every sketch, in the units of its labels. */
  static final double LONG_SIDE = 1000;

  private record Label(Envelope shape, String text, int size) {}

  private final PhotoShapes photo;
  private final Homography toView;
  private final Envelope view;
  private final StringBuilder darkCasing = new StringBuilder();
  private final StringBuilder lightCasing = new StringBuilder();
  private final StringBuilder shapes = new StringBuilder();
  private final Map<String, StringBuilder> crowds = new TreeMap<>();
  private final List<Label> labels = new ArrayList<>();
  private final LabelSpace space = new LabelSpace();
  private String scaleBar = "";

  private Sketch(PhotoShapes photo, Homography toView, Envelope view) {
    this.photo = photo;
    this.toView = toView;
    this.view = view;
  }

  /** The picture is turned clockwise by some right angles, so that a plot's years lie alike. */
  static Sketch of(PhotoShapes photo, Envelope window, int quarterTurns) {
    Homography toView =
        Homography.shift(-window.centre().x, -window.centre().y)
            .then(
                Homography.similarity(
                    LONG_SIDE / window.maxExtent(), quarterTurns * Math.PI / 2, 0, 0));
    return new Sketch(photo, toView, placed(window, toView));
  }

  static Sketch of(PhotoShapes photo, Crop crop) {
    var sketch =
        new Sketch(
            photo,
            crop.toSquare().then(Homography.scaling(LONG_SIDE)),
            new Envelope(0, LONG_SIDE, 0, LONG_SIDE));
    crop.sideCm().ifPresent(side -> sketch.scaleBar(side / LONG_SIDE, 64));
    return sketch;
  }

  void shape(String path, String style, String tooltip) {
    (style.equals("fusion") || style.equals("arrival") ? lightCasing : darkCasing).append(path);
    shapes.append(
        "<path class=\""
            + style
            + "\" d=\""
            + path
            + "\"><title>"
            + escaped(tooltip)
            + "</title></path>");
  }

  /** One of so many shapes that a browser is only quick if those of a style are one path. */
  void inCrowd(String path, String style) {
    crowds.computeIfAbsent(style, any -> new StringBuilder()).append(path);
  }

  /** A shape that leads to its colony's history. */
  void colony(String id, String path, String style, String tooltip) {
    shapes.append("<a href=\"" + Page.Link.toId("", id).href() + "\">");
    shape(path, style, tooltip);
    shapes.append("</a>");
  }

  /** Of labels that would collide, that of the larger shape stays. */
  void label(Envelope stored, String text, int size) {
    labels.add(new Label(placed(stored, toView), text, size));
  }

  /** For a whole photo, whose scale is known at its middle. */
  void scaleBar(double cmPerPx) {
    scaleBar(cmPerPx / toView.zoomAt(new Pixel(0, 0)), 24);
  }

  private void scaleBar(double cmPerUnit, int size) {
    ScaleBar bar = ScaleBar.across(cmPerUnit * view.getWidth() * (size < 32 ? 0.7 : 1));
    long length = Math.round(bar.lengthCm() / cmPerUnit);
    long left = Math.round(view.getMinX() + 0.7 * size);
    long top = Math.round(view.getMaxY() - 0.8 * size);
    space.claim(
        new Rectangle2D.Double(
            left, top - 1.3 * size, Math.max((double) length, 4.0 * size), 1.8 * size));
    scaleBar =
        "<rect class=\"bar\" x=\""
            + left
            + "\" y=\""
            + top
            + "\" width=\""
            + length
            + "\" height=\""
            + size / 4
            + "\"/>"
            + text("bar", (double) left, top - 0.65 * size, size, bar.label());
  }

  String svg(String description) {
    return "<svg class=\"sketch\" role=\"img\" aria-label=\""
        + escaped(description)
        + "\" viewBox=\""
        + DoubleStream.of(view.getMinX(), view.getMinY(), view.getWidth(), view.getHeight())
            .mapToObj(value -> String.valueOf(Math.round(value)))
            .collect(Collectors.joining(" "))
        + "\"><g transform=\"matrix("
        + photo.matrix(toView)
        + ")\">"
        + photo
            .image()
            .map(
                image ->
                    "<use href=\"#"
                        + image.id()
                        + "\"/>"
                        + path("casing", darkCasing)
                        + path("casing light", lightCasing))
            .orElse("")
        + crowds.entrySet().stream()
            .map(crowd -> path(crowd.getKey(), crowd.getValue()))
            .collect(Collectors.joining())
        + shapes
        + "</g>"
        + labels.stream()
            .sorted(Comparator.comparingDouble(label -> -label.shape().getArea()))
            .map(this::written)
            .collect(Collectors.joining())
        + scaleBar
        + "</svg>";
  }

  /** On a shape that has room for it, or else above or below, so that the edge stays in view. */
  private String written(Label label) {
    double width = 0.72 * label.size() * label.text().length();
    Coordinate centre = label.shape().centre();
    double aside = label.shape().getHeight() / 2 + 0.7 * label.size();
    boolean inside = label.shape().getArea() == 0 || label.shape().minExtent() > 1.3 * width;
    double x = Math.max(view.getMinX() + width / 2, Math.min(view.getMaxX() - width / 2, centre.x));
    for (double y :
        inside ? new double[] {centre.y} : new double[] {centre.y - aside, centre.y + aside}) {
      if (y - label.size() / 2.0 > view.getMinY()
          && y + label.size() / 2.0 < view.getMaxY()
          && space.claim(
              new Rectangle2D.Double(x - width / 2, y - label.size() / 2.0, width, label.size()))) {
        return text("id", x, y, label.size(), label.text());
      }
    }
    return "";
  }

  private static String text(String style, double x, double y, int size, String text) {
    return "<text class=\""
        + style
        + "\" x=\""
        + Math.round(x)
        + "\" y=\""
        + Math.round(y)
        + "\" font-size=\""
        + size
        + "\">"
        + escaped(text)
        + "</text>";
  }

  private static String path(String style, StringBuilder path) {
    return path.isEmpty() ? "" : "<path class=\"" + style + "\" d=\"" + path + "\"/>";
  }

  private static Envelope placed(Envelope box, Homography map) {
    return new Envelope(
        map.apply(new Pixel(box.getMinX(), box.getMinY())).coordinate(),
        map.apply(new Pixel(box.getMaxX(), box.getMaxY())).coordinate());
  }

  private static String escaped(String text) {
    return Escapers.HTML.escape(text);
  }
}
