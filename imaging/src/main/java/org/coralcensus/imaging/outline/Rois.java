package org.coralcensus.imaging.outline;

import ij.gui.EllipseRoi;
import ij.gui.ImageRoi;
import ij.gui.Line;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.gui.TextRoi;
import ij.process.FloatPolygon;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;

/** Converts between ImageJ's selections and drawings. Both count pixels the same way. */
public final class Rois {
  private static final int OVAL_VERTICES = 360;
  private static final double CURVE_TOLERANCE_PX = 0.01;
  private static final int MAX_POLYGON_VERTICES = 65_535;

  /** ImageJ takes a name of no length for none, and would show the id in its place. */
  private static final String NO_NAME = " ";

  private Rois() {}

  /** Empty for text and image overlays, which are not shapes. */
  public static Optional<Drawing> toDrawing(String id, Roi roi) {
    if (roi instanceof TextRoi || roi instanceof ImageRoi) {
      return Optional.empty();
    }
    return Optional.of(
        new Drawing(
            id, Objects.toString(roi.getName(), "").strip(), shapeOf(roi), propertiesOf(roi)));
  }

  /**
   * A selection with the drawing's name and properties. ImageJ keeps floats, and no empty property.
   */
  public static Roi toRoi(Drawing drawing) {
    Roi roi = roiOf(drawing.shape());
    roi.setName(drawing.name().isEmpty() ? NO_NAME : drawing.name());
    drawing.properties().forEach(roi::setProperty);
    return roi;
  }

  private static Shape shapeOf(Roi roi) {
    if (roi instanceof Line line) {
      return new Shape.Line(
          List.of(Rings.vertex(line.x1d, line.y1d), Rings.vertex(line.x2d, line.y2d)));
    }
    if (roi instanceof ShapeRoi composite) {
      return filled(
          composite.getShape(),
          AffineTransform.getTranslateInstance(roi.getXBase(), roi.getYBase()));
    }
    Rectangle2D.Double box = roi.getFloatBounds();
    if (roi.getType() == Roi.OVAL) {
      return oval(box);
    }
    if (roi.getType() == Roi.RECTANGLE && roi.getCornerDiameter() > 0) {
      double corner = roi.getCornerDiameter();
      return filled(
          new RoundRectangle2D.Double(box.x, box.y, box.width, box.height, corner, corner),
          new AffineTransform());
    }
    FloatPolygon points = roi.getFloatPolygon();
    List<Pixel> vertices =
        IntStream.range(0, points.npoints)
            .mapToObj(i -> Rings.vertex(points.xpoints[i], points.ypoints[i]))
            .toList();
    if (roi.getType() == Roi.POINT) {
      return new Shape.Points(vertices);
    }
    if (!roi.isArea()) {
      return new Shape.Line(vertices);
    }
    Shape.Area area = Rings.polygon(vertices);
    boolean computed =
        roi instanceof EllipseRoi || (roi instanceof PolygonRoi polygon && polygon.isSplineFit());
    return computed ? Shape.Area.of(area.region()) : area;
  }

  static Shape oval(Rectangle2D.Double box) {
    List<Pixel> ring =
        IntStream.range(0, OVAL_VERTICES)
            .mapToDouble(i -> 2 * Math.PI * i / OVAL_VERTICES)
            .mapToObj(
                angle ->
                    Rings.vertex(
                        box.getCenterX() + box.width / 2 * StrictMath.cos(angle),
                        box.getCenterY() + box.height / 2 * StrictMath.sin(angle)))
            .toList();
    return Shape.Area.of(PixelRegion.inside(ring));
  }

  private static Shape filled(java.awt.Shape path, AffineTransform placement) {
    List<List<Pixel>> rings = new ArrayList<>();
    double[] point = new double[6];
    long vertices = 0;
    for (PathIterator step = path.getPathIterator(placement, CURVE_TOLERANCE_PX);
        !step.isDone();
        step.next()) {
      int kind = step.currentSegment(point);
      if (kind == PathIterator.SEG_MOVETO) {
        rings.add(new ArrayList<>());
      }
      if (kind != PathIterator.SEG_CLOSE) {
        Rings.requireFewEnough(++vertices);
        rings.get(rings.size() - 1).add(Rings.vertex(point[0], point[1]));
      }
    }
    return Rings.evenOdd(rings);
  }

  /** ImageJ lists properties as lines of "key: value". Lines within a value name no property. */
  private static Map<String, String> propertiesOf(Roi roi) {
    Map<String, String> properties = new TreeMap<>();
    for (String line : Objects.toString(roi.getProperties(), "").lines().toList()) {
      for (int colon = line.indexOf(": "); colon >= 0; colon = line.indexOf(": ", colon + 1)) {
        String value = roi.getProperty(line.substring(0, colon));
        if (value != null) {
          properties.put(line.substring(0, colon), value);
        }
      }
    }
    return properties;
  }

  private static Roi roiOf(Shape shape) {
    List<Pixel> vertices = shape.vertices();
    if (shape instanceof Shape.Area area) {
      List<List<Pixel>> rings = Rings.byPatch(area).stream().flatMap(List::stream).toList();
      return rings.size() == 1 && rings.get(0).size() <= MAX_POLYGON_VERTICES
          ? new PolygonRoi(floats(rings.get(0)), Roi.POLYGON)
          : composite(rings);
    }
    if (shape instanceof Shape.Points) {
      return new PointRoi(floats(vertices));
    }
    if (vertices.size() > MAX_POLYGON_VERTICES) {
      throw new InputException(
          "ImageJ cannot hold a line of more than 65,535 points. Save it as GeoJSON.");
    }
    return vertices.size() == 2
        ? new Line(
            vertices.get(0).x(), vertices.get(0).y(), vertices.get(1).x(), vertices.get(1).y())
        : new PolygonRoi(floats(vertices), Roi.POLYLINE);
  }

  private static Roi composite(List<List<Pixel>> rings) {
    var path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Pixel> ring : rings) {
      path.moveTo(ring.get(0).x(), ring.get(0).y());
      ring.stream().skip(1).forEach(vertex -> path.lineTo(vertex.x(), vertex.y()));
      path.closePath();
    }
    return new ShapeRoi(path);
  }

  private static FloatPolygon floats(List<Pixel> vertices) {
    var polygon = new FloatPolygon();
    vertices.forEach(vertex -> polygon.addPoint(vertex.x(), vertex.y()));
    return polygon;
  }
}
