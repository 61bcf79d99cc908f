package org.coralcensus.imaging.outline;

import java.util.Locale;
import java.util.Set;

/** Whose work an outline's edge is. A machine's edge is a draft until a person has changed it. */
public enum DrawnBy {
  PERSON,
  /** Made by an engine and never changed, whether or not someone accepted it. */
  MACHINE,
  /** Made by an engine, and then changed by a person's clicks or strokes. */
  CORRECTED,
  /** Read from another program's masks, which do not say who drew them. */
  IMPORTED;

  /** The property that names the engine of a machine-made outline. */
  public static final String ENGINE = "engine";

  private static final String CORRECTED_PROPERTY = "corrected";

  /** Files from version 1.0 name no engine, so only their source tells. */
  private static final Set<String> MACHINE_SOURCES =
      Set.of("assisted", "proposal", "accepted-proposal", "unreviewed-proposal");

  private static final Set<String> MASK_SOURCES = Set.of("coco", "label-image");

  public static DrawnBy of(Drawing outline) {
    if (outline.properties().containsKey(ENGINE) || MACHINE_SOURCES.contains(outline.source())) {
      return "yes".equals(outline.properties().get(CORRECTED_PROPERTY)) ? CORRECTED : MACHINE;
    }
    return MASK_SOURCES.contains(outline.source()) ? IMPORTED : PERSON;
  }

  /** An outline whose edge a person has just changed. A person's own is returned as it is. */
  public static Drawing corrected(Drawing outline) {
    return of(outline) == MACHINE ? outline.with(CORRECTED_PROPERTY, "yes") : outline;
  }

  /** As tables write it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
