package org.coralcensus.study.report;

import java.util.Map;

/**
 * A figure of the census, with the numbers behind it.
 *
 * @param name of its two files, without their endings
 * @param svg its points lead to the colonies of the page that holds it
 */
public record CensusFigure(String name, String caption, String svg, String csv) {
  private static final String FOLDER = "figures/";

  /** By their paths within the results. */
  public Map<String, String> files() {
    return Map.of(
        FOLDER + name + ".svg",
        svg.replace("<a href=\"#", "<a href=\"../" + StudyReport.FILE_NAME + "#"),
        FOLDER + name + ".csv",
        csv);
  }
}
