package org.coralcensus.demography.formula;

/** A column as a formula uses it: plain, raised to a power by I(), or made a factor by factor(). */
public record Variable(String column, int power, boolean asFactor) {
  /** The colony's size, on the model's scale. */
  public static final String SIZE = "size";

  boolean isSize() {
    return column.equals(SIZE);
  }

  /** The same for all powers of a column. */
  String source() {
    return asFactor ? "factor(" + quoted() + ")" : quoted();
  }

  /** As R names it. */
  String label() {
    return power == 1 ? source() : "I(" + source() + "^" + power + ")";
  }

  private String quoted() {
    return FormulaParser.NAME.matcher(column).matches() ? column : "`" + column + "`";
  }
}
