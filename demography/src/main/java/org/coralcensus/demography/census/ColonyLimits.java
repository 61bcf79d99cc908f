package org.coralcensus.demography.census;

/** What no real census holds. Input that passes these limits has probably been misread. */
public final class ColonyLimits {
  public static final String IN_WORDS = "under 0.1 mm² or over 1,000 m²";

  /** A newly settled polyp is about half a millimetre across, which covers twice this. */
  private static final double LEAST_AREA_CM2 = 1e-3;

  /** The largest colonies known are some 30 m across. */
  private static final double GREATEST_AREA_CM2 = 1e7;

  /** A handful of colonies may well all differ. */
  private static final int FEW_TAXA = 5;

  private ColonyLimits() {}

  /** False for an unknown area. */
  public static boolean isImpossible(double areaCm2) {
    return areaCm2 < LEAST_AREA_CM2 || areaCm2 > GREATEST_AREA_CM2;
  }

  /** Whether the taxa look like the names of single colonies. */
  public static boolean areTooManyTaxa(long taxa, long colonies) {
    return taxa > FEW_TAXA && taxa >= 0.8 * colonies;
  }
}
