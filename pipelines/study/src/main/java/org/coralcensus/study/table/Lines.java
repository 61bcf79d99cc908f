package org.coralcensus.study.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source of records, from text or a workbook. Empty ones are left out. */
@FunctionalInterface
interface Lines {
  /** Null at the end. */
  @Nullable Line next() throws IOException;

  default List<Line> take(int most) throws IOException {
    List<Line> taken = new ArrayList<>();
    for (Line line; taken.size() < most && (line = next()) != null; ) {
      taken.add(line);
    }
    return taken;
  }
}
