package org.coralcensus.imaging.markup;

/**
 * A study's conventions for names.
 *
 * @param defaultTaxon for colonies whose name gives none
 * @param numbersAreTags whether names such as {@code 7} fix identity
 */
public record Naming(String defaultTaxon, boolean numbersAreTags) {
  public static final Naming DEFAULT = new Naming("coral", false);
}
