package org.coralcensus.imaging.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.Memory;

/** Gathers one file's shapes for any reader: ids made unique, and shapes without area set aside. */
final class DrawingCollector {

  private final Path file;
  private long vertices;
  private final List<Drawing> drawings = new ArrayList<>();
  private final List<DrawingSet.Skipped> skipped = new ArrayList<>();
  private final Map<String, Integer> uses = new HashMap<>();

  DrawingCollector(Path file) {
    this.file = file;
  }

  /** Adds what the supplier makes of an entry. A {@link BadShapeException} fails the whole file. */
  void add(String id, Supplier<Drawing> entry) {
    try {
      Drawing drawing = entry.get();
      vertices += drawing.vertexCount();
      Memory.requireForVertices(file, "has too many vertices", vertices);
      if (drawing.shape() instanceof Shape.Area area && area.region().isEmpty()) {
        skip(id, "it encloses no area");
      } else {
        drawings.add(
            new Drawing(unique(id), drawing.name(), drawing.shape(), drawing.properties()));
      }
    } catch (BadShapeException e) {
      throw new InputException(
              file,
              "outline " + id,
              e.problem(),
              "Draw it again, or restore the file from a backup")
          .because(e);
    }
  }

  void skip(String id, String reason) {
    skipped.add(new DrawingSet.Skipped(unique(id), reason));
  }

  DrawingSet result() {
    return new DrawingSet(drawings, skipped);
  }

  /** Repeats get -1, -2 and so on, as in ImageJ. */
  private String unique(String id) {
    String candidate = id;
    while (uses.putIfAbsent(candidate, 0) != null) {
      candidate = id + "-" + uses.merge(id, 1, Integer::sum);
    }
    return candidate;
  }
}
