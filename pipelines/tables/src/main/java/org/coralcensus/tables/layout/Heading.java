package org.coralcensus.tables.layout;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coralcensus.tables.grid.Column;

/**
 * A column's name taken apart: "Area_next (mm²)" has the key "areanext" and the unit "mm2".
 *
 * @param unit empty when the name gives none
 */
record Heading(Column column, String key, String unit) {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?<![a-z])(?:in[ _])?(sq(?:uare)?[ ._]*)?(um|mm|cm|dm|m|px|pixels?)([ ._^]?2(?!\\d)|[ _]?sq)?(?![a-z0-9])|(mm|cm|(?<=area)m)2(?!\\d)");

  static Heading of(Column column) {
    String name =
        Normalizer.normalize(column.name(), Normalizer.Form.NFKC)
            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
            .toLowerCase(Locale.ROOT)
            .replace('μ', 'u');
    Matcher unit = UNIT.matcher(name);
    if (!unit.find()) {
      return new Heading(column, column.key(), "");
    }
    String length =
        unit.group(4) != null ? unit.group(4) : unit.group(2).replaceFirst("pixels?", "px");
    // In "height_cm_2" and "area_cm2_2", only a 2 that touches the unit squares it.
    boolean numbered =
        unit.group(3) != null && unit.group(3).matches("[ _]2") && !name.contains("area");
    boolean squared =
        !numbered && (unit.group(1) != null || unit.group(3) != null || unit.group(4) != null);
    return new Heading(
        column,
        Column.keyOf(unit.replaceFirst(numbered ? "2" : "")),
        squared ? length + "2" : length);
  }

  /** What the name says besides a base such as "area", before or after it. */
  Optional<String> besides(String base) {
    if (key.startsWith(base)) {
      return Optional.of(key.substring(base.length()));
    }
    return key.endsWith(base)
        ? Optional.of(key.substring(0, key.length() - base.length()))
        : Optional.empty();
  }
}
