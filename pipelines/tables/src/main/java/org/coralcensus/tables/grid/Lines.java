package org.coralcensus.tables.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source of records, from text or a workbook. Empty ones are left out. */
@FunctionalInterface
interface Lines {
  /** Null at the end. */
  @Nullable SourceLine next() throws IOException;

  default List<SourceLine> take(int most) throws IOException {
    List<SourceLine> taken = new ArrayList<>();
    for (SourceLine line; taken.size() < most && (line = next()) != null; ) {
      taken.add(line);
    }
    return taken;
  }
}
