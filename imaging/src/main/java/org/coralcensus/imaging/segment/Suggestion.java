package org.coralcensus.imaging.segment;

import org.coralcensus.imaging.markup.ColonyOutline;

/**
 * What the pixels suggest about one colony in a photo that nobody has outlined.
 *
 * @param colony for an absent one, where it would have been
 * @param confidence from 0 to 1
 */
public record Suggestion(Kind kind, ColonyOutline colony, double confidence) {
  /** How the suggestion came about. */
  public enum Kind {
    /** Carried from another photo and fitted to the edge in this one. */
    CARRIED,
    /** Carried from another photo, but no longer looking like a living colony. */
    ABSENT,
    /** Looking like the study's colonies, where none was known. */
    NEW
  }
}
