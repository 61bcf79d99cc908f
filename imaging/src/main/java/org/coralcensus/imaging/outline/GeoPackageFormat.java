package org.coralcensus.imaging.outline;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.map.CoordinateSystem;
import org.coralcensus.imaging.map.CoordinateSystemNames;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.SQLiteConfig;

/** Reads the layers of an OGC GeoPackage, which is an SQLite database. It is never written to. */
final class GeoPackageFormat implements OutlineFormat {
  /** By the three bits of a geometry's flags that say which box follows its header. */
  private static final int[] BOX_BYTES = {0, 32, 48, 48, 64};

  private static final String LAYERS =
      """
      SELECT c.table_name, c.column_name, s.organization, s.organization_coordsys_id, s.definition, m.type
      FROM gpkg_geometry_columns c JOIN sqlite_master m ON m.name = c.table_name COLLATE NOCASE
      LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = c.srs_id ORDER BY c.table_name""";

  private record LayerTable(
      String name, String geometryColumn, Optional<CoordinateSystem> system, boolean isView) {}

  @Override
  public List<String> extensions() {
    return List.of("gpkg");
  }

  /** While QGIS has the file open, its latest edits lie in the second. */
  @Override
  public List<Path> parts(Path file) {
    return Stream.concat(
            Stream.of(file),
            Stream.of(journalOf(file)).filter(journal -> journal.toFile().length() > 0))
        .toList();
  }

  @Override
  public List<DrawingSet> layers(OutlineSource source) {
    return read(source.file(), tables -> tables);
  }

  /** The only layer, or the one that is named as the photo is. */
  @Override
  public DrawingSet read(OutlineSource source) {
    String wanted = source.photo().map(FileNames::stem).map(OutlineNames::bare).orElse("");
    return read(
            source.file(),
            tables -> {
              List<LayerTable> meant =
                  tables.stream()
                      .filter(
                          table ->
                              tables.size() == 1
                                  || OutlineNames.bare(table.name).equalsIgnoreCase(wanted))
                      .toList();
              if (meant.size() != 1) {
                throw new InputException(
                    source.file(),
                    "has "
                        + tables.size()
                        + " layers ("
                        + tables.stream()
                            .map(LayerTable::name)
                            .limit(8)
                            .collect(Collectors.joining(", "))
                        + "), and not just one is named as the photo is",
                    "Make a study of it with `coralcensus import geopackage`");
              }
              return meant;
            })
        .get(0);
  }

  private static List<DrawingSet> read(Path file, UnaryOperator<List<LayerTable>> choice) {
    var config = new SQLiteConfig();
    config.setReadOnly(true);
    // Otherwise SQLite leaves files beside it, and cannot open it in a read-only archive.
    String mode = journalOf(file).toFile().length() > 0 ? "" : "?immutable=1";
    String uri =
        file.toAbsolutePath().toUri().toASCIIString().replaceFirst("^file://(?!/)", "file:////");
    try (Connection database = config.createConnection("jdbc:sqlite:" + uri + mode);
        Statement query = database.createStatement()) {
      List<DrawingSet> layers = new ArrayList<>();
      for (LayerTable table : choice.apply(tables(query))) {
        layers.add(layer(file, query, table));
      }
      return layers;
    } catch (SQLException e) {
      throw new InputException(
              file,
              "is damaged, or is not a GeoPackage with vector layers",
              "Export the layers again")
          .because(e);
    }
  }

  private static Path journalOf(Path file) {
    return file.resolveSibling(FileNames.name(file) + "-wal");
  }

  private static List<LayerTable> tables(Statement query) throws SQLException {
    List<LayerTable> tables = new ArrayList<>();
    try (ResultSet row = query.executeQuery(LAYERS)) {
      while (row.next()) {
        tables.add(
            new LayerTable(
                row.getString(1),
                row.getString(2),
                system(
                    Objects.toString(row.getString(3), ""),
                    row.getInt(4),
                    Objects.toString(row.getString(5), "")),
                !"table".equals(row.getString(6))));
      }
    }
    return tables;
  }

  /** The standard's two undefined systems say nothing, though GDAL gives them a definition. */
  private static Optional<CoordinateSystem> system(String authority, int code, String definition) {
    Optional<CoordinateSystem> coded =
        authority.equalsIgnoreCase("EPSG")
            ? Optional.of(CoordinateSystemNames.parse("EPSG:" + code))
            : Optional.empty();
    return coded
        .filter(CoordinateSystem::isSupported)
        .or(
            () ->
                Optional.of(definition)
                    .filter(
                        text -> text.contains("[") && !text.matches("(?is)\\w+\\[\"undefined.*"))
                    .map(CoordinateSystemNames::parse))
        .or(() -> coded);
  }

  private static DrawingSet layer(Path file, Statement query, LayerTable table)
      throws SQLException {
    var drawings = new DrawingCollector(file);
    if (table.isView) {
      drawings.skip(table.name, "it is a query, and only stored layers are read");
      return MapLayer.of(drawings.result(), table.name, table.system);
    }
    try (ResultSet row =
        query.executeQuery(
            "SELECT rowid, * FROM \"" + table.name.replace("\"", "\"\"") + "\" ORDER BY 1")) {
      ResultSetMetaData columns = row.getMetaData();
      while (row.next()) {
        Map<String, String> attributes = new TreeMap<>();
        for (int column = 2; column <= columns.getColumnCount(); column++) {
          Object value = row.getObject(column);
          if (value != null && !(value instanceof byte[]) && !value.toString().isBlank()) {
            attributes.put(
                columns.getColumnName(column),
                value.toString().strip().replaceFirst("^(\\d+)\\.0$", "$1"));
          }
        }
        String id = row.getString(1);
        byte[] geometry = row.getBytes(table.geometryColumn);
        if (geometry == null) {
          drawings.skip(id, "it has no geometry");
        } else {
          drawings.add(id, () -> new Drawing(id, "", shapeOf(decoded(geometry)), attributes));
        }
      }
    }
    return MapLayer.of(Attributes.naming(drawings.result()), table.name, table.system);
  }

  private static Geometry decoded(byte[] blob) {
    try {
      return new WKBReader(PixelRegion.FACTORY)
          .read(Arrays.copyOfRange(blob, 8 + BOX_BYTES[blob[3] >> 1 & 7], blob.length));
    } catch (ParseException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new BadShapeException(
          "is damaged, or is of a curved type, which a GIS can convert to polygons");
    }
  }

  private static Shape shapeOf(Geometry geometry) {
    Rings.requireFewEnough(geometry.getNumPoints());
    if (geometry.isEmpty()) {
      return Shape.Area.of(PixelRegion.EMPTY);
    }
    if (geometry instanceof Polygon) {
      return Rings.withHoles(
          new PixelRegion(geometry).rings().stream().map(GeoPackageFormat::vertices).toList());
    }
    if (geometry.getDimension() < 2) {
      return geometry.getDimension() == 0
          ? new Shape.Points(vertices(geometry.getCoordinates()))
          : new Shape.Line(vertices(geometry.getCoordinates()));
    }
    return Rings.together(
        IntStream.range(0, geometry.getNumGeometries())
            .mapToObj(i -> shapeOf(geometry.getGeometryN(i)))
            .toList());
  }

  private static List<Pixel> vertices(Coordinate[] coordinates) {
    return Arrays.stream(coordinates).map(point -> Rings.vertex(point.x, point.y)).toList();
  }
}
