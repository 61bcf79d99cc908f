package org.coralcensus.imaging.outline;

import java.util.List;

/**
 * All that one file holds: its shapes in their order, and the entries that are not usable shapes.
 */
public record DrawingSet(List<Drawing> drawings, List<Skipped> skipped) {
  /** An entry that is whole but of no use, such as a text label. */
  public record Skipped(String id, String reason) {}

  public DrawingSet {
    drawings = List.copyOf(drawings);
    skipped = List.copyOf(skipped);
  }
}
