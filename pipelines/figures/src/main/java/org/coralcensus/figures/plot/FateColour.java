package org.coralcensus.figures.plot;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The one colour of each demographic fate, in every chart, photo and window. The inks are Okabe and
 * Ito's, so each also has its own point shape.
 */
public enum FateColour {
  GROWTH(Ink.GREEN),
  SHRINKAGE(Ink.ORANGE),
  STASIS(Ink.SKY),
  FISSION(Ink.PURPLE),
  FUSION(Ink.BLUE),
  DEATH(Ink.VERMILION),
  RECRUIT(Ink.YELLOW),
  ARRIVAL(Ink.BLACK),
  UNKNOWN(Ink.GREY);

  private final Ink ink;

  FateColour(Ink ink) {
    this.ink = ink;
  }

  /** For another module's constant of the same name. */
  public static FateColour of(Enum<?> fate) {
    return valueOf(fate.name());
  }

  public Ink ink() {
    return ink;
  }

  /** The colour of a wider line beneath this one, which sets it off from any photo. */
  public String casing() {
    return this == FUSION || this == ARRIVAL ? "#ffffff" : "#000000";
  }

  /** Style rules that set {@code --fate} for a class named after each fate. */
  public static String css() {
    return Stream.of(values())
        .map(
            fate ->
                "."
                    + fate.name().toLowerCase(Locale.ROOT)
                    + " { --fate: "
                    + fate.ink.hex()
                    + "; }\n")
        .collect(Collectors.joining());
  }
}
