package org.coralcensus.tables.grid;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One column's cells. Values that recur, such as taxa and dates, are kept once each, and the rest
 * are packed end to end, so that a million rows take less room than their text.
 */
final class Cells {
  /** Enough for the plots and dates of any census. Ids and sizes soon pass it. */
  private static final int MOST_RECURRING = 2048;

  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> recurring = new ArrayList<>();
  private final StringBuilder packed = new StringBuilder();

  /** For the first {@link #coded} rows a code, and then where the cell ends in the packed text. */
  private int[] entries = new int[16];

  private int coded;
  private int count;

  void add(String cell) {
    if (count == entries.length) {
      entries = Arrays.copyOf(entries, count + count / 2);
    }
    if (recurring.size() == MOST_RECURRING) {
      entries[count++] = packed.append(cell).length();
      return;
    }
    Integer code = codes.get(cell);
    if (code == null) {
      code = recurring.size();
      codes.put(cell, code);
      recurring.add(cell);
    }
    entries[count++] = code;
    coded = count;
  }

  void trim() {
    codes.clear();
    packed.trimToSize();
  }

  String get(int row) {
    if (row < coded) {
      return recurring.get(entries[row]);
    }
    int start = row == coded ? 0 : entries[row - 1];
    return start == entries[row] ? "" : packed.substring(start, entries[row]);
  }

  /** Every value, though not as often as it occurs. */
  List<String> values() {
    return new AbstractList<>() {
      @Override
      public String get(int i) {
        return i < recurring.size()
            ? recurring.get(i)
            : Cells.this.get(coded + i - recurring.size());
      }

      @Override
      public int size() {
        return recurring.size() + count - coded;
      }
    };
  }
}
