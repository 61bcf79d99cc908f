package org.coralcensus.fiji.screen;

import java.awt.Color;
import java.util.Optional;
import org.coralcensus.figures.plot.FateColour;
import org.coralcensus.tracking.census.Fate;

/** The colours of the windows, which are also the report's. */
public final class Colours {
  public static final Color INK = new Color(0x1d262c);
  public static final Color MUTED = new Color(0x5a6770);
  public static final Color LINE = new Color(0xcbd5db);
  public static final Color TINT = new Color(0xf3f7f9);
  public static final Color DEEP = new Color(0x0b3c5d);
  public static final Color ACCENT = new Color(0x0072b2);
  public static final Color CHOSEN = new Color(0xdcecf7);
  public static final Color CAUTION = new Color(0xffefc9);
  public static final Color BACKDROP = new Color(0x2b3940);

  /** Bright enough to stand out from blue, green and brown, once they have a dark casing. */
  private static final int[] TAXA = {
    0xffe733, 0xff66d9, 0x4deeff, 0xff9933, 0xb8ff4d, 0xc2adff, 0xff8f8f, 0xffffff
  };

  private Colours() {}

  public static Color of(Fate fate) {
    return Color.decode(FateColour.of(fate).ink().hex());
  }

  /** White in a plot's first survey, which has no fates. */
  public static Color of(Optional<Fate> fate) {
    return fate.map(Colours::of).orElse(Color.WHITE);
  }

  /** Of a study's n-th taxon. They repeat after eight. */
  public static Color ofTaxon(int n) {
    return new Color(TAXA[Math.floorMod(n, TAXA.length)]);
  }
}
