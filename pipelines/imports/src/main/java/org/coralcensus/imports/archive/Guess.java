package org.coralcensus.imports.archive;

import java.util.List;

/**
 * What was inferred of one photo.
 *
 * @param date a year, month or day as ISO 8601 writes it; empty if none was found
 * @param dateSource "EXIF", "folder", "name" or empty
 * @param plotSource "name", "folder", or empty when nothing told the plot
 * @param doubts each a clause about the photo
 */
public record Guess(
    String path,
    String site,
    String plot,
    String date,
    String dateSource,
    String plotSource,
    List<String> doubts) {
  public Guess {
    doubts = List.copyOf(doubts);
  }
}
