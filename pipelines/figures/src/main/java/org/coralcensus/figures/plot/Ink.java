package org.coralcensus.figures.plot;

/** The palette of Okabe and Ito, which people with colour blindness can tell apart. */
public enum Ink {
  BLUE("#0072b2", "m-2.8 0a2.8 2.8 0 1 0 5.6 0a2.8 2.8 0 1 0-5.6 0z"),
  VERMILION("#d55e00", "m0-3.6l3.3 5.8h-6.6z"),
  GREEN("#009e73", "m-2.5-2.5h5v5h-5z"),
  ORANGE("#e69f00", "m0-3.6l3.6 3.6-3.6 3.6-3.6-3.6z"),
  PURPLE("#cc79a7", "m0 3.6l3.3-5.8h-6.6z"),
  SKY("#56b4e9", "m3.6 0l-5.8 3.3v-6.6z"),
  BLACK("#222222", "m-3.6 0l5.8 3.3v-6.6z"),
  GREY("#8a8f94", "m-2.2 0a2.2 2.2 0 1 0 4.4 0a2.2 2.2 0 1 0-4.4 0z"),
  YELLOW("#f0e442", "m-1.2-3.6h2.4v2.4h2.4v2.4h-2.4v2.4h-2.4v-2.4h-2.4v-2.4h2.4z");

  private final String hex;
  private final String marker;

  Ink(String hex, String marker) {
    this.hex = hex;
    this.marker = marker;
  }

  /**
   * The colour of the n-th series; they repeat after eight, since yellow is too pale for a line.
   */
  public static Ink series(int n) {
    return values()[n % (values().length - 1)];
  }

  public String hex() {
    return hex;
  }

  /** The colour of a point's edge. */
  String edge() {
    return this == YELLOW ? "#8a8000" : hex;
  }

  /** Each colour has its own point shape, so that figures survive printing in grey. */
  String marker() {
    return marker;
  }
}
