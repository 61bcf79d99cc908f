package org.coralcensus.tracking.identity;

import java.util.List;
import java.util.Locale;

/** Outlines of two surveys that are wholly or partly one colony. Each side has its replicates. */
public record Link(
    List<Traced> earlier,
    List<Traced> later,
    double confidence,
    Basis decidedBy,
    boolean taxaDiffer) {
  /** What a link rests on. */
  public enum Basis {
    OVERLAP,
    TAG,
    DECISION;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
