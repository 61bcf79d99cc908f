package org.coralcensus.tables.layout;

/**
 * The unit of sizes once they are read. Areas are always in cm²; anything else stays as written.
 *
 * @param label such as "cm²" or "mm"; empty when the table does not say
 */
public record SizeUnit(boolean isArea, String label) {
  public static final SizeUnit AREA = new SizeUnit(true, "cm²");
}
