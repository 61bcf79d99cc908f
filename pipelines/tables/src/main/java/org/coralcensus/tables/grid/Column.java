package org.coralcensus.tables.grid;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** A column of one table, or {@link #ABSENT}, in which every cell is empty. */
public record Column(int index, String name) {
  public static final Column ABSENT = new Column(-1, "");

  private static final Pattern INSIGNIFICANT = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** A name without its case, accents, spaces and punctuation: "Area (cm²)" is "areacm2". */
  public static String keyOf(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return INSIGNIFICANT.matcher(plain).replaceAll("").replace('μ', 'u').replace('ı', 'i');
  }

  public String key() {
    return keyOf(name);
  }

  public boolean isPresent() {
    return index >= 0;
  }

  public Column or(Column other) {
    return isPresent() ? this : other;
  }
}
