package org.coralcensus.imports.convert;

import java.util.Arrays;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.tables.grid.CsvWriter;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tables.layout.CensusTable;
import org.coralcensus.tables.layout.SizeList;
import org.coralcensus.tables.layout.SizeUnit;

/**
 * Writes what was read from anyone's table under the usual names, to be checked or used elsewhere.
 */
public final class TidyTables {
  private static final int DIGITS = 12;

  private TidyTables() {}

  /** One row per transition, in a form that reads back as the same transitions. */
  public static CsvWriter transitions(CensusTable table) {
    var csv =
        new CsvWriter(
            "taxon",
            "site",
            "plot",
            "colony",
            "period",
            "date",
            "years",
            sizeName(table.unit(), ""),
            sizeName(table.unit(), "_next"),
            "fate",
            "flags",
            "circularity");
    for (Transition t : table.transitions()) {
      csv.row(
          t.group(),
          t.site(),
          t.plot(),
          t.colony(),
          t.period(),
          t.date(),
          number(t.years()),
          number(t.size()),
          number(t.sizeNext()),
          t.outcome(),
          t.sizesTrusted() ? "" : "untrusted",
          number(t.circularity()));
    }
    return csv;
  }

  public static CsvWriter sizes(SizeList list) {
    var csv = new CsvWriter("taxon", sizeName(list.unit(), ""));
    list.byGroup()
        .forEach(
            (group, sizes) -> Arrays.stream(sizes).forEach(size -> csv.row(group, number(size))));
    return csv;
  }

  private static String sizeName(SizeUnit unit, String when) {
    return (unit.isArea() ? "area" : "size")
        + when
        + (unit.label().isEmpty() ? "" : "_" + unit.label().replace('²', '2'));
  }

  private static String number(double value) {
    return Numbers.significant(value, DIGITS);
  }
}
