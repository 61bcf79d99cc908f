package org.coralcensus.imaging.outline;

import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.Bytes;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.Siblings;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.map.MapSidecars;

/**
 * Reads a shapefile, as Esri's Shapefile Technical Description lays it out. Heights are dropped, so
 * areas are as seen from above.
 */
final class ShapefileFormat implements OutlineFormat {
  private static final int SIGNATURE = 9994;
  private static final int HEADER_BYTES = 100;
  private static final int RECORD_HEADER_BYTES = 8;
  private static final int BOX_BYTES = 32;

  /** Four numbers for each of the most vertices that an outline may have, and its parts. */
  private static final int LONGEST_RECORD_BYTES = 40 * Rings.MAX_VERTICES;

  @Override
  public List<String> extensions() {
    return List.of("shp");
  }

  @Override
  public List<Path> parts(Path file) {
    return Stream.concat(
            Stream.of(file),
            Stream.of("shx", "dbf", "prj", "cpg")
                .flatMap(part -> Siblings.withExtension(file, part).stream()))
        .toList();
  }

  @Override
  public DrawingSet read(OutlineSource source) throws IOException {
    Path file = source.file();
    Optional<Path> table = Siblings.withExtension(file, "dbf");
    List<Optional<Map<String, String>>> rows =
        table.isPresent() ? DbfTable.read(table.get()) : List.of();
    var drawings = new DrawingCollector(file);
    try (FileChannel channel = FileChannel.open(file)) {
      Bytes bytes = Bytes.of(channel);
      List<Long> starts = recordStarts(file, bytes);
      if (table.isPresent() && rows.size() != starts.size()) {
        throw new InputException(
            file,
            "has " + starts.size() + " shapes, but its .dbf file has " + rows.size() + " rows",
            "Copy all the layer's files again, or export it again");
      }
      for (int i = 0; i < starts.size(); i++) {
        Optional<Map<String, String>> row = table.isPresent() ? rows.get(i) : Optional.of(Map.of());
        if (row.isPresent()) {
          add(bytes, starts.get(i), Integer.toString(i + 1), row.get(), drawings);
        }
      }
    } catch (EOFException | BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new InputException(file, "is truncated or damaged", "Export the layer again")
          .because(e);
    }
    DrawingSet set =
        MapLayer.of(
            Attributes.naming(drawings.result()), FileNames.stem(file), MapSidecars.system(file));
    return table.isPresent()
        ? set
        : set.remarking(
            FileNames.name(file) + " has no .dbf file, so its colonies have no taxa.",
            "Copy all the layer's files together.");
  }

  /** An editor may leave old records in the file, so the index says which count. */
  private static List<Long> recordStarts(Path file, Bytes shapes) throws IOException {
    ByteBuffer header = shapes.read(0, HEADER_BYTES);
    if (header.getInt(0) != SIGNATURE) {
      throw new InputException(file, "is not a shapefile", "Export the layer again");
    }
    List<Long> starts = new ArrayList<>();
    Optional<Path> index = Siblings.withExtension(file, "shx");
    if (index.isPresent()) {
      try (FileChannel channel = FileChannel.open(index.get())) {
        Bytes entries = Bytes.of(channel);
        long end = bytesAt(entries.read(0, HEADER_BYTES), 24);
        for (long at = HEADER_BYTES; at < end; at += RECORD_HEADER_BYTES) {
          starts.add(bytesAt(entries.read(at, 4), 0));
        }
      }
      return starts;
    }
    for (long at = HEADER_BYTES;
        at < bytesAt(header, 24);
        at += RECORD_HEADER_BYTES + bytesAt(shapes.read(at, RECORD_HEADER_BYTES), 4)) {
      starts.add(at);
    }
    return starts;
  }

  /** The format counts in words of two bytes. */
  private static long bytesAt(ByteBuffer buffer, int at) {
    return 2 * Integer.toUnsignedLong(buffer.getInt(at));
  }

  private static void add(
      Bytes bytes, long start, String position, Map<String, String> row, DrawingCollector into)
      throws IOException {
    int length =
        (int) Math.min(LONGEST_RECORD_BYTES, bytesAt(bytes.read(start, RECORD_HEADER_BYTES), 4));
    ByteBuffer record =
        bytes.read(start + RECORD_HEADER_BYTES, length).order(ByteOrder.LITTLE_ENDIAN);
    // ArcGIS gives every new shape the Id 0.
    String id =
        Attributes.named(row.keySet(), List.of("id")).stream()
            .map(key -> row.getOrDefault(key, "0"))
            .filter(text -> !text.equals("0"))
            .findFirst()
            .orElse(position);
    int type = record.getInt();
    if (type == 0) {
      into.skip(id, "it has no geometry");
    } else {
      into.add(id, () -> new Drawing(id, "", shapeOf(type, record), row));
    }
  }

  /** Types with heights are 10 higher, and those with measures 20. Both follow the x and y. */
  private static Shape shapeOf(int type, ByteBuffer record) {
    int kind = type < 30 ? type % 10 : 0;
    if (kind == 1) {
      return new Shape.Points(points(record, 1));
    }
    if (kind != 3 && kind != 5 && kind != 8) {
      throw new BadShapeException("is a 3D surface or of an unknown type, and not a polygon");
    }
    record.get(new byte[BOX_BYTES]);
    if (kind == 8) {
      return new Shape.Points(points(record, record.getInt()));
    }
    int parts = record.getInt();
    int count = record.getInt();
    Rings.requireFewEnough(Math.max(parts, count));
    int[] starts = IntStream.range(0, parts).map(part -> record.getInt()).toArray();
    List<Pixel> all = points(record, count);
    List<List<Pixel>> rings =
        IntStream.range(0, parts)
            .mapToObj(
                part -> {
                  int end = part + 1 < parts ? starts[part + 1] : count;
                  return all.subList(Objects.checkFromToIndex(starts[part], end, all.size()), end);
                })
            .toList();
    // Holes should run against their shells, but not every program heeds that.
    return kind == 3
        ? new Shape.Line(all)
        : rings.size() == 1 ? Rings.polygon(all) : Rings.evenOdd(rings);
  }

  private static List<Pixel> points(ByteBuffer record, int count) {
    Rings.requireFewEnough(count);
    return IntStream.range(0, count)
        .mapToObj(i -> Rings.vertex(record.getDouble(), record.getDouble()))
        .toList();
  }
}
