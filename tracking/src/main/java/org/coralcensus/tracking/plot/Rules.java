package org.coralcensus.tracking.plot;

import java.time.LocalDate;
import java.util.Locale;
import org.coralcensus.imaging.markup.Naming;

/**
 * A study's rules for identity and fate.
 *
 * @param recruitLimitCm2 a new colony larger than this is an arrival
 * @param stasisShare a change in area within this share is stasis
 * @param allowedGap how many surveys in a row may miss a colony that is then found again
 * @param registered whether a plot's photos share one pixel grid
 * @param defaultTaxon says nothing for or against a match
 * @param idsFrom colonies are named by their first sighting on or after this date, if they have one
 */
public record Rules(
    double recruitLimitCm2,
    double stasisShare,
    int allowedGap,
    boolean registered,
    String defaultTaxon,
    LocalDate idsFrom) {
  public static final Rules DEFAULT =
      new Rules(20, 0.05, 1, false, Naming.DEFAULT.defaultTaxon(), LocalDate.MIN);

  /** The taxon as evidence: in lower case, and empty when it is merely the default. */
  public String evidenceOf(String taxon) {
    return taxon.equals(defaultTaxon) ? "" : taxon.toLowerCase(Locale.ROOT);
  }

  /** Whether two results of {@link #evidenceOf} name different taxa. */
  public static boolean differ(String taxon, String other) {
    return !taxon.isEmpty() && !other.isEmpty() && !taxon.equals(other);
  }
}
