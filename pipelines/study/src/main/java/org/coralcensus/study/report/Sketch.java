package org.coralcensus.study.report;

import com.samskivert.mustache.Escapers;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.study.folder.Preview;
import org.coralcensus.tables.grid.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A window on a photo with shapes drawn over it, as inline SVG. Shapes come in stored pixels. */
final class Sketch {
  /** Whole numbers at this size keep paths short, and are finer than any screen. */
  private static final double LONG_SIDE = 2000;

  private final Homography toView;
  private final double zoom;
  private final Envelope view = new Envelope();
  private final StringBuilder shapes = new StringBuilder();
  private final StringBuilder labels = new StringBuilder();

  /** The picture is turned clockwise by some right angles, so that a plot's years lie alike. */
  Sketch(Envelope window, int quarterTurns) {
    zoom = LONG_SIDE / window.maxExtent();
    toView =
        Homography.shift(-window.centre().x, -window.centre().y)
            .then(Homography.similarity(zoom, quarterTurns * Math.PI / 2, 0, 0));
    view.expandToInclude(toView.apply(new Pixel(window.getMinX(), window.getMinY())).coordinate());
    view.expandToInclude(toView.apply(new Pixel(window.getMaxX(), window.getMaxY())).coordinate());
  }

  void photo(Preview preview) {
    Envelope box = preview.covers();
    Homography m = Homography.shift(box.getMinX(), box.getMinY()).then(toView);
    shapes
        .append("<image width=\"")
        .append(Numbers.fixed(box.getWidth(), 1))
        .append("\" height=\"")
        .append(Numbers.fixed(box.getHeight(), 1))
        .append("\" preserveAspectRatio=\"none\" transform=\"matrix(")
        .append(
            DoubleStream.of(m.a(), m.d(), m.b(), m.e(), m.c(), m.f())
                .mapToObj(value -> Numbers.fixed(value, 5))
                .collect(Collectors.joining(" ")))
        .append(")\" href=\"data:image/jpeg;base64,")
        .append(Base64.getEncoder().encodeToString(preview.jpeg()))
        .append("\"/>");
  }

  void area(PixelRegion region, String style, String tooltip) {
    var path = new StringBuilder();
    for (Coordinate[] ring : region.rings()) {
      trace(thinned(ring), path).append('z');
    }
    draw(path, style, tooltip);
  }

  void line(List<Pixel> vertices, String style, String tooltip) {
    draw(
        trace(
            vertices.stream().map(Pixel::coordinate).toArray(Coordinate[]::new),
            new StringBuilder()),
        style,
        tooltip);
  }

  /**
   * Text sits on a point or a large shape, and above a shape that it would hide. Its size is in
   * thousandths of the picture.
   */
  void label(Envelope shape, String text, int size, String style) {
    Pixel centre = toView.apply(Pixel.of(shape.centre()));
    double extent = zoom * shape.maxExtent();
    var place =
        new Pixel(
            centre.x(),
            centre.y() - (extent == 0 || extent > 6 * size ? 0 : extent / 2 + 1.1 * size));
    labels
        .append("<text class=\"")
        .append(style)
        .append("\" x=\"")
        .append(Math.round(place.x()))
        .append("\" y=\"")
        .append(Math.round(place.y()))
        .append("\" font-size=\"")
        .append(2 * size)
        .append("\">")
        .append(escaped(text))
        .append("</text>");
  }

  String svg(String description) {
    return "<svg class=\"sketch\" role=\"img\" aria-label=\""
        + escaped(description)
        + "\" viewBox=\""
        + DoubleStream.of(view.getMinX(), view.getMinY(), view.getWidth(), view.getHeight())
            .mapToObj(value -> String.valueOf(Math.round(value)))
            .collect(Collectors.joining(" "))
        + "\">"
        + shapes
        + labels
        + "</svg>";
  }

  private void draw(StringBuilder path, String style, String tooltip) {
    shapes
        .append("<path class=\"")
        .append(style)
        .append("\" d=\"")
        .append(path)
        .append("\"><title>")
        .append(escaped(tooltip))
        .append("</title></path>");
  }

  private Coordinate[] thinned(Coordinate[] ring) {
    return ring.length < 40
        ? ring
        : DouglasPeuckerSimplifier.simplify(PixelRegion.FACTORY.createLineString(ring), 0.8 / zoom)
            .getCoordinates();
  }

  private StringBuilder trace(Coordinate[] points, StringBuilder path) {
    long x = 0;
    long y = 0;
    for (int i = 0; i < points.length; i++) {
      Pixel at = toView.apply(Pixel.of(points[i]));
      long dx = Math.round(at.x()) - x;
      long dy = Math.round(at.y()) - y;
      if (i < 2 || dx != 0 || dy != 0) {
        path.append(i == 0 ? 'M' : i == 1 ? 'l' : ' ').append(dx).append(' ').append(dy);
      }
      x += dx;
      y += dy;
    }
    return path;
  }

  private static String escaped(String text) {
    return Escapers.HTML.escape(text);
  }
}
