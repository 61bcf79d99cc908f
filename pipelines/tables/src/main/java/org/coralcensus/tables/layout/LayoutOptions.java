package org.coralcensus.tables.layout;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.text.Lengths;
import org.coralcensus.tables.grid.TableOptions;

/**
 * What the user has said about a census table. Whatever is empty is worked out from the table.
 *
 * @param columns column names by role, such as {@code size_next}; the name "none" ignores a role
 * @param unit of the sizes as written, such as m2 or mm
 * @param by columns or roles whose values make the groups; empty for the taxon
 * @param where conditions on rows, such as {@code era=present} or {@code plot!=A,B}
 * @param codes the meaning of the table's own words for fates, such as {@code M} for {@code dead}
 * @param scaleLengthCm the true length of the scale lines in ImageJ Results
 * @param recruitLimit a larger newcomer is an arrival; in the unit of the results
 * @param covariates the columns that each transition should carry. Any that the table lacks stay
 *     empty
 */
public record LayoutOptions(
    TableOptions table,
    Optional<TableLayout> layout,
    Map<String, String> columns,
    Optional<String> unit,
    List<String> by,
    List<String> where,
    Map<String, String> codes,
    OptionalDouble scaleLengthCm,
    OptionalDouble recruitLimit,
    List<String> covariates) {
  public static final LayoutOptions DETECT = from(Map.of());

  /** The keys that {@link #from} reads: the names of the flags, without their dashes. */
  public static final List<String> KEYS =
      List.of(
          "layout",
          "column",
          "unit",
          "by",
          "where",
          "code",
          "scale-length",
          "recruit-limit",
          "encoding",
          "separator",
          "decimal",
          "date-order",
          "sheet",
          "header-line");

  public LayoutOptions {
    columns = Collections.unmodifiableMap(new TreeMap<>(columns));
    by = List.copyOf(by);
    where = List.copyOf(where);
    codes = Collections.unmodifiableMap(new TreeMap<>(codes));
  }

  /** From values as they are typed after flags or in settings. Other keys are passed over. */
  public static LayoutOptions from(Map<String, List<String>> typed) {
    Function<String, List<String>> all = key -> typed.getOrDefault(key, List.of());
    Function<String, Optional<String>> last =
        key -> all.apply(key).stream().reduce((first, second) -> second);
    return new LayoutOptions(
        TableOptions.from(last),
        last.apply("layout").map(word -> TableOptions.choice("layout", word, TableLayout.values())),
        pairs("column", all.apply("column"), "size=Height"),
        last.apply("unit"),
        all.apply("by").stream()
            .flatMap(names -> Arrays.stream(names.split(",", -1)))
            .map(String::strip)
            .toList(),
        all.apply("where"),
        pairs("code", all.apply("code"), "M=dead"),
        last.apply("scale-length").stream().mapToDouble(LayoutOptions::length).findFirst(),
        last.apply("recruit-limit").stream().mapToDouble(LayoutOptions::size).findFirst(),
        List.of());
  }

  public LayoutOptions withCovariates(Collection<String> names) {
    return new LayoutOptions(
        table,
        layout,
        columns,
        unit,
        by,
        where,
        codes,
        scaleLengthCm,
        recruitLimit,
        List.copyOf(names));
  }

  /** For a table that lies beside the census, and has a layout and columns of its own. */
  public LayoutOptions forSideTable(
      Map<String, String> ownColumns, List<String> ownBy, List<String> ownWhere) {
    return new LayoutOptions(
        table,
        Optional.empty(),
        ownColumns,
        unit,
        ownBy,
        ownWhere,
        codes,
        scaleLengthCm,
        recruitLimit,
        covariates);
  }

  private static double size(String text) {
    if (!text.matches("\\d*\\.?\\d+([eE][-+]?\\d\\d?)?")) {
      throw new InputException(
          "--recruit-limit takes a size without its unit, as in --recruit-limit 20.");
    }
    return Double.parseDouble(text);
  }

  private static double length(String text) {
    return Lengths.centimetres(text)
        .orElseThrow(
            () -> new InputException("--scale-length takes a length with its unit, as in 10cm."));
  }

  private static Map<String, String> pairs(String flag, List<String> typed, String example) {
    Map<String, String> pairs = new TreeMap<>();
    for (String pair : typed) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2) {
        throw new InputException(
            "--"
                + flag
                + " "
                + pair
                + " has no equals sign. Write it as in --"
                + flag
                + " "
                + example
                + ".");
      }
      pairs.put(sides[0].strip(), sides[1].strip());
    }
    return pairs;
  }
}
